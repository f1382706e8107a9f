using IocLink.Core.Diagnostics;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Runs a schema over the .env files and the process's variables.</summary>
public sealed class EnvEvaluation
{
    private readonly EnvRequest _request;
    private readonly Dictionary<string, Variable> _variables;
    private readonly Dotenv _files;
    private readonly EnvBinding _binding;
    private readonly IReadOnlyDictionary<string, string> _process;
    private readonly List<(string Name, string Part)> _secretParts;
    private readonly HashSet<string> _readNames;

    public EnvEvaluation(
        EnvRequest request,
        SchemaReport report,
        IReadOnlyList<EnvSchema> schemas,
        IReadOnlyDictionary<string, string> process
    )
    {
        _request = request;
        _process = process;
        _variables = report.Variables.ToDictionary(variable => variable.Name);
        _files = request.ReadFiles(report.Variables, ReadProcessVariable);
        _secretParts = FindSecretParts(report);

        var bound = request.GeneratesEnv ? schemas : [];
        var declared = bound.SelectMany(schema => schema.Variables).Select(variable => _variables[variable.Name]);
        Checked = [.. declared.Where(variable => request.ChecksRuntimeValues || variable.Form != ValueForm.Runtime)];

        // When a file cannot be read at all, nothing can be said about what is missing.
        var hasUnreadableFile = _files.Faults.Any(fault => fault.Kind == DotenvFaultKind.File);
        _readNames = hasUnreadableFile ? [] : [.. Checked.Select(variable => variable.Name)];
        _binding = new EnvBinding(bound, request.Mode, InputOf);
        Findings = CollectFindings(report);
    }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The variables that this build reads.</summary>
    public IReadOnlyList<Variable> Checked { get; }

    /// <summary>The process variables on which the result depends, set or not.</summary>
    public SortedSet<string> Consulted { get; } = new(StringComparer.Ordinal);

    public object? ValueOf(Variable variable) => _binding.Values[variable.Name];

    public string? TextOf(Variable variable) => _files.Resolve(variable.Name) is { Fault: null } value ? value.Text : null;

    /// <summary>Each value and its origin, with secrets masked.</summary>
    public IEnumerable<string> List() => Checked.Select(ListingOf);

    private string? ReadProcessVariable(string name)
    {
        Consulted.Add(name);
        return _process.TryGetValue(name, out var text) ? text : null;
    }

    private List<(string Name, string Part)> FindSecretParts(SchemaReport report)
    {
        var parts = new List<(string Name, string Part)>();
        foreach (var secret in report.Variables.Where(variable => SecretPolicy.IsDeclaredSecret(variable, _request.IsInferred)))
        {
            foreach (var part in SecretPolicy.SearchablePartsOf(TextOf(secret) ?? ""))
            {
                parts.Add((secret.Name, part));
            }
        }

        return parts;
    }

    private EnvInput InputOf(EnvVariable variable)
    {
        if (!_readNames.Contains(variable.Name))
        {
            return EnvInput.Unknown;
        }

        var value = _files.Resolve(variable.Name);
        if (value?.Fault is not null)
        {
            return EnvInput.Unknown;
        }

        return new EnvInput(value?.Text) { HoldsSecret = SecretHeldBy(value) is not null };
    }

    private List<Finding> CollectFindings(SchemaReport report)
    {
        var findings = new List<Finding>(report.Findings);
        foreach (var finding in DotenvFindings.Of(_files, _readNames, IsMasked, _request.ProjectPlace))
        {
            findings.Add(_request.GeneratesEnv ? finding : finding.AsWarning());
        }

        var problems = new ProblemFindings(_request, _variables, _files, _process.Keys);
        findings.AddRange(_binding.Problems.Select(problems.Describe));
        foreach (var variable in Checked.Where(variable => variable.IsClient || variable.Form != ValueForm.Runtime))
        {
            if (CheckExposure(variable, problems.PlaceOf(variable)) is { } exposure)
            {
                findings.Add(exposure);
            }
        }

        return findings;
    }

    private bool IsMasked(string name) => _variables.TryGetValue(name, out var variable) && variable.IsMasked;

    private string ListingOf(Variable variable)
    {
        if (_files.Resolve(variable.Name) is { } value)
        {
            var isHidden = SecretPolicy.IsHiddenInListing(variable, value, holdsSecret: SecretHeldBy(value) is not null);
            var shown = isHidden ? SecretPolicy.Mask : EnvText.Quote(value.Text);
            var origin = value.Origin is { } at ? $"{at.File}:{at.Line}" : "the process";
            return $"{variable.Name} = {shown} ({origin})";
        }

        if (variable.Default.Length > 0)
        {
            return $"{variable.Name} is not set (default {EnvText.Quote(variable.Default)})";
        }

        return $"{variable.Name} is not set";
    }

    /// <summary>The secret that a value refers to, or repeats.</summary>
    private string? SecretHeldBy(DotenvValue? value) => value?.HeldSecret ?? SecretIn(value?.Text);

    /// <summary>The secret whose value is a part of the text, other than by chance.</summary>
    private string? SecretIn(string? text) => _secretParts.Find(secret => text?.IndexOf(secret.Part, StringComparison.Ordinal) >= 0).Name;

    /// <summary>Checks a variable whose value is compiled in or sent to clients.</summary>
    private Finding? CheckExposure(Variable variable, Place place)
    {
        var value = _files.Resolve(variable.Name);
        _binding.Values.TryGetValue(variable.Name, out var bound);
        var boundText = bound?.ToString();
        var secret = SecretHeldBy(value) ?? SecretIn(boundText);
        if (secret is not null)
        {
            return Rules.SecretInPlainVariable.At(place, DescribeHeldSecret(variable, secret));
        }

        if (value is null || !SecretPolicy.HoldsUnmarkedPassword(variable, value.Text))
        {
            return null;
        }

        var cause = $"{variable.Name} holds a password or key, and is compiled in.";
        return Rules.UnmarkedSecret.At(place, $"{cause} Mark {variable.Member} [Secret], or [NotSecret] if it is none.");
    }

    private string DescribeHeldSecret(Variable variable, string secret)
    {
        var held = _request.IsInferred ? $"the server variable {secret}" : $"the secret {secret}";
        if (variable.IsClient)
        {
            return $"{variable.Name} is sent to clients, but holds the value of {held}. Take that value out of it.";
        }

        var cause = $"{variable.Name} is compiled in, but holds the value of {held}.";
        return $"{cause} Mark {variable.Member} [Secret] too, or take that value out of it.";
    }
}
