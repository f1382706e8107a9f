using System.Xml.Linq;
using IocLink.Analyzers.Contracts;
using IocLink.Analyzers.Users;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Apps;
using IocLink.Linking.Compiling;
using IocLink.Linking.Declaring;
using IocLink.Linking.Giving;
using IocLink.Linking.Splitting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Tests.Support.Solutions;

/// <summary>One project of a <see cref="TestSolution"/>. Unless a hook runs the checker in its compile, that runs at link.</summary>
internal sealed class TestProject(TestSolution solution, string name)
{
    private readonly SortedDictionary<string, string> _sources = new(StringComparer.Ordinal);
    private readonly List<string> _uses = [];
    private readonly List<(string Element, string Module)> _implements = [];
    private readonly List<string> _otherItems = [];
    private readonly Dictionary<string, string> _aliases = [];
    private ReferencedAssembly _built;

    public string Name => name;

    public string AssemblyName
    {
        get => field ?? name;
        set;
    }

    public bool IsTest { get; set; }

    public bool IsHosted { get; set; }

    public bool AllowsDirectReferences { get; set; }

    public List<TestProject> References { get; } = [];

    public CSharpCompilation LastCompilation { get; private set; }

    public string ProjectFile => Path.GetFullPath(solution.Folder[$"{name}/{name}.csproj"]);

    public string WorkingDirectory => Path.GetFullPath(solution.Folder[$"{name}/obj"]);

    public Library Library => new(name, ProjectFile, [.. References.Select(reference => reference.Name)]);

    public ProjectModules Modules =>
        new(
            ProjectFile,
            AssemblyName,
            [.. _sources.Keys.Select(ModuleName.OfAbstractFile).OfType<ModuleName>().Distinct()],
            [.. _uses.Select(module => new ProjectItem(ProjectFile, "VirtualReference", module))],
            [.. _implements.Select(item => new ProjectItem(ProjectFile, item.Element, item.Module))]
        );

    public static List<TestProject> Closure(IEnumerable<TestProject> roots) => Sequences.Closure(roots, project => project.References);

    public TestProject Reference(string project, string alias = "") =>
        Change(() =>
        {
            References.Add(solution[project]);
            _aliases[solution[project].ProjectFile] = alias;
        });

    public static IEnumerable<StampedContract> VisibleContractsOf(CompileScope scope) =>
        scope.VisibleContracts.Select(contract => new StampedContract(contract.Module, contract.Entry.Hash, contract.Path));

    public TestProject Use(string module) => Change(() => _uses.Add(module));

    public TestProject Implement(string module, string element = "VirtualImplementation") =>
        Change(() => _implements.Add((element, module)));

    /// <summary>Adds a line to the end of the project file.</summary>
    public TestProject Item(string xml) => Change(() => _otherItems.Add(xml));

    public TestProject Write(string file, string text) => Change(() => _sources[file] = text);

    public TestProject Edit(string file, string from, string to)
    {
        Assert.Contains(from, _sources[file]);
        return Write(file, _sources[file].Replace(from, to));
    }

    public void ForgetBuild() => _built = null;

    public ReferencedAssembly Build() => _built ??= Compile(linked: null);

    /// <param name="linked">For an app, the assembly name that each module is linked to.</param>
    public ReferencedAssembly Compile(Dictionary<ModuleName, string> linked)
    {
        var references = Closure(References)
            .Select(project => project.Build() with { Aliases = _aliases.GetValueOrDefault(project.ProjectFile, "") })
            .ToList();
        var catalog = new ModuleCatalog(references);
        solution.Hooks.BeforeCompile(this, catalog);
        var scope = new CompileScope(Modules, catalog, references, linked);
        var modules = scope.CreateReferences(Path.Combine(WorkingDirectory, "compile"), _ => true, CacheLog.None);
        List<string> paths =
        [
            .. references.Where(reference => reference.Aliases == "").Select(reference => reference.Path),
            .. modules.Where(module => !module.IsHidden).Select(module => module.Path),
            .. solution.Hooks.FrameworkOf(this),
        ];
        var hidden = modules.Where(module => module.IsHidden).Select(module => Load(module.Path).WithAliases(["ioclink_hidden"]));
        var aliased = references
            .Where(reference => reference.Aliases != "")
            .Select(reference => Load(reference.Path).WithAliases([reference.Aliases]));

        var contracts = new ContractFolder(Path.Combine(WorkingDirectory, "contracts"));
        var own = BuildContracts(contracts, paths);
        var visible = VisibleContractsOf(scope);
        var stampPath = Path.Combine(WorkingDirectory, Stamp.FileName);
        StampFile.Write(stampPath, Modules, [.. own, .. visible], solution.Hooks.RunsChecker(this), CacheLog.None);

        var sources = _sources.Where(source => ModuleName.OfAbstractFile(source.Key) is null).Concat(GivenSources(scope, references));
        var compilation = Create(sources, Compiler.Syntax, [.. paths, .. own.Select(contract => contract.Path)])
            .AddReferences([.. hidden, .. aliased]);
        LastCompilation = compilation;
        var stamp = Compiler.File(Stamp.FileName, File.ReadAllText(stampPath));
        var stamped = solution.Hooks.Compile(this, compilation, scope, stamp).Generate(new StampGenerator(), stamp).Output;
        var output = Path.Combine(WorkingDirectory, AssemblyName + ".dll");
        GeneratedFile.Write(output, stamped.ToImage());
        return new ReferencedAssembly(output)
        {
            Project = ProjectFile,
            ContractDirectory = contracts.Directory,
            Declares = Modules.Declares,
            Implements = [.. _implements.Select(item => new ModuleName(item.Module))],
        };
    }

    private static PortableExecutableReference Load(string path) => MetadataReference.CreateFromImage(File.ReadAllBytes(path));

    private Dictionary<string, string> GivenSources(CompileScope scope, List<ReferencedAssembly> references)
    {
        var files = _sources.Select(source => solution.Folder.Write($"{name}/{source.Key}", source.Value));
        var given = new GivenTypes([.. files], [], WorkingDirectory, CacheLog.None) { References = references };
        return given
            .Write(scope.ImplementedContracts, Path.Combine(WorkingDirectory, "given"))
            .ToDictionary(path => path, File.ReadAllText);
    }

    private List<StampedContract> BuildContracts(ContractFolder contracts, List<string> references)
    {
        if (Modules.Declares.Count == 0)
        {
            return [];
        }

        using var documentation = new MemoryStream();
        var isAbstract = _sources.Keys.ToLookup(file => ModuleName.OfAbstractFile(file) is not null);
        var copies = ProtectedInternal.Rewrite([.. isAbstract[true]], isAbstract[false], [], file => _sources[file]);
        var sources = _sources.ToDictionary(source => source.Key, source => copies.GetValueOrDefault(source.Key, source.Value));
        var compilation = Create(sources, Compiler.Syntax.WithPreprocessorSymbols(SkeletonReport.CompileSymbol), references);
        var marked = solution.Hooks.BeforeSkeleton(compilation).Generate(new SkeletonGenerator()).Output;
        var image = marked.ToImage(referenceOnly: true, documentation);
        var path = solution.Folder.Write($"{name}/obj/skeleton/{AssemblyName}.dll", image);
        using var skeleton = new Skeleton(path, [.. Frameworks.Paths, .. references]);
        solution.Hooks.AfterSkeleton(skeleton.Report.Findings);
        documentation.Position = 0;
        contracts.Write(skeleton, Modules.Declares.Select(module => (module, new Place(ProjectFile))), XDocument.Load(documentation));
        return
        [
            .. contracts.ReadIndex().Select(entry => new StampedContract(entry.Module, entry.Hash, contracts.AssemblyPath(entry.Module))),
        ];
    }

    private CSharpCompilation Create(
        IEnumerable<KeyValuePair<string, string>> sources,
        CSharpParseOptions syntax,
        List<string> references
    ) =>
        Compiler.Create(
            AssemblyName,
            sources.Select(source => (source.Key, source.Value)),
            syntax,
            [.. references.Select(File.ReadAllBytes)]
        );

    private TestProject Change(Action change)
    {
        change();
        solution.ForgetBuilds();
        string[] items =
        [
            .. References.Select(reference => $"""<ProjectReference Include="../{reference.Name}/{reference.Name}.csproj" />"""),
            .. _implements.Select(item => $"""<{item.Element} Include="{item.Module}" />"""),
            .. _uses.Select(module => $"""<VirtualReference Include="{module}" />"""),
            .. _otherItems,
        ];
        solution.Folder.Write(ProjectFile, $"<Project>\n{string.Join("\n", items)}\n</Project>");
        return this;
    }
}
