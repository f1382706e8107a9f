using IocLink.Core.Diagnostics;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Turns the problems of a binding into findings, each with its place and remedy.</summary>
internal sealed class ProblemFindings(
    EnvRequest request,
    SchemaReport report,
    EnvBinding binding,
    Dotenv files,
    IEnumerable<string> processNames
)
{
    // Read once for all missing variables, and not at all if there is none.
    private readonly Lazy<MisspeltSettings> _misspeltSettings = new(() => new MisspeltSettings(report, request.FindSettingsFiles()));

    public Finding Describe(EnvProblem problem)
    {
        var bound = problem.Variable ?? problem.Schema.Variables[0];
        var variable = report.Describe(bound);
        var value = binding.Inputs[bound].Value;
        var isInSchemaFile = variable.Place.Line > 0;
        var isAboutWholeSchema = problem.Variable is null;
        var blamesSchema = isAboutWholeSchema || problem.Kind == EnvProblemKind.CodeThrew;
        var place = blamesSchema && isInSchemaFile ? variable.Place : request.PlaceOf(value, variable);

        var message = problem.Message;
        if (!isAboutWholeSchema && value is { Origin: null })
        {
            message += " The value comes from the process's environment.";
        }

        return problem.Kind switch
        {
            EnvProblemKind.Missing => Rules.MissingVariable.At(place, $"{message} {RemedyForMissing(variable)}"),
            EnvProblemKind.Invalid => Rules.InvalidVariable.At(place, message),
            EnvProblemKind.BrokenRule => Rules.BrokenVariableRule.At(place, message),
            _ => Rules.SchemaCodeFailed.At(place, $"{message} Correct the code, or have it return a ValidationResult."),
        };
    }

    private string RemedyForMissing(Variable variable)
    {
        var undeclared = files
            .Names.Concat(processNames)
            .Where(name => !report.WithParts.Any(other => other.IsSpeltAs(name) && other != variable) && name != variable.Name);
        if (Wording.Nearest(variable.Name, undeclared) is { } nearest)
        {
            var assignment = files.Assignments.LastOrDefault(candidate => candidate.Name == nearest);
            var origin = assignment is null ? "The process" : $"{assignment.File}({assignment.Line})";
            return $"{origin} sets {nearest}. Did you mean {variable.Name} there?";
        }

        if (_misspeltSettings.Value.Suggest(variable) is { } suggestion)
        {
            return suggestion;
        }

        var file = Path.Combine(request.EnvDirectory, variable.IsSecret ? ".env.local" : ".env");
        var settingsFiles = request.FindSettingsFiles();
        var suitsSettingsFile = settingsFiles.Count > 0 && !variable.IsSecret;
        var places = suitsSettingsFile ? $"{settingsFiles[settingsFiles.Count - 1]}, in {file}" : file;
        var remedy = $"Set it in {places}, or in the process.";
        if (variable.Form == ValueForm.Runtime)
        {
            return $"{remedy} To build without it, set IocLinkEnvValidation to build.";
        }

        return remedy;
    }
}
