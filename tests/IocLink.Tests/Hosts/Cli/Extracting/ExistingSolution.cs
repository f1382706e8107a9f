using System.Runtime.Versioning;
using System.Xml.Linq;
using IocLink.Cli.Extracting;
using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Apps;
using IocLink.Tests.Support;
using IocLink.Tests.Support.Solutions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Project = IocLink.Cli.Extracting.Project;
using ProjectReference = IocLink.Cli.Extracting.ProjectReference;
using Solution = IocLink.Cli.Extracting.Solution;

namespace IocLink.Tests.Hosts.Cli.Extracting;

/// <summary>
/// A solution on disk that is surveyed without MSBuild. A project whose name starts with Pkg stands for a package, App is an
/// executable, and Tests a test project.
/// </summary>
internal sealed class ExistingSolution : IDisposable
{
    public TempFolder Folder { get; } = new();

    /// <summary>The versions of .NET that a project targets, if not just 10.</summary>
    public Dictionary<string, int[]> Targets { get; } = [];

    public string this[string path] => File.ReadAllText(Folder[path]);

    private IEnumerable<string> Names => Directory.GetDirectories(Folder.Root).Select(Path.GetFileName).Order();

    public ExistingSolution Add(string name, string code, params string[] references)
    {
        var items = references.Select(other =>
            IsPackage(other)
                ? $"""    <PackageReference Include="{other}" Version="1.2.0" />"""
                : $"""    <ProjectReference Include="../{other}/{other}.csproj" />"""
        );
        var group = references.Length == 0 ? "" : $"  <ItemGroup>\n{string.Join("\n", items)}\n  </ItemGroup>\n";
        return Write($"{name}/{name}.csproj", $"<Project Sdk=\"Microsoft.NET.Sdk\">\n{group}</Project>\n").Write($"{name}/{name}.cs", code);
    }

    /// <summary>Adds the app, which returns the expression when it is run.</summary>
    public ExistingSolution App(string expression, params string[] references) =>
        Add("App", $$"""public static class Use { public static string Run() => "" + {{expression}}; }""", references);

    public ExistingSolution Write(string path, string text)
    {
        Folder.Write(path, text);
        return this;
    }

    public ExistingSolution Edit(string path, string from, string to)
    {
        Assert.Contains(from, this[path]);
        return Write(path, this[path].Replace(from, to));
    }

    public Extraction Plan(params string[] types) => Plan(new Request(FileOf("Mail"), new ModuleName("@mail"), FileOf("Core"), types));

    public Extraction Plan(Request request)
    {
        using var built = Build();
        var projects = Names.Where(name => !IsPackage(name)).Select(name => Describe(name, built));
        return Extraction.Plan(request, new Solution(Folder.Root, [.. projects]), "1.2.3");
    }

    /// <summary>Extracts @mail from Mail into Core.</summary>
    public Extraction Extract(params string[] types) => Save(Plan(types));

    public Extraction Save(Extraction extraction)
    {
        Assert.False(extraction.IsBlocked, Report(extraction));
        extraction.Edits.Save();
        return extraction;
    }

    public string Report(Extraction extraction) =>
        string.Join("\n", extraction.Findings).Replace(Folder.Root + Path.DirectorySeparatorChar, "").Replace('\\', '/');

    /// <summary>A project's items, such as "ProjectReference Core, VirtualReference @mail".</summary>
    public string Items(string name) =>
        string.Join(", ", XDocument.Load(FileOf(name)).Descendants("ItemGroup").Elements().Select(item => $"{item.Name} {NameIn(item)}"));

    /// <summary>Builds, links and runs the files as they are now.</summary>
    public string Run()
    {
        using var built = Build();
        return built.Link().Run();
    }

    public string FileOf(string name) => Path.GetFullPath(Folder[$"{name}/{name}.csproj"]);

    public void Dispose() => Folder.Dispose();

    private static bool IsPackage(string name) => name.StartsWith("Pkg", StringComparison.Ordinal);

    private static string NameIn(XElement item) => ((string)item.Attribute("Include")).Split('/', '\\')[^1].Replace(".csproj", "");

    private List<string> Included(string name, string kind) => [.. XDocument.Load(FileOf(name)).Descendants(kind).Select(NameIn)];

    private List<string> ReferencesOf(string name) => [.. Included(name, "ProjectReference"), .. Included(name, "PackageReference")];

    private string[] SourcesOf(string name) => [.. Directory.GetFiles(Folder[name], "*.cs").Order()];

    private string PropsOf(string name) =>
        new[] { Folder[$"{name}/Directory.Build.props"], Folder["Directory.Build.props"] }
            .Select(Path.GetFullPath)
            .FirstOrDefault(File.Exists);

    private List<MapLine> LinksOf(string name)
    {
        var links = PropsOf(name) is { } props ? XDocument.Load(props).Descendants("VirtualLink") : [];
        return [.. links.Select(link => new MapLine(new ModuleName(NameIn(link)), (string)link.Attribute("To")))];
    }

    private TestSolution Build()
    {
        var built = new TestSolution();
        foreach (var name in Names)
        {
            ReferencesOf(name).ForEach(other => built[name].Reference(other));
            Included(name, "VirtualReference").ForEach(module => built[name].Use(module));
            Included(name, "VirtualImplementation").ForEach(module => built[name].Implement(module));
            Array.ForEach(SourcesOf(name), path => built[name].Write(Path.GetFileName(path), File.ReadAllText(path)));
        }

        LinksOf("App").ForEach(link => built.Map(link.Module.Text, Path.GetFileNameWithoutExtension(link.To)));
        return built;
    }

    private Project Describe(string name, TestSolution built)
    {
        var central = Path.GetFullPath(Folder["Directory.Packages.props"]);
        return new Project(FileOf(name))
        {
            Builds = [.. Targets.GetValueOrDefault(name, [10]).Select(version => BuildOf(name, version, built))],
            IsApp = name is "App" or "Tests",
            IsTest = name == "Tests",
            HasSdk = new[] { FileOf(name), PropsOf(name) }.Any(path => path is not null && File.ReadAllText(path).Contains("IocLink.Sdk")),
            Props = PropsOf(name),
            CentralVersions = File.Exists(central) ? central : null,
            References = [.. Included(name, "ProjectReference").Select(other => new ProjectReference(FileOf(other)))],
            Declares = built[name].Modules.Declares,
            Uses = [.. built[name].Modules.Uses.Select(item => item.Module)],
            Implements = [.. built[name].Modules.Implements.Select(item => item.Module)],
            Links = LinksOf(name),
        };
    }

    private Build BuildOf(string name, int version, TestSolution built)
    {
        var below = Sequences.Closure(ReferencesOf(name), ReferencesOf);
        var libraries = below.Select(other => new Library(other, IsPackage(other) ? null : FileOf(other), ReferencesOf(other)));
        var framework = new Framework($"net{version}.0", new FrameworkName($".NETCoreApp,Version=v{version}.0"));
        return new Build(framework, Compile)
        {
            Suppliers = below.ToDictionary(
                other => other,
                other =>
                    IsPackage(other)
                        ? new Supplier(SupplierKind.Package, other, "1.2.0")
                        : new Supplier(SupplierKind.Project, FileOf(other))
            ),
            Packages = new DependencyGraph([.. libraries], ReferencesOf(name)),
        };

        CSharpCompilation Compile()
        {
            built[name].Build();
            var symbols = Enumerable.Range(8, version - 7).Select(number => $"NET{number}_0_OR_GREATER").Append($"NET{version}_0");
            var syntax = Compiler.Syntax.WithPreprocessorSymbols(symbols.Append("DEBUG"));
            var compiled = built[name].LastCompilation;
            var paths = compiled.SyntaxTrees.Select(tree => Path.GetFullPath(tree.FilePath, Folder[name]));
            var trees = compiled.SyntaxTrees.Zip(paths, (tree, path) => CSharpSyntaxTree.ParseText(tree.ToString(), syntax, path));
            return compiled.RemoveAllSyntaxTrees().AddSyntaxTrees(trees);
        }
    }
}
