using System.Reflection;
using System.Runtime.Loader;
using System.Xml.Linq;
using IocLink.Analyzers.Contracts;
using IocLink.Analyzers.Plugins;
using IocLink.Analyzers.Users;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Declaring;
using IocLink.Linking.Metadata;
using IocLink.Linking.Splitting;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Support;

/// <summary>The SDK's pipeline in process: skeleton, split, compile, check, link and run, for a module called <c>@plug</c>.</summary>
internal sealed class Motherboard
{
    public static readonly ModuleName Module = new("@plug");

    private readonly Lazy<byte[]> _image;
    private readonly ISourceGenerator[] _generators;

    public Motherboard(string contract, string shared = "", params (string Path, string Text)[] otherFiles)
        : this(contract, shared, [], otherFiles) { }

    /// <summary>With source generators of the user's own, which run in each compile.</summary>
    public Motherboard(string contract, string shared, ISourceGenerator[] generators, params (string Path, string Text)[] otherFiles)
    {
        _generators = generators;
        using var folder = new TempFolder();
        using var documentation = new MemoryStream();
        (string Path, string Text)[] sources = [("plug.abstract.cs", contract), ("Board.cs", shared), .. otherFiles];
        var copies = ProtectedInternal.Rewrite([sources[0].Path], sources.Skip(1).Select(source => source.Path), [], path =>
            sources.First(source => source.Path == path).Text
        );
        var compiled = sources.Select(source => (source.Path, copies.GetValueOrDefault(source.Path, source.Text)));
        var (compilation, _) = Compiler
            .Create("Board", compiled, Compiler.Syntax.WithPreprocessorSymbols(SkeletonReport.CompileSymbol))
            .WithGenerated(generators)
            .Generate(new SkeletonGenerator());
        using var skeleton = new Skeleton(
            folder.Write("Board.dll", compilation.ToImage(referenceOnly: true, documentation)),
            Frameworks.Paths
        );
        var contracts = new ContractFolder(folder["contracts"]);
        var modules = sources.Select(source => ModuleName.OfAbstractFile(source.Path)).OfType<ModuleName>().Distinct().ToList();
        documentation.Position = 0;
        contracts.Write(skeleton, modules.Select(module => (module, new Place("plug.abstract.cs"))), XDocument.Load(documentation));
        Findings = skeleton.Report.Findings;
        Files = Directory.GetFiles(contracts.Directory).ToDictionary(Path.GetFileName, File.ReadAllBytes);
        OtherContracts = [.. modules.Where(module => module != Module).Select(module => Files[module.AssemblyName + ".dll"])];
        _image = new(() => Compile("Board", shared, new Stamp { Declares = [Module] }, [Contract, .. OtherContracts]).ToImage());
    }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The contracts folder, by file name.</summary>
    public Dictionary<string, byte[]> Files { get; }

    public byte[] Contract => Files["@plug.dll"];

    public byte[][] OtherContracts { get; }

    public byte[] Image => _image.Value;

    public byte[] FacadeToPlugin => Facade.Create([Contract], Facade.AnyVersionOf("Plugin"));

    public AdditionalText[] PluginFiles => [StampFile(new Stamp { Implements = [Module] }), TextFile(DeclarationPlaces.FileName(Module))];

    public AdditionalText TextFile(string name) => Compiler.File(name, System.Text.Encoding.UTF8.GetString(Files[name]));

    public Compilation Plugin(string source, params byte[][] references) =>
        Compile(
            "Plugin",
            source,
            new Stamp { Implements = [Module], IsChecked = true },
            [Image, FacadeToPlugin, .. OtherContracts, .. references]
        );

    public Compilation User(string source, string name = "User") =>
        Compile(name, source, new Stamp { Uses = [Module] }, [Image, Contract, .. OtherContracts]);

    public Task<IReadOnlyList<Diagnostic>> CheckAsync(string plugin, params byte[][] references)
    {
        var compilation = Plugin(plugin, references);
        Assert.Empty(compilation.Errors());
        return compilation.AnalyzeAsync(new PluginAnalyzer(), PluginFiles);
    }

    /// <summary>Calls <c>Use.Run()</c> of a user, linked to a plugin.</summary>
    public string Run(byte[] user, byte[] plugin)
    {
        var images = new Dictionary<string, byte[]>
        {
            ["Board"] = Image,
            ["Plugin"] = plugin,
            [Module.AssemblyName] = FacadeToPlugin,
        };
        var context = new AssemblyLoadContext("linked", isCollectible: true);
        context.Resolving += (_, name) =>
            images.TryGetValue(name.Name, out var image) ? context.LoadFromStream(new MemoryStream(image)) : null;
        try
        {
            var run = context.LoadFromStream(new MemoryStream(user)).GetType("Use", throwOnError: true).GetMethod("Run");
            return (string)run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
        }
        finally
        {
            context.Unload();
        }
    }

    private AdditionalText StampFile(Stamp stamp) =>
        Compiler.File(Stamp.FileName, (stamp with { Contracts = [PackedContract.Pack(Module, Contract)] }).ToString());

    private Compilation Compile(string name, string source, Stamp stamp, byte[][] references) =>
        Compiler.Create(name, source, references).WithGenerated(_generators).Generate(new StampGenerator(), StampFile(stamp)).Output;
}
