using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Cli.Extracting;

/// <summary>The edits that put a project's types behind a link. They are all worked out before any is saved.</summary>
internal sealed class Extraction
{
    private readonly List<Finding> _findings = [];
    private readonly List<string> _notes = [];

    public FileEdits Edits { get; } = new();

    public IReadOnlyList<Finding> Findings => [.. _findings.Distinct()];

    /// <summary>What was decided, as sentences.</summary>
    public IReadOnlyList<string> Notes => _notes;

    public bool IsBlocked => _findings.Exists(finding => finding.IsError);

    /// <param name="request">What the user asked for.</param>
    /// <param name="solution">It builds.</param>
    /// <param name="version">The SDK's version.</param>
    public static Extraction Plan(Request request, Solution solution, string version)
    {
        var extraction = new Extraction();
        extraction._findings.AddRange(request.Check());
        if (!extraction.IsBlocked)
        {
            extraction._findings.AddRange(request.Check(solution));
        }

        if (extraction.IsBlocked)
        {
            return extraction;
        }

        try
        {
            var subject = new Subject(solution, solution.Find(request.Plugin)!, solution.Find(request.Motherboard)!, request.Module);
            extraction.Plan(subject, request.Types, version);
        }
        catch (Exception failure) when (failure is FindingException or IOException or UnauthorizedAccessException)
        {
            extraction._findings.Add(FindingException.Explain(failure, new Place(request.Plugin)));
        }

        return extraction;
    }

    private void Plan(Subject subject, IReadOnlyList<string> typeNames, string version)
    {
        var users = new Users(subject);
        var modules = new PluginModules(subject);
        var variants = Variant.AllOf(subject, modules);
        var roots = new TypeChoice(subject, modules, variants, _findings).Roots(typeNames, users);
        if (roots.Count == 0 && !subject.ModuleExists)
        {
            return;
        }

        var selection = new Selection(subject, variants, users, roots);
        var file = new AbstractFile(subject, variants, selection);
        _findings.AddRange(selection.Blockers);
        if (selection.Blockers.Count == 0)
        {
            _findings.AddRange(file.Problems);
        }

        modules.Add(selection, file.Contracts);
        var rewiring = new Rewiring(subject, users, modules, selection, _findings);
        rewiring.Plan();
        _findings.AddRange(new GraphRules(subject, rewiring).Check());
        _findings.AddRange(new StaleUsings(subject, modules, rewiring, Edits).Remove());
        if (IsBlocked)
        {
            return;
        }

        MovedTypes.Remove(subject.Plugin, variants[0].Plugin, selection.Moved, Edits);
        file.AddTo(Edits);
        new ItemEdits(subject, Edits).Apply(rewiring);
        new SharedProps(subject, Edits).Apply(rewiring, version);
        _findings.AddRange(Edits.ReadOnlyFiles());
        _notes.AddRange([.. selection.Notes(), .. rewiring.Notes]);
    }
}

/// <summary>The module that is extracted, and its surroundings.</summary>
internal sealed record Subject(Solution Solution, Project Plugin, Project Board, ModuleName Module)
{
    /// <summary>The references as they are today.</summary>
    public ReferenceGraph Before { get; } = new(Solution);

    /// <summary>If so, an earlier run made it, and this one may add types.</summary>
    public bool ModuleExists => Board.Declares.Contains(Module);
}
