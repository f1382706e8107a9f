using System.Text;
using System.Xml.Linq;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Mapping;

namespace IocLink.Linking.Packing;

/// <summary>The MSBuild file that a package's users import. It is a stored format: see docs/formats.md before changing it.</summary>
/// <param name="PackageId">The package.</param>
/// <param name="Role">What it does, such as "declares @storage".</param>
public sealed record PackageTargets(string PackageId, string Role)
{
    public const int Version = 2;
    public const string Folder = "ioclink";
    public const string FileName = "package.targets";
    public const string LinkFileName = "link.targets";
    public const string FacadesFolder = "facades";
    public const string DefaultsFolder = "defaults";
    public const string KindsFolder = "kinds";
    public const string DocsFolder = "contracts";
    public const string ImportLine = $"<Import Project=\"../{Folder}/{FileName}\" />";

    private const string ThisFolder = "$(MSBuildThisFileDirectory)";
    private const string SpecialCharacters = "%$@;'*?";

    public IReadOnlyList<ModuleName> Declares { get; init; } = [];

    /// <summary>The modules that its assembly cannot run without.</summary>
    public IReadOnlyList<ModuleName> Uses { get; init; } = [];

    public IReadOnlyList<PackedDefault> Defaults { get; init; } = [];

    public IReadOnlyList<string> Kinds { get; init; } = [];

    /// <summary>What a package does, as a phrase. Empty if it has nothing to do with modules.</summary>
    public static string RoleOf(ModuleName[] declares, IEnumerable<string> implements, IEnumerable<string> uses, IEnumerable<string> kinds)
    {
        var phrases = new List<string>();
        AddPhrase("declares", declares.Select(module => module.Text));
        AddPhrase("implements", implements);
        AddPhrase("uses", uses.Where(use => new ModuleName(use).IsValid && !declares.Contains(new ModuleName(use))));
        AddPhrase("provides the module kind", kinds);
        return Wording.List(phrases);

        void AddPhrase(string verb, IEnumerable<string> names)
        {
            var list = Wording.List(names);
            if (list.Length > 0)
            {
                phrases.Add($"{verb} {list}");
            }
        }
    }

    /// <summary>
    /// The name for the file that NuGet imports, or null if the package has no room for one. A file in buildTransitive
    /// hides its namesake in build, and one in a framework's folder hides those above it.
    /// </summary>
    public static string? ImportName(string packageId, IEnumerable<string> packedPaths)
    {
        var free = new List<string> { $"{packageId}.targets", $"{packageId}.props" };
        var importNames = new HashSet<string>(free, StringComparer.OrdinalIgnoreCase);
        foreach (var path in packedPaths)
        {
            var segments = path.ToUpperInvariant().Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
            if (segments is not ["BUILD" or "BUILDTRANSITIVE", .., var name] || !importNames.Contains(name))
            {
                continue;
            }

            var isInFrameworkFolder = segments is ["BUILDTRANSITIVE", _, _];
            if (isInFrameworkFolder)
            {
                return null;
            }

            free.RemoveAll(candidate => candidate.Equals(name, StringComparison.OrdinalIgnoreCase));
        }

        return free.FirstOrDefault();
    }

    public static bool IsPackagedDefault(Link link) => link.IsDefault && Path.GetFileName(link.Item.File) == FileName;

    public override string ToString() => new XElement("Project", Items(), Element("Import", ("Project", LinkFileName))) + "\n";

    private static IEnumerable<XElement> ItemsOf(PackedDefault plugin)
    {
        var module = plugin.Module.Text;
        yield return Element("VirtualLink", ("Include", module), ("To", PathOfDefault(plugin.Files[0])), ("Default", "true"));

        var name = Escape(Path.GetFileNameWithoutExtension(plugin.Files[0]));
        var facade = ThisFolder + PathOfDefault(plugin.Facade);
        yield return Element(
            "IocLinkPackageDefault",
            ("Include", facade),
            ("Module", module),
            ("Plugin", name),
            ("Uses", List(plugin.Uses))
        );
        foreach (var file in plugin.Files)
        {
            yield return Element("IocLinkPackageDefault", ("Include", ThisFolder + PathOfDefault(file)), ("Module", module));
        }
    }

    private static string PathOfDefault(string file) => $"{DefaultsFolder}/{Escape(Path.GetFileName(file))}";

    private static string List(IEnumerable<ModuleName> modules) => string.Join(" ", modules);

    private static XElement Element(string name, params (string Name, string Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (var c in text)
        {
            escaped.Append(SpecialCharacters.Contains(c) ? $"%{(int)c:X2}" : c.ToString());
        }

        return escaped.ToString();
    }

    private XElement Items()
    {
        var items = new XElement("ItemGroup");
        var id = Escape(PackageId);
        items.Add(
            Element(
                "IocLinkPackage",
                ("Include", id),
                ("Role", Escape(Role)),
                ("Format", $"{Version}"),
                ("Declares", List(Declares)),
                ("Uses", List(Uses))
            )
        );
        items.Add(Element("IocLinkPackageFacade", ("Include", $"{ThisFolder}{FacadesFolder}/**/*.dll"), ("Package", id)));
        items.Add(Defaults.SelectMany(ItemsOf));
        foreach (var kind in Kinds)
        {
            items.Add(Element("VirtualModuleKind", ("Include", kind), ("Loader", $"{ThisFolder}{KindsFolder}/{kind}.dll")));
        }

        return items;
    }
}
