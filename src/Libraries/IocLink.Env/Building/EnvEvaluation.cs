using IocLink.Core.Diagnostics;
using IocLink.Env.Leaks;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Runs a schema over the .env files and the process's variables.</summary>
public sealed class EnvEvaluation
{
    private readonly EnvRequest _order;
    private readonly Dictionary<string, Variable> _variables;
    private readonly Dotenv _files;
    private readonly EnvBinding _binding;
    private readonly IReadOnlyDictionary<string, string> _process;
    private readonly List<(string Name, string Part)> _secretParts;

    public EnvEvaluation(
        EnvRequest request,
        SchemaReport report,
        IReadOnlyList<EnvSchema> schemas,
        IReadOnlyDictionary<string, string> process
    )
    {
        (_order, _process) = (request, process);
        _variables = report.Variables.ToDictionary(variable => variable.Name);
        _files = request.ReadFiles(report.Variables, name =>
            Consulted.Add(name) is var _ && process.TryGetValue(name, out var text) ? text : null
        );

        // Without a schema every server variable counts as a secret, and it is no mistake for a client variable to have the same text.
        _secretParts =
        [
            .. report
                .Variables.Where(variable => variable.IsSecret && !request.IsInferred)
                .SelectMany(secret => Searchable.PartsOf(TextOf(secret) ?? ""), (secret, part) => (secret.Name, part)),
        ];
        var bound = request.GeneratesEnv ? schemas : [];
        Checked =
        [
            .. bound
                .SelectMany(schema => schema.Variables)
                .Select(variable => _variables[variable.Name])
                .Where(variable => request.ChecksRuntimeValues || variable.Form != ValueForm.Runtime),
        ];

        // When a file cannot be read at all, nothing can be said about what is missing.
        var names = new HashSet<string>(
            _files.Faults.Any(fault => fault.Kind == DotenvFaultKind.File) ? [] : Checked.Select(variable => variable.Name)
        );
        _binding = new EnvBinding(bound, request.Mode, variable => !names.Contains(variable.Name)
                ? EnvInput.Unknown
                : _files.Resolve(variable.Name) switch
                {
                    { Fault: not null } => EnvInput.Unknown,
                    var value => new EnvInput(value?.Text)
                    {
                        HoldsSecret = value?.HeldSecret is not null || SecretIn(value?.Text) is not null,
                    },
                });
        Findings =
        [
            .. report.Findings,
            .. DotenvFindings
                .Of(_files, names, name => _variables.TryGetValue(name, out var variable) && variable.IsMasked, request.ProjectPlace)
                .Select(finding => request.GeneratesEnv ? finding : finding.AsWarning()),
            .. _binding.Problems.Select(Describe),
            .. Checked.Where(variable => variable.IsClient || variable.Form != ValueForm.Runtime).Select(Exposure).OfType<Finding>(),
        ];
    }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The variables that this build reads.</summary>
    public IReadOnlyList<Variable> Checked { get; }

    /// <summary>The process variables on which the result depends, set or not.</summary>
    public SortedSet<string> Consulted { get; } = new(StringComparer.Ordinal);

    public object? ValueOf(Variable variable) => _binding.Values[variable.Name];

    public string? TextOf(Variable variable) => _files.Resolve(variable.Name) is { Fault: null } value ? value.Text : null;

    /// <summary>Each value and its origin, with secrets masked.</summary>
    public IEnumerable<string> List() =>
        Checked.Select(variable =>
            _files.Resolve(variable.Name) switch
            {
                null =>
                    $"{variable.Name} is not set{(variable.Default.Length > 0 ? $" (default {EnvSecrets.Quote(variable.Default)})" : "")}",
                var value =>
                    $"{variable.Name} = {(IsShown(variable, value) ? EnvSecrets.Quote(value.Text) : EnvSecrets.Mask)} ({(value.Origin is { } at ? $"{at.File}:{at.Line}" : "the process")})",
            }
        );

    private bool IsShown(Variable variable, DotenvValue value) =>
        !variable.IsMasked
        && value is { Fault: null, HeldSecret: null }
        && SecretIn(value.Text) is null
        && !EnvSecrets.PasswordsIn(value.Text).Any();

    /// <summary>The secret whose value is a part of the text, other than by chance.</summary>
    private string? SecretIn(string? text) => _secretParts.Find(secret => text?.IndexOf(secret.Part, StringComparison.Ordinal) >= 0).Name;

    private Finding? Exposure(Variable variable)
    {
        var value = _files.Resolve(variable.Name);
        var bound = _binding.Values.TryGetValue(variable.Name, out var result) ? result?.ToString() : null;
        if ((value?.HeldSecret ?? SecretIn(value?.Text) ?? SecretIn(bound)) is { } secret)
        {
            var (fate, remedy) = variable.IsClient
                ? ("is sent to clients", "")
                : ("is compiled in", $"Mark {variable.Member} [Secret] too, or ");
            var kind = _order.IsInferred ? "server variable" : "secret";
            return Rules.SecretInPlainVariable.At(
                PlaceOf(variable),
                $"{variable.Name} {fate}, but holds the value of the {kind} {secret}. {remedy}{(remedy.Length > 0 ? "t" : "T")}ake that value out of it."
            );
        }

        return
            variable is { IsClient: false, IsMasked: false, IsHarmless: false }
            && value is not null
            && EnvSecrets.PasswordsIn(value.Text).Any()
            ? Rules.UnmarkedSecret.At(
                PlaceOf(variable),
                $"{variable.Name} holds a password or key, and is compiled in. Mark {variable.Member} [Secret], or [NotSecret] if it is none."
            )
            : null;
    }

    private Place PlaceOf(Variable variable) =>
        _files.Resolve(variable.Name)?.Origin is { } origin ? new Place(origin.File, origin.Line, 1)
        : variable.Place.Line == 0 ? _order.ProjectPlace
        : variable.Place;

    private Finding Describe(EnvProblem problem)
    {
        var variable = _variables[(problem.Variable ?? problem.Schema.Variables[0]).Name];
        var value = problem.Variable is null ? null : _files.Resolve(variable.Name);
        var place = problem.Variable is null && variable.Place.Line > 0 ? variable.Place : PlaceOf(variable);
        var message = problem.Message + (value is { Origin: null } ? " The value comes from the process's environment." : "");
        return problem.Kind switch
        {
            EnvProblemKind.Missing => Rules.MissingVariable.At(place, $"{message} {RemedyForMissing(variable)}"),
            EnvProblemKind.Invalid => Rules.InvalidVariable.At(place, message),
            EnvProblemKind.BrokenRule => Rules.BrokenVariableRule.At(place, message),
            _ => Rules.SchemaCodeFailed.At(
                variable.Place.Line == 0 ? place : variable.Place,
                $"{message} Correct the code, or have it return a ValidationResult."
            ),
        };
    }

    private string RemedyForMissing(Variable variable)
    {
        if (Wording.Nearest(variable.Name, _files.Names.Concat(_process.Keys).Where(name => !_variables.ContainsKey(name))) is { } nearest)
        {
            var where = _files.Assignments.LastOrDefault(assignment => assignment.Name == nearest) is { } at
                ? $"{at.File}({at.Line})"
                : "The process";
            return $"{where} sets {nearest}. Did you mean {variable.Name} there?";
        }

        var file = Path.Combine(_order.EnvDirectory, variable.IsSecret ? ".env.local" : ".env");
        var container = variable.Form == ValueForm.Runtime ? " To build without it, set IocLinkEnvValidation to build." : "";
        return $"Set it in {file}, or in the process.{container}";
    }
}
