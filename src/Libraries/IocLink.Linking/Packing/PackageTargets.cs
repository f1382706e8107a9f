using System.Text;
using System.Xml.Linq;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Packing;

/// <summary>The MSBuild file that a package's users import. It is a stored format: see docs/formats.md before changing it.</summary>
/// <param name="PackageId">The package.</param>
/// <param name="Role">What it does, such as "declares @storage".</param>
public sealed record PackageTargets(string PackageId, string Role)
{
    public const int Version = 1;
    public const string Folder = "ioclink";
    public const string FileName = "package.targets";
    public const string DefaultsFolder = "defaults";
    public const string KindsFolder = "kinds";
    public const string DocsFolder = "contracts";
    public const string ImportLine = $"<Import Project=\"../{Folder}/{FileName}\" />";

    private const string SpecialCharacters = "%$@;'*?";
    private const string IsApp = "('$(OutputType)' == 'Exe' or '$(OutputType)' == 'WinExe' or '$(IsTestProject)' == 'true')";
    private const string LacksSdk = "'$(UsingIocLinkSdk)' != 'true' and '@(IocLinkPackage)' != '' and '$(DesignTimeBuild)' != 'true'";

    private const string LacksSdkMessage =
        "$(MSBuildProjectName) uses @(IocLinkPackage->'%(Identity), which %(Role)', '; and '), "
        + "but does not have the IocLink SDK, so nothing is linked or checked. "
        + "Add <Sdk Name=\"IocLink.Sdk\" /> inside its <Project>, and pin the version under msbuild-sdks in global.json.";

    /// <summary>The file name of each module's default plugin.</summary>
    public IReadOnlyList<(ModuleName Module, string File)> Defaults { get; init; } = [];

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

    public override string ToString() => new XElement("Project", Items(), RequireSdkTarget()) + "\n";

    // Each package defines the same target, so that it runs once for all of them.
    private static XElement RequireSdkTarget()
    {
        var target = Element("Target", ("Name", "_IocLinkRequireSdk"), ("BeforeTargets", "CoreCompile"), ("Condition", LacksSdk));
        target.Add(ReportMissingSdk("Error", IsApp), ReportMissingSdk("Warning", "!" + IsApp));
        return target;
    }

    private static XElement ReportMissingSdk(string severity, string condition) =>
        Element(
            severity,
            ("Code", Rules.SdkMissing.Id),
            ("File", "$(MSBuildProjectFullPath)"),
            ("HelpLink", Rules.SdkMissing.HelpLink!),
            ("Text", LacksSdkMessage),
            ("Condition", condition)
        );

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
        items.Add(Element("IocLinkPackage", ("Include", Escape(PackageId)), ("Role", Escape(Role)), ("Format", $"{Version}")));
        foreach (var (module, file) in Defaults)
        {
            items.Add(Element("VirtualLink", ("Include", module.Text), ("To", $"{DefaultsFolder}/{Escape(file)}"), ("Default", "true")));
        }

        foreach (var kind in Kinds)
        {
            items.Add(Element("VirtualModuleKind", ("Include", kind), ("Loader", $"$(MSBuildThisFileDirectory){KindsFolder}/{kind}.dll")));
        }

        return items;
    }
}
