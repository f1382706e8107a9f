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

    /// <summary>The file name of each module's default plugin.</summary>
    public IReadOnlyList<(ModuleName Module, string File)> Defaults { get; init; } = [];

    public IReadOnlyList<string> Kinds { get; init; } = [];

    /// <summary>
    /// The name for the file that NuGet imports, or null if the package has no room for one. A file in buildTransitive
    /// hides its namesake in build, and one in a framework's folder hides those above it.
    /// </summary>
    public static string? ImportName(string packageId, IEnumerable<string> packedPaths)
    {
        var taken = packedPaths
            .Select(path => path.ToUpperInvariant().Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
            .Where(path => path is ["BUILD" or "BUILDTRANSITIVE", _, ..])
            .ToList();
        bool Has(string[] path, string name) => string.Equals(path[path.Length - 1], name, StringComparison.OrdinalIgnoreCase);
        string[] names = [$"{packageId}.targets", $"{packageId}.props"];
        return taken.Any(path => path is ["BUILDTRANSITIVE", _, _] && names.Any(name => Has(path, name)))
            ? null
            : names.FirstOrDefault(name => !taken.Any(path => Has(path, name)));
    }

    public override string ToString()
    {
        static XElement Element(string name, params (string Name, string Value)[] attributes) =>
            new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
        const string IsApp = "('$(OutputType)' == 'Exe' or '$(OutputType)' == 'WinExe' or '$(IsTestProject)' == 'true')";
        const string Text =
            "$(MSBuildProjectName) uses @(IocLinkPackage->'%(Identity), which %(Role)', '; and '), but does not have the IocLink SDK, so nothing is linked or checked. "
            + "Add <Sdk Name=\"IocLink.Sdk\" /> inside its <Project>, and pin the version under msbuild-sdks in global.json.";
        XElement Report(string severity, string condition) =>
            Element(
                severity,
                ("Code", Rules.SdkMissing.Id),
                ("File", "$(MSBuildProjectFullPath)"),
                ("HelpLink", Rules.SdkMissing.HelpLink!),
                ("Text", Text),
                ("Condition", condition)
            );

        // Each package defines the same target, so that it runs once for all of them.
        var check = Element(
            "Target",
            ("Name", "_IocLinkRequireSdk"),
            ("BeforeTargets", "CoreCompile"),
            ("Condition", "'$(UsingIocLinkSdk)' != 'true' and '@(IocLinkPackage)' != '' and '$(DesignTimeBuild)' != 'true'")
        );
        check.Add(Report("Error", IsApp), Report("Warning", "!" + IsApp));
        return new XElement(
                "Project",
                new XElement(
                    "ItemGroup",
                    Element("IocLinkPackage", ("Include", Escape(PackageId)), ("Role", Escape(Role)), ("Format", $"{Version}")),
                    Defaults.Select(link =>
                        Element(
                            "VirtualLink",
                            ("Include", link.Module.Text),
                            ("To", $"{DefaultsFolder}/{Escape(link.File)}"),
                            ("Default", "true")
                        )
                    ),
                    Kinds.Select(kind =>
                        Element("VirtualModuleKind", ("Include", kind), ("Loader", $"$(MSBuildThisFileDirectory){KindsFolder}/{kind}.dll"))
                    )
                ),
                check
            ) + "\n";
    }

    private static string Escape(string text) => string.Concat(text.Select(c => "%$@;'*?".Contains(c) ? $"%{(int)c:X2}" : c.ToString()));
}
