using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Compiling;
using IocLink.Linking.Declaring;
using IocLink.Linking.Mapping;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace IocLink.Sdk;

/// <summary>Converts between MSBuild's items and the libraries' models.</summary>
internal static class Items
{
    public static ITaskItem Create(string text, params (string Name, string Value)[] metadata)
    {
        // Both are taken as escaped text.
        var item = new TaskItem(Escape(text));
        foreach (var (name, value) in metadata)
        {
            item.SetMetadata(name, Escape(value));
        }

        return item;
    }

    public static string FullPath(this ITaskItem item) => item.GetMetadata("FullPath");

    public static string? Optional(this ITaskItem item, string metadata) =>
        item.GetMetadata(metadata) is { Length: > 0 } value ? value : null;

    public static bool IsTrue(this ITaskItem item, string metadata) =>
        string.Equals(item.GetMetadata(metadata), "true", StringComparison.OrdinalIgnoreCase);

    /// <summary>An item for the compiler. Its sources are a list inside one metadata value, so each is escaped once more.</summary>
    public static ITaskItem ToItem(this UserCode code, IEnumerable<string> sources, string settingsFile = "") =>
        Create(
            code.AssemblyPath,
            ("Sources", string.Join(";", sources.Select(Escape))),
            ("Settings", settingsFile),
            ("Done", code.DonePath),
            ("IfItFails", "ErrorAndStop")
        );

    /// <summary>A compile whose failure lets the build go on, so that other loaders are tried and a task names the module.</summary>
    public static ITaskItem ToLoaderItem(this UserCode code, string source, string onError)
    {
        var item = code.ToItem([source]);
        item.SetMetadata("Symbol", GeneratedModules.Planning.LoaderReport.CompileSymbol);
        item.SetMetadata("ErrorLog", Escape(code.ErrorLogPath));
        item.SetMetadata("IfItFails", onError);
        return item;
    }

    public static string[] Symbols(string defineConstants) =>
        defineConstants.Split([';', ',', ' ', '\r', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries);

    public static ModuleName Module(this ITaskItem item) => new(item.GetMetadata("Module"));

    public static ContractFile ToContractFile(this ITaskItem item) =>
        new(item.FullPath(), item.Module()) { IsPluginSource = item.IsTrue("IsPluginSource") };

    public static ITaskItem ToItem(this ContractFile file) =>
        Create(file.Path, ("Module", file.Module.Text), ("IsPluginSource", file.IsPluginSource.ToString()));

    /// <summary>The full path in a metadata value, or the empty string.</summary>
    public static string PathIn(this ITaskItem item, string metadata, string baseDirectory) =>
        item.Optional(metadata) is { } path ? Path.GetFullPath(Path.Combine(baseDirectory, path.Trim().Replace('\\', '/'))) : "";

    public static ProjectItem ToProjectItem(this ITaskItem item, string element) =>
        new(item.GetMetadata("DefiningProjectFullPath"), element, item.ItemSpec);

    /// <summary>A <c>VirtualImplementation</c>, or the <c>VirtualFake</c> that it was made from.</summary>
    public static ProjectItem ToImplementation(this ITaskItem item) =>
        item.Optional("IocLinkFakedIn") is { } file
            ? new ProjectItem(file, FakeItems.Element, item.ItemSpec)
            : item.ToProjectItem("VirtualImplementation");

    /// <param name="item">A <c>VirtualLink</c>.</param>
    /// <param name="laterFiles">The files that may update it, latest first.</param>
    public static Link ToLink(this ITaskItem item, string[] laterFiles)
    {
        var path = item.Optional("_Path") ?? item.OptionalFullPath("To") ?? "";
        return new Link(item.ToProjectItem("VirtualLink"), item.GetMetadata("To"), path, item.GetMetadata("Package"))
        {
            UpdatedIn = laterFiles,
            IsDefault = item.IsTrue("Default"),
        };
    }

    public static List<Link> ToMap(this ITaskItem[] items, string[] laterFiles) => [.. items.Select(item => item.ToLink(laterFiles))];

    public static ReferencedAssembly ToAssembly(this ITaskItem item) =>
        new(item.Optional("OriginalPath") ?? item.FullPath())
        {
            Project = item.OptionalFullPath("MSBuildSourceProjectFile"),
            Package = item.Optional("NuGetPackageId"),
            Aliases = item.GetMetadata("Aliases"),
            ContractDirectory = item.Optional("IocLinkContracts"),
            Declares = ModuleName.ParseList(item.GetMetadata("IocLinkDeclares")),
            Implements = ModuleName.ParseList(item.GetMetadata("IocLinkImplements")),
            AllowsDirectReferences = item.IsTrue("IocLinkAllowDirectReferences"),
            EnvDirectory = item.Optional("IocLinkEnv"),
        };

    private static string? OptionalFullPath(this ITaskItem item, string metadata) =>
        item.Optional(metadata) is { } path ? Path.GetFullPath(path) : null;

    private static string Escape(string value) => value.Replace("%", "%25").Replace(";", "%3B").Replace("*", "%2A").Replace("?", "%3F");
}
