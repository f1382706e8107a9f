using System.Runtime.Versioning;
using IocLink.Cli.Adopting;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Cli.Extracting;

/// <summary>What <c>Survey.targets</c> wrote about one project and target framework.</summary>
internal sealed class BuildRecord
{
    private readonly ILookup<string, string[]> _facts;
    private readonly string[] _arguments;
    private readonly List<TextFile> _generated;

    /// <summary>Reads all of the folder, which may then be deleted.</summary>
    public BuildRecord(string folder)
    {
        var lines = File.ReadLines(Path.Combine(folder, "facts.txt")).Select(line => line.Split('|'));
        _facts = lines.ToLookup(fields => fields[0], fields => fields[1..]);

        var arguments = Path.Combine(folder, "arguments.txt");
        _arguments = File.Exists(arguments) ? File.ReadAllLines(arguments) : [];

        var generated = Path.Combine(folder, "generated");
        var files = Directory.Exists(generated) ? Directory.GetFiles(generated, "*.cs", SearchOption.AllDirectories) : [];
        _generated = [.. files.Order(StringComparer.Ordinal).Select(path => new TextFile(path, File.ReadAllText(path)))];
    }

    public string ProjectFile => Values("File").First();

    public string Framework => _facts["Framework"].First()[0];

    /// <summary>Those of a project that has several. A build that comes by way of a reference covers only one.</summary>
    public IEnumerable<string> AllFrameworks => Values("Targets");

    public static IEnumerable<BuildRecord> AllIn(string folder) =>
        Directory.GetDirectories(folder).Where(IsWritten).Select(record => new BuildRecord(record));

    public static Project ToProject(IReadOnlyList<BuildRecord> records, Func<string, PortableExecutableReference> load)
    {
        IEnumerable<string> All(string kind) => records.SelectMany(record => record.Values(kind)).Distinct();
        bool Is(string kind, string value = "true") => All(kind).Contains(value, StringComparer.OrdinalIgnoreCase);
        List<ModuleName> Modules(string kind) => [.. All(kind).SelectMany(ModuleName.ParseList).Distinct()];
        IEnumerable<string[]> Rows(string kind) => records.SelectMany(record => record._facts[kind]);

        var builds = records.Select(record => record.ToBuild(load));
        var isAppByNature = Is("IsTest") || Is("OutputType", "Exe") || Is("OutputType", "WinExe");
        return new Project(records[0].ProjectFile)
        {
            AssemblyName = All("AssemblyName").First(),
            Builds =
            [
                .. builds.OrderBy(build => build.Framework.Name.Version).ThenBy(build => build.Framework.Alias, StringComparer.Ordinal),
            ],
            IsApp = Is("IocLinkApp") || (isAppByNature && !Is("IocLinkApp", "false")),
            IsHosted = Is("IsHosted"),
            IsTest = Is("IsTest"),
            HasSdk = Is("HasSdk"),
            AllowsDirectReferences = Is("AllowsDirect"),
            SeesOnlyDirectReferences = Is("DirectOnly"),
            ListsItsSources = Is("DefaultItems", "false"),
            Props = All("Props").Where(File.Exists).Select(Path.GetFullPath).FirstOrDefault(),
            ImportsProps = !Is("ImportsProps", "false"),
            CentralVersions = All("CentralVersions").Where(File.Exists).Select(Path.GetFullPath).FirstOrDefault(),
            CentralPackages = [.. All("PackageVersion")],
            References = [.. Rows("Reference").Select(ToReference).Distinct()],
            FrameworkReferences = [.. All("FrameworkReference")],
            Declares = Modules("Declares"),
            Uses = Modules("Uses"),
            Implements = Modules("Implements"),
            Links = [.. Rows("Link").Select(fields => new MapLine(new ModuleName(fields[0]), fields[1])).Distinct()],
        };
    }

    private static bool IsWritten(string folder) => File.Exists(Path.Combine(folder, "facts.txt"));

    private static ProjectReference ToReference(string[] fields)
    {
        var privateAssets = fields[2].Split(';', StringSplitOptions.TrimEntries);
        return new ProjectReference(fields[0])
        {
            IsCompiledAgainst = !fields[1].Equals("false", StringComparison.OrdinalIgnoreCase),
            Flows = !privateAssets.Intersect(["all", "compile"], StringComparer.OrdinalIgnoreCase).Any(),
            HasAlias = fields[3] is not ("" or "global"),
        };
    }

    private static Supplier? ToSupplier(string[] fields) =>
        fields switch
        {
            [_, { Length: > 0 } framework, ..] => new Supplier(SupplierKind.Framework, framework),
            [_, _, { Length: > 0 } project, ..] => new Supplier(SupplierKind.Project, Path.GetFullPath(project)),
            [_, _, _, { Length: > 0 } package, var version] => new Supplier(SupplierKind.Package, package, version),
            _ => null,
        };

    private IEnumerable<string> Values(string kind) => _facts[kind].Select(fields => fields[0]).Where(value => value.Length > 0);

    private Build ToBuild(Func<string, PortableExecutableReference> load)
    {
        var names = _facts["Framework"].First();
        var suppliers = new Dictionary<string, Supplier>(StringComparer.OrdinalIgnoreCase);
        foreach (var fields in _facts["Assembly"])
        {
            if (ToSupplier(fields) is { } supplier)
            {
                suppliers[fields[0]] = supplier;
            }
        }

        var folder = Path.GetDirectoryName(ProjectFile)!;
        var assets = Values("Assets").FirstOrDefault(File.Exists);
        return new Build(new Framework(names[0], new FrameworkName(names[1]), names[2]), () => Compile(folder, load))
        {
            Suppliers = suppliers,
            Packages = assets is null ? new DependencyGraph([], []) : DependencyGraph.Read(assets, folder, names[0], names[1]),
        };
    }

    private CSharpCompilation Compile(string folder, Func<string, PortableExecutableReference> load)
    {
        var command = CSharpCommandLineParser.Default.Parse(_arguments, folder, sdkDirectory: null);
        var syntax = command.ParseOptions;
        if (syntax.DocumentationMode == DocumentationMode.None)
        {
            syntax = syntax.WithDocumentationMode(DocumentationMode.Parse);
        }

        // Read as they are edited, so that a position in a tree is one in the file.
        var written = command.SourceFiles.Select(source => Path.GetFullPath(source.Path)).Where(File.Exists).Select(TextFile.Read);
        var trees = written.Concat(_generated).Select(file => CSharpSyntaxTree.ParseText(file.Text, syntax, file.Path));
        var references = command.MetadataReferences.Select(reference =>
            load(Path.GetFullPath(reference.Reference, folder)).WithProperties(reference.Properties)
        );
        var options = command.CompilationOptions.WithStrongNameProvider(new DesktopStrongNameProvider([folder]));
        return CSharpCompilation.Create(command.CompilationName, trees, references, options);
    }
}
