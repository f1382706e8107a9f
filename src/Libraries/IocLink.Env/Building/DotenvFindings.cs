using IocLink.Core.Diagnostics;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Turns the faults of .env files into findings.</summary>
public static class DotenvFindings
{
    private const int MaxListed = 100;

    /// <param name="files">The files.</param>
    /// <param name="read">The variables whose faults are errors.</param>
    /// <param name="isSecret">Whether a variable's messages must do without details.</param>
    /// <param name="project">Where to report what is in no file.</param>
    public static List<Finding> Of(Dotenv files, IEnumerable<string> read, Func<string, bool> isSecret, Place project)
    {
        IEnumerable<DotenvFault> FaultsOf(IEnumerable<string> names) =>
            names.Select(name => files.Resolve(name)?.Fault).OfType<DotenvFault>();
        var errors = FaultsOf(read).Distinct().ToList();
        var warnings = FaultsOf(files.Names)
            .Concat(files.Assignments.Select(assignment => assignment.Fault).OfType<DotenvFault>())
            .Except(errors);

        Finding Describe(Rule rule, DotenvFault fault, string more = "")
        {
            var detail =
                fault.Detail is { Length: > 0 } && !isSecret(fault.Variable!) && !VariableNames.LooksSecret(fault.Variable!)
                    ? $" {fault.Detail}"
                    : "";
            var guess =
                fault.Wanted is not null && Wording.Nearest(fault.Wanted, files.Names.Where(name => name != fault.Variable)) is { } nearest
                    ? $" Did you mean {nearest}?"
                    : "";
            return rule.At(fault.Line == 0 ? project : new Place(fault.File, fault.Line, 1), fault.Message + detail + guess + more);
        }

        return
        [
            .. files.Faults.Select(fault =>
                Describe(fault.Kind == DotenvFaultKind.Line ? Rules.MalformedDotenvLine : Rules.UnreadableDotenv, fault)
            ),
            .. errors.Take(MaxListed).Select(fault => Describe(Rules.BrokenDotenvValue, fault)),
            .. warnings.Take(MaxListed).Select(fault => Describe(Rules.BrokenUnreadValue, fault, " This build does not read that value.")),
        ];
    }
}
