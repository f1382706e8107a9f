using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Linking;
using IocLink.Linking.Declaring;
using IocLink.Linking.Using;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class ResolveModules : ModuleTask
{
    public ITaskItem[] References { get; set; } = [];

    /// <summary>In an editor, the motherboards that this project must see as metadata.</summary>
    public ITaskItem[] EditorViews { get; set; } = [];

    public bool IsApp { get; set; }

    public ITaskItem[] Linked { get; set; } = [];

    [Output]
    public ITaskItem[] AddedReferences { get; private set; } = [];

    [Output]
    public ITaskItem[] ReplacedReferences { get; private set; } = [];

    /// <summary>The contracts that the code is compiled against.</summary>
    [Output]
    public ITaskItem[] Contracts { get; private set; } = [];

    [Output]
    public ITaskItem[] CompilerFiles { get; private set; } = [];

    [Output]
    public bool HasModules { get; private set; }

    protected override void Run()
    {
        var project = Modules;
        var references = PrebuiltAssemblies.Describe(
            [.. References.Select(Items.ToAssembly).Where(reference => reference.Package != "NETStandard.Library")],
            Path.Combine(Directory, "prebuilt")
        );
        var catalog = new ModuleCatalog(references);
        Report(catalog.Validate(project, module => new Place(AbstractFiles.First(file => file.Module() == module).FullPath(), 1, 1)));
        HasModules = project.Declares.Count > 0 || catalog.Folders.Count > 0;
        if (!HasModules || Log.HasLoggedErrors)
        {
            return;
        }

        var viewed = new HashSet<string?>(EditorViews.Select(view => view.ToAssembly().Project), PathComparer.Instance);
        bool IsNeeded(Contract contract) =>
            !InEditor || catalog.DeclarerOf(contract.Module).Project is not { } motherboard || viewed.Contains(motherboard);
        var scope = new CompileScope(
            project,
            catalog,
            references,
            IsApp ? Linked.ToDictionary(Items.Module, facade => facade.GetMetadata("Plugin")) : null
        );
        AddedReferences =
        [
            .. scope
                .CreateReferences(Path.Combine(Directory, "compile"), IsNeeded)
                .Select(added => Items.Create(added.Path, ("Aliases", added.IsHidden ? "ioclink_hidden" : ""))),
            .. EditorViews.Select(view => Items.Create(view.FullPath())),
        ];
        ReplacedReferences = [.. References.Where(reference => viewed.Count > 0 && viewed.Contains(reference.ToAssembly().Project))];
        Contracts =
        [
            .. scope.VisibleContracts.Select(contract =>
                Items.Create(contract.Path, ("Module", contract.Module.Text), ("Hash", contract.Entry.Hash))
            ),
        ];
        CompilerFiles = [.. scope.WriteHints(Directory).Select(path => Items.Create(path))];
        if (AbstractFiles.Length > 0)
        {
            GeneratedFile.Write(
                Path.Combine(Directory, "abstract.globalconfig"),
                AbstractFileOptions.Format(AbstractFiles.Select(Items.ToContractFile))
            );
        }
    }
}
