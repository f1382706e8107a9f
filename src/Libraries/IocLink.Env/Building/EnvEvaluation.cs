using IocLink.Core.Diagnostics;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Runs a schema over the process's variables, the .env files and the settings files.</summary>
public sealed class EnvEvaluation
{
    private readonly EnvRequest _request;
    private readonly SchemaReport _report;
    private readonly Dictionary<string, Variable> _variables;
    private readonly IReadOnlyDictionary<string, string> _process;
    private readonly Dotenv _files;
    private readonly List<DotenvFault> _settingsFaults = [];
    private readonly EnvSource _source;
    private readonly Exposures _exposures;
    private readonly HashSet<string> _readNames;
    private readonly EnvBinding _binding;

    public EnvEvaluation(
        EnvRequest request,
        SchemaReport report,
        IReadOnlyList<EnvSchema> schemas,
        IReadOnlyDictionary<string, string> process
    )
    {
        _request = request;
        _report = report;
        _process = process;
        _variables = report.Variables.ToDictionary(variable => variable.Name);
        Consulted.UnionWith(report.Variables.SelectMany(variable => new[] { variable.Name, variable.Key }));
        _files = request.ReadFiles(report.WithParts, ReadProcessVariable);
        _source = CreateSource(_files, _settingsFaults.Add);
        _exposures = new Exposures(request, report, _source);

        // So far only secrets were looked at, which this build may not have to check.
        _source.Faults.Clear();
        var bound = request.GeneratesEnv ? schemas : [];
        Declared = [.. bound.SelectMany(schema => schema.Variables).Select(variable => _variables[variable.Name])];
        Checked = [.. Declared.Where(variable => request.ChecksRuntimeValues || variable.Form != ValueForm.Runtime)];

        // When a file cannot be read at all, nothing can be said about what is missing.
        var hasUnreadableFile = _files.Faults.Any(fault => fault.Kind == DotenvFaultKind.File);
        _readNames = hasUnreadableFile ? [] : [.. Checked.Select(variable => variable.Name)];
        _binding = new EnvBinding(bound, request.Mode, InputOf);
        Findings = [.. report.Findings, .. FaultFindings(), .. ValueFindings(), .. Warnings()];
    }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The variables that this build reads.</summary>
    public IReadOnlyList<Variable> Checked { get; }

    /// <summary>The process variables on which the result depends, set or not. Their other spellings and their parts count too.</summary>
    public SortedSet<string> Consulted { get; } = new(StringComparer.Ordinal);

    /// <summary>The files that secrets were read from.</summary>
    public IEnumerable<string> FilesRead => _source.FilesRead.Distinct();

    private IReadOnlyList<Variable> Declared { get; }

    private IEnumerable<Variable> Exposed => Checked.Where(variable => variable.IsClient || variable.Form != ValueForm.Runtime);

    public object? ValueOf(Variable variable) => _binding.Values[variable.Name];

    /// <summary>The text of the variable by its name, or those of its parts by theirs. Empty if it is not set.</summary>
    public Dictionary<string, string> TextsOf(Variable variable) =>
        ValuesOf(variable).ToDictionary(read => read.Variable.Name, read => read.Value.Text);

    /// <summary>The names among <see cref="TextsOf"/> whose text is from an appsettings file.</summary>
    public IEnumerable<string> FromSettingsFiles(Variable variable) =>
        ValuesOf(variable).Where(read => IsFromSettingsFile(read.Value)).Select(read => read.Variable.Name);

    /// <summary>Its validated value as text, or those of its parts, without any that may be secret.</summary>
    public IEnumerable<KeyValuePair<string, string?>> ValuesForLoaders(Variable variable)
    {
        var read = ValuesOf(variable);
        var shown = read.FindAll(part =>
            SecretPolicy.IsShownToLoader(part.Variable, part.Value.Text, _exposures.SecretHeldBy(part.Value) is not null)
        );
        var text = LoaderValues.TextOf(ValueOf(variable));
        var isWholeShown = shown.Count == read.Count && SecretPolicy.IsShownToLoader(variable, text ?? "", holdsSecret: false);
        if (isWholeShown && (text is not null || read.Count == 0))
        {
            return [new(variable.Name, text)];
        }

        // A section, or a type of the user's own, has only the text that it was given.
        var given = text is null ? shown : [];
        return given.Select(part => new KeyValuePair<string, string?>(part.Variable.Name, part.Value.Text));
    }

    /// <summary>Each value and its origin, with secrets masked.</summary>
    public IEnumerable<string> List() => Checked.SelectMany(ListingOf);

    private bool IsFromSettingsFile(DotenvValue? value) => value?.Origin is { } origin && !_files.Assignments.Contains(origin);

    private string? ReadProcessVariable(string name)
    {
        Consulted.Add(name);
        return _process.TryGetValue(name, out var text) ? text : null;
    }

    private EnvSource CreateSource(Dotenv files, Action<DotenvFault> report) =>
        _request.CreateSource(_report, ProcessVariables.EntriesOf(_process), files, report);

    private EnvInput InputOf(EnvVariable variable)
    {
        var input = _readNames.Contains(variable.Name) ? _source.Read(variable) : EnvInput.Unknown;
        if (input != EnvInput.Unknown)
        {
            input.HoldsSecret = _exposures.SecretHeldBy(input.Value) is not null;
        }

        return input;
    }

    /// <summary>What the binding read for a variable: its own value, or that of each part.</summary>
    private List<(Variable Variable, DotenvValue Value)> ValuesOf(Variable variable)
    {
        var inputs = _binding.Inputs.Where(input => (input.Key.Root ?? input.Key).Name == variable.Name && input.Value.Text is not null);
        return [.. inputs.Select(input => (_report.Describe(input.Key), input.Value.Value!))];
    }

    private IEnumerable<Finding> FaultFindings()
    {
        var findings = DotenvFindings.Of(_files, _source.Faults, IsMasked, _request.ProjectPlace);
        return findings.Select(finding => _request.GeneratesEnv ? finding : finding.AsWarning());
    }

    private IEnumerable<Finding> ValueFindings()
    {
        var problems = new ProblemFindings(_request, _report, _binding, _files, _process.Keys);
        var findings = _binding.Problems.ConvertAll<Finding?>(problems.Describe);
        foreach (var variable in Exposed)
        {
            _binding.Values.TryGetValue(variable.Name, out var bound);
            var values = ValuesOf(variable);
            var inText = values.ConvertAll(read => _exposures.Check(read.Variable, read.Value, bound?.ToString()));
            findings.AddRange(values.Count > 0 ? inText : [_exposures.Check(variable, value: null, bound?.ToString())]);
        }

        return findings.OfType<Finding>();
    }

    private IEnumerable<Finding> Warnings()
    {
        if (!_request.GeneratesEnv)
        {
            return [];
        }

        // A secret that is left for start-up would be misread there.
        var values = Checked.SelectMany(ValuesOf).ToList();
        foreach (var variable in Declared.Except(Checked))
        {
            if (variable.ReadFrom(_source).Value is { } value)
            {
                values.Add((variable, value));
            }
        }
        var beaten = _files.Latest.Where(assignment => IsUsed(assignment.Name) && IsBeatenByProcess(assignment));
        Finding?[] findings =
        [
            .. _settingsFaults.Select(DescribeSettingsFault),
            .. values.Select(read => Misreadings.Check(read.Variable.Name, read.Value, _request.PlaceOf(read.Value, read.Variable))),
            .. beaten.Select(assignment => Misreadings.CheckBeaten(assignment.Name, assignment)),
            .. SettingsBeatenByProcess(),
            .. LocalValuesInProduction(),
        ];
        return findings.OfType<Finding>();
    }

    private static Finding DescribeSettingsFault(DotenvFault fault) =>
        Rules.BrokenUnreadValue.At(new Place(fault.File, fault.Line, 1), $"{fault.Message} This build reads no value from the file.");

    private bool IsUsed(string name) =>
        Declared.Any(variable => variable.Name == name)
        || _files.Assignments.Exists(other =>
            other.Quote != '\'' && (other.Text.Contains($"${name}") || other.Text.Contains($"${{{name}"))
        );

    private bool IsBeatenByProcess(DotenvAssignment assignment) =>
        ReadProcessVariable(assignment.Name) is { } text && text != _files.Expand(assignment).Text;

    private IEnumerable<Finding?> SettingsBeatenByProcess()
    {
        var withoutProcess = _request.CreateSource(_report, [], _files, _ => { });
        foreach (var variable in Declared.Where(variable => _process.ContainsKey(variable.Name)))
        {
            var value = variable.ReadFrom(withoutProcess).Value;
            if (IsFromSettingsFile(value) && value!.Text != _process[variable.Name])
            {
                yield return Misreadings.CheckBeaten(variable.Name, value.Origin!);
            }
        }
    }

    // By comparison, since a local value may also come in through a reference.
    private IEnumerable<Finding> LocalValuesInProduction()
    {
        if (!_request.Mode.Equals("production", StringComparison.OrdinalIgnoreCase))
        {
            yield break;
        }

        var sharedFiles = new Dotenv(_request.EnvDirectory, _request.Mode, ReadProcessVariable, _ => false, readsLocalFiles: false);
        var shared = CreateSource(sharedFiles, _ => { });
        foreach (var (variable, value) in Checked.Where(variable => variable.Form != ValueForm.Runtime).SelectMany(ValuesOf))
        {
            if (value.Origin is not null && variable.ReadFrom(shared).Text != value.Text)
            {
                yield return Rules.LocalValueInProduction.At(
                    _request.PlaceOf(value, variable),
                    $"{variable.Name} is compiled into a production build, with a value from a .local file of this machine. "
                        + $"Move that value to .env.development.local, set the variable in the process, or mark {variable.Member} [Runtime]."
                );
            }
        }
    }

    private bool IsMasked(string name) => _report.WithParts.Any(variable => variable.IsMasked && variable.IsSpeltAs(name));

    private IEnumerable<string> ListingOf(Variable variable)
    {
        var values = ValuesOf(variable);
        if (values.Count > 0)
        {
            return values.Select(read => ListingOf(read.Variable, read.Value));
        }

        if (_files.Resolve(variable.Name) is { } broken)
        {
            return [ListingOf(variable, broken)];
        }

        var fallback = variable.Default.Length > 0 ? $" (default {EnvText.Quote(variable.Default)})" : "";
        return [$"{variable.Name} is not set{fallback}"];
    }

    private string ListingOf(Variable variable, DotenvValue value)
    {
        var isHidden = SecretPolicy.IsHiddenInListing(variable, value, holdsSecret: _exposures.SecretHeldBy(value) is not null);
        var shown = isHidden ? SecretPolicy.Mask : EnvText.Quote(value.Text);
        var origin = value.Origin is { } at ? $"{at.File}:{at.Line}" : "the process";
        return $"{variable.Name} = {shown} ({origin})";
    }
}
