using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Compiling;
using IocLink.Linking.Declaring;
using IocLink.Linking.Giving;
using IocLink.Linking.Languages;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class ResolveModules : ModuleTask
{
    public ITaskItem[] References { get; set; } = [];

    /// <summary>In an editor, the motherboards that this project must see as metadata.</summary>
    public ITaskItem[] EditorViews { get; set; } = [];

    public bool IsApp { get; set; }

    public ITaskItem[] Linked { get; set; } = [];

    /// <summary>Whether there may be build steps that need <see cref="StepReferences"/>.</summary>
    public bool Lends { get; set; }

    public ITaskItem[] Sources { get; set; } = [];

    public string DefineConstants { get; set; } = "";

    /// <summary>The folder for the types that a plugin leaves out. An editor and the build share it.</summary>
    [Required]
    public string GivenDirectory { get; set; } = "";

    [Output]
    public ITaskItem[] GivenSources { get; private set; } = [];

    [Output]
    public ITaskItem[] AddedReferences { get; private set; } = [];

    [Output]
    public ITaskItem[] ReplacedReferences { get; private set; } = [];

    /// <summary>The contracts and facades for build steps other than the compiler.</summary>
    [Output]
    public ITaskItem[] StepReferences { get; private set; } = [];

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
        var assemblies = References.Select(Items.ToAssembly).Where(reference => reference.Package != "NETStandard.Library");
        var references = PrebuiltAssemblies.Describe([.. assemblies], Path.Combine(Directory, "prebuilt"), CacheLog);
        var catalog = SharedCatalog.Of(references, BuildEngine4);
        Report(catalog.Validate(project, PlaceOfDeclaration));
        HasModules = project.Declares.Count > 0 || catalog.Folders.Count > 0;
        if (!HasModules || Log.HasLoggedErrors)
        {
            return;
        }

        var linked = IsApp ? Linked.ToDictionary(Items.Module, facade => facade.GetMetadata("Plugin")) : null;
        var scope = new CompileScope(project, catalog, references, linked);
        ChooseReferences(scope, catalog);
        Contracts = [.. scope.VisibleContracts.Select(ToItem)];
        CompilerFiles = [.. scope.WriteHints(Directory).Select(path => Items.Create(path))];
        GivenSources = [.. GiveCompleteTypes(scope, references).Select(path => Items.Create(path))];
        if (AbstractFiles.Length > 0)
        {
            var options = AbstractFileOptions.Format(AbstractFiles.Select(Items.ToContractFile));
            GeneratedFile.Write(Path.Combine(Directory, "abstract.globalconfig"), options);
        }
    }

    private static ITaskItem ToItem(Contract contract) =>
        Items.Create(contract.Path, ("Module", contract.Module.Text), ("Hash", contract.Entry.Hash));

    private static ITaskItem ToItem(ModuleReference reference) =>
        Items.Create(reference.Path, ("Aliases", reference.IsHidden ? "ioclink_hidden" : ""));

    private Place PlaceOfDeclaration(ModuleName module) => AbstractFiles.First(file => file.Module() == module).ToContractFile().Place;

    private List<string> GiveCompleteTypes(CompileScope scope, IReadOnlyList<ReferencedAssembly> references)
    {
        var symbols = Items.Symbols(DefineConstants);
        var given = new GivenTypes([.. Sources.Select(Items.FullPath)], symbols, Directory, CacheLog) { References = references };
        var writtenWhole = Implements.Where(item => item.IsTrue("WritesAllTypes")).Select(item => new ModuleName(item.ItemSpec)).ToList();
        return given.Write([.. scope.ImplementedContracts.Where(contract => !writtenWhole.Contains(contract.Module))], GivenDirectory);
    }

    private void ChooseReferences(CompileScope scope, ModuleCatalog catalog)
    {
        var viewed = new HashSet<string?>(EditorViews.Select(view => view.ToAssembly().Project), PathComparer.Instance);
        var references = scope.CreateReferences(Path.Combine(Directory, "compile"), IsNeeded, CacheLog);
        AddedReferences = [.. references.Select(ToItem), .. EditorViews.Select(view => Items.Create(view.FullPath()))];
        if (Lends && !InEditor)
        {
            StepReferences =
            [
                .. scope.CreateStepReferences(Path.Combine(Directory, "compile"), CacheLog).Select(path => Items.Create(path)),
            ];
        }

        if (viewed.Count > 0)
        {
            ReplacedReferences = [.. References.Where(reference => viewed.Contains(reference.ToAssembly().Project))];
        }

        // An editor finds a contract's types in its motherboard's own project, unless a view has taken that project's place.
        // The tools of F# read a C# project's built assembly.
        bool IsNeeded(Contract contract)
        {
            if (!InEditor || Language.Of(Project) == Language.FSharp)
            {
                return true;
            }

            var motherboard = catalog.DeclarerOf(contract.Module).Project;
            return motherboard is null || viewed.Contains(motherboard);
        }
    }
}
