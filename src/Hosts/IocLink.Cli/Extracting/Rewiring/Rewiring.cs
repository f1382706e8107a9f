using IocLink.Checking.Symbols;
using IocLink.Cli.Adopting;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Extracting;

/// <summary>Decides which references to the plugin go, and what each project needs in their place.</summary>
internal sealed class Rewiring(Subject subject, Users users, PluginModules modules, Selection selection, List<Finding> findings)
{
    private readonly Project _plugin = subject.Plugin;
    private readonly Project _board = subject.Board;
    private readonly List<(Project User, ModuleName Module)> _virtualReferences = [];
    private readonly List<string> _notes = [];

    public ReferenceGraph After { get; } = new(subject.Solution);

    public IReadOnlyList<(Project User, ModuleName Module)> VirtualReferences => _virtualReferences;

    public IReadOnlyList<string> Notes => _notes;

    public void Plan()
    {
        var belowBoard = subject.Before.Below(_board);
        foreach (var project in users.Projects.Where(belowBoard.Contains))
        {
            PlanBelowBoard(project);
        }

        PlanBoard();
        if (!After.Sees(_plugin, _board))
        {
            After.Add(_plugin, _board);
        }

        foreach (var project in users.Projects.Where(project => project != _board && !belowBoard.Contains(project)))
        {
            PlanUser(project);
            ReplaceLostReferences(project, users.Of(project));
        }
    }

    public bool Loses(Project project, Build build, Supplier? supplier) =>
        supplier is not null && subject.Before.Supplies(project, build, supplier) && !After.Supplies(project, build, supplier);

    private static string List(IEnumerable<Use> uses) => Wording.List(uses.Select(use => use.Symbol.Shown()).Distinct());

    private void PlanBelowBoard(Project project)
    {
        var uses = users.OfPlugin(project).Where(use => use.Symbol is INamedTypeSymbol).ToList();
        if (uses.Count > 0)
        {
            Block(
                uses[0].Place,
                $"{project} uses {List(uses)} of {_plugin}, and {_board} references {project}, so the projects would form a cycle. "
                    + $"Give --into a library that does not reference {project}, or {project} itself."
            );
        }

        DropOrBlock(project);
        ReplaceLostReferences(project, users.Of(project));
    }

    private void PlanBoard()
    {
        var undeclared = Undeclared(_board);
        foreach (var use in undeclared.Where(use => !ReportsConstructor(_board, use)))
        {
            var remedy = CanBeAdded(use) ? $"Add --type {use.Symbol.TopLevelType().ToDisplayString()}." : "Move this code to the plugin.";
            Block(
                use.Place,
                $"{_board} uses {use.Symbol.Shown()}, which {subject.Module} would not declare, "
                    + $"and cannot keep its reference to {_plugin}. {remedy}"
            );
        }

        DropOrBlock(_board);
        List<Use> uses = [.. users.Of(_board), .. selection.Needs];
        UseModules(_board, ModulesIn(uses));
        ReplaceLostReferences(_board, uses);
    }

    private void PlanUser(Project project)
    {
        var isDirect = After.Direct(project, _plugin) is not null;
        if (isDirect && project.IsTest)
        {
            _notes.Add($"{project} is a test project, and keeps its reference to {_plugin}.");
            return;
        }

        if (!isDirect && After.Sees(project, _plugin))
        {
            return;
        }

        if (ReasonToKeep(project, isDirect) is { } reason)
        {
            var verb = isDirect ? "keeps its" : "gets its own";
            findings.Add(Rules.KeptReference.At(reason.Place, $"{project} {verb} reference to {_plugin}, because {reason.Text}"));
            if (!isDirect)
            {
                After.Add(project, _plugin);
            }

            return;
        }

        var used = ModulesIn(users.Of(project));
        if (isDirect)
        {
            // Even where no code names the plugin, its reference is what makes it ship.
            used = [.. used.DefaultIfEmpty(subject.Module)];
            After.Drop(project, _plugin);
        }

        if (isDirect && used.Contains(subject.Module) && After.Direct(project, _board) is null)
        {
            After.Add(project, _board);
        }

        UseModules(project, used);
    }

    private (Place Place, string Text)? ReasonToKeep(Project project, bool isDirect)
    {
        var undeclared = Undeclared(project);
        if (undeclared.Count > 0 && !project.IsTest && undeclared.TrueForAll(use => selection.WhyOmitted(use.Symbol) is not null))
        {
            undeclared.RemoveAll(use => ReportsConstructor(project, use));
        }

        if (undeclared.Count > 0)
        {
            return (
                undeclared[0].Place,
                $"it also uses {List(undeclared)}. It cannot have another plugin until those are extracted too, or no longer used."
            );
        }

        if (users.OfPlugin(project).FirstOrDefault(NamesAssembly) is { } markup)
        {
            return (
                markup.Place,
                $"its markup finds {markup.Symbol.Shown()} by the plugin's assembly name. Replace the reference by hand."
            );
        }

        if (!project.IsCSharp)
        {
            return (project.Place, "only C# can be searched for what it uses. Replace the reference by hand.");
        }

        return isDirect && WhyFixed(project) is { } cause ? (PlaceOfReference(project), $"{cause}. Replace it by hand.") : null;
    }

    private static bool NamesAssembly(Use use) =>
        use.Place.File.EndsWith("xaml", StringComparison.OrdinalIgnoreCase)
        || (use.Place.File.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase) && IsTagHelper(use.Symbol));

    private static bool IsTagHelper(ISymbol symbol) => symbol.TopLevelType().AllInterfaces.Any(face => face.Name == "ITagHelper");

    /// <summary>What a project takes from the plugin and would not get from a link. A type stands for its members.</summary>
    private List<Use> Undeclared(Project project)
    {
        var uses = users.OfPlugin(project).Where(use => !modules.Declares(use.Symbol));
        return [.. uses.Where(use => use.Symbol.ContainingType is not { } owner || modules.Declares(owner))];
    }

    private bool CanBeAdded(Use use) => modules.Of(use.Symbol) is null && use.Symbol.Reach() == Reach.Everyone;

    private bool ReportsConstructor(Project caller, Use use)
    {
        if (selection.WhyOmitted(use.Symbol) is not { } cause)
        {
            return false;
        }

        findings.Add(
            cause with
            {
                Message = $"{cause.Message} The constructor cannot be left out, since {caller} calls it at {use.Place}.",
            }
        );
        return true;
    }

    private void DropOrBlock(Project project)
    {
        if (After.Direct(project, _plugin) is null)
        {
            return;
        }

        if ((project.IsCSharp ? WhyFixed(project) : "the project is not in C#") is { } cause)
        {
            Block(
                PlaceOfReference(project),
                $"{project} must give up its reference to {_plugin}, which will reference {_board}, but {cause}. "
                    + "Make it a plain ProjectReference in a C# project's own file, or remove it."
            );
        }

        After.Drop(project, _plugin);
    }

    private string? WhyFixed(Project project)
    {
        if (After.Direct(project, _plugin) is { HasAlias: true })
        {
            return "the reference has an alias";
        }

        var isPlain = new ProjectFile(TextFile.Read(project.File)).HasPlainItem(ItemEdits.ReferenceTo(_plugin, project));
        return isPlain ? null : "the reference has a condition, or is not a separate item in this file";
    }

    private Place PlaceOfReference(Project project) => ItemEdits.PlaceOfReference(project, _plugin);

    private List<ModuleName> ModulesIn(IEnumerable<Use> uses) =>
        [.. uses.Where(use => use.Symbol.IsFrom(_plugin)).Select(use => modules.Of(use.Symbol)).OfType<ModuleName>().Distinct()];

    private void UseModules(Project project, List<ModuleName> used)
    {
        foreach (var module in used)
        {
            var declarer = module == subject.Module ? _board : subject.Solution.DeclarerOf(module);
            if (declarer == project)
            {
                continue;
            }

            if (declarer is not null && !After.Sees(project, declarer))
            {
                After.Add(project, declarer);
            }

            if (!project.Uses.Contains(module) && !project.Implements.Contains(module))
            {
                _virtualReferences.Add((project, module));
            }
        }
    }

    private void ReplaceLostReferences(Project project, IEnumerable<Use> uses)
    {
        var needs = uses.Where(use => !use.Symbol.IsFrom(_plugin)).DistinctBy(use => (use.Build, use.Build.SupplierOf(use.Symbol)));

        // A project may bring a package along.
        foreach (var use in needs.OrderBy(use => use.Build.SupplierOf(use.Symbol)?.Kind))
        {
            if (use.Build.SupplierOf(use.Symbol) is not { } supplier || !Loses(project, use.Build, supplier))
            {
                continue;
            }

            After.Add(project, supplier);
            if (project == _board && supplier.Kind != SupplierKind.Project)
            {
                Block(
                    use.Place,
                    $"{_board} uses {use.Symbol.Shown()} of {supplier}, which it gets only through {_plugin}. "
                        + $"If every user of the motherboard may depend on that, reference it in {_board}. "
                        + "Otherwise move this code to the plugin."
                );
            }

            _notes.Add($"{project} now references {supplier}, which it got only through {_plugin}.");
        }
    }

    private void Block(Place place, string message) => findings.Add(Rules.FixedReference.At(place, message));
}
