using System.Collections.Concurrent;
using IocLink.Core.Diagnostics;
using IocLink.Env.Building;
using IocLink.Generated;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Loaders;

/// <summary>Answers a loader, from any of its threads, and notes what it depends on.</summary>
internal sealed class RunContext(GenerationRequest request, GenerationRun run, Dotenv variables) : LoaderContext
{
    private const int MaxFindings = 200;

    private readonly ConcurrentDictionary<(string Path, string Pattern), LoaderInput> _inputs = [];
    private readonly ConcurrentQueue<Finding> _findings = [];
    private readonly ConcurrentBag<TimeSpan> _ages = [];
    private readonly SortedSet<string> _variables = new(StringComparer.Ordinal);
    private readonly WatchedValues _settings = new(LoaderValues.Read(request.Host.SchemaDirectory));
    private bool _askedIsWatch;

    public override string Name => request.Module.Text;

    public override string ClassName => request.ClassName;

    public override bool IsPublic => request.IsPublic;

    public override IReadOnlyDictionary<string, string> Query { get; } = request.Query;

    public override IReadOnlyList<string> Files => request.Files;

    public override string Mode => request.Host.Mode;

    public override IReadOnlyDictionary<string, string?> Env => _settings;

    public override bool IsWatch
    {
        get
        {
            _askedIsWatch = true;
            return request.IsWatch;
        }
    }

    public override string AddInput(string path) => Register(path, "").Path;

    public override IReadOnlyList<string> AddInputs(string folder, string pattern = "*") =>
        Register(folder, pattern.Length == 0 ? "*" : pattern).Files();

    public override string? GetVariable(string name)
    {
        lock (_variables)
        {
            var value = variables.Resolve(name);
            var isFirstRead = _variables.Add(name);
            if (isFirstRead && value?.Fault is { } fault)
            {
                Report(Rules.BrokenDotenvValue, fault.File, fault.Line, fault.Message);
            }

            return value?.Text;
        }
    }

    public override void ExpireAfter(TimeSpan age) => _ages.Add(age);

    public override void ReportError(string file, int line, string message) => Report(Rules.LoaderError, file, line, message);

    public override void ReportWarning(string file, int line, string message) => Report(Rules.LoaderWarning, file, line, message);

    public GenerationResponse ToResponse() =>
        new()
        {
            Findings = [.. _findings.OrderByDescending(finding => finding.IsError).Take(MaxFindings)],
            Inputs = [.. _inputs.Values.OrderBy(input => input.Path, StringComparer.Ordinal)],
            Variables = [.. _variables],
            Settings = [.. _settings.NamesRead],
            AskedIsWatch = _askedIsWatch,
            Expires = EarliestExpiry(),
        };

    private DateTime EarliestExpiry()
    {
        if (_ages.IsEmpty)
        {
            return DateTime.MaxValue;
        }

        var longestAge = DateTime.MaxValue - run.Now;
        return run.Now.AddTicks(Math.Clamp(_ages.Min().Ticks, 0, longestAge.Ticks));
    }

    private LoaderInput Register(string path, string pattern) =>
        _inputs.GetOrAdd((FullPath(path), pattern), input => LoaderInput.Now(input.Path, input.Pattern));

    private void Report(Rule rule, string file, int line, string message) =>
        _findings.Enqueue(rule.At(new Place(FullPath(file), Math.Max(line, 1), 1), $"{Name}: {message}"));

    private string FullPath(string path) => Path.GetFullPath(path, request.Host.ProjectDirectory);
}
