using IocLink.Core.Diagnostics;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Turns the faults of .env files into findings.</summary>
public static class DotenvFindings
{
    private const int MaxListed = 100;

    public static List<Finding> Of(Dotenv files, IEnumerable<string> read, Func<string, bool> isSecret, Place project) =>
        Of(files, FaultsOf(files, read), isSecret, project);

    /// <param name="files">The files.</param>
    /// <param name="ofRead">The faults of the values that are read, which are errors.</param>
    /// <param name="isSecret">Whether a variable's messages must do without details.</param>
    /// <param name="project">Where to report what is in no file.</param>
    public static List<Finding> Of(Dotenv files, IEnumerable<DotenvFault> ofRead, Func<string, bool> isSecret, Place project)
    {
        var errors = ofRead.Distinct().ToList();
        var syntaxFaults = files.Assignments.Select(assignment => assignment.Fault).OfType<DotenvFault>();
        var warnings = FaultsOf(files, files.Names).Concat(syntaxFaults).Except(errors);

        var findings = new List<Finding>();
        foreach (var fault in files.Faults)
        {
            var rule = fault.Kind == DotenvFaultKind.Line ? Rules.MalformedDotenvLine : Rules.UnreadableDotenv;
            findings.Add(rule.At(PlaceOf(fault, project), MessageOf(fault, files, isSecret)));
        }

        foreach (var fault in errors.Take(MaxListed))
        {
            findings.Add(Rules.BrokenDotenvValue.At(PlaceOf(fault, project), MessageOf(fault, files, isSecret)));
        }

        foreach (var fault in warnings.Take(MaxListed))
        {
            var message = $"{MessageOf(fault, files, isSecret)} This build does not read that value.";
            findings.Add(Rules.BrokenUnreadValue.At(PlaceOf(fault, project), message));
        }

        return findings;
    }

    private static IEnumerable<DotenvFault> FaultsOf(Dotenv files, IEnumerable<string> names) =>
        names.Select(name => files.Resolve(name)?.Fault).OfType<DotenvFault>();

    private static Place PlaceOf(DotenvFault fault, Place project) => fault.Line == 0 ? project : new Place(fault.File, fault.Line, 1);

    private static string MessageOf(DotenvFault fault, Dotenv files, Func<string, bool> isSecret)
    {
        var message = fault.Message;
        if (fault.Detail is { Length: > 0 } && !SecretPolicy.HidesFaultDetail(fault.Variable!, isSecret(fault.Variable!)))
        {
            message += $" {fault.Detail}";
        }

        if (fault.Wanted is null)
        {
            return message;
        }

        var nearest = Wording.Nearest(fault.Wanted, files.Names.Where(name => name != fault.Variable));
        return nearest is null ? message : $"{message} Did you mean {nearest}?";
    }
}
