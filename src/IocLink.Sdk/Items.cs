using IocLink.Formats;
using IocLink.Linking;
using IocLink.Linking.Apps;
using IocLink.Linking.Declaring;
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

    public static string? Optional(this ITaskItem item, string metadata) => item.GetMetadata(metadata) is { Length: > 0 } value ? value : null;

    public static bool IsTrue(this ITaskItem item, string metadata) => string.Equals(item.GetMetadata(metadata), "true", StringComparison.OrdinalIgnoreCase);

    /// <summary>An item for the compiler. Its sources are a list inside one metadata value, so each is escaped once more.</summary>
    public static ITaskItem ToItem(this UserCode code, IEnumerable<string> sources, string settingsFile = "") =>
        Create(code.AssemblyPath, ("Sources", string.Join(";", sources.Select(Escape))), ("Settings", settingsFile), ("Done", code.DonePath));

    public static ModuleName Module(this ITaskItem item) => new(item.GetMetadata("Module"));

    public static ContractFile ToContractFile(this ITaskItem item) => new(item.FullPath(), item.Module());

    public static ProjectItem ToProjectItem(this ITaskItem item, string element) => new(item.GetMetadata("DefiningProjectFullPath"), element, item.ItemSpec);

    public static Link ToLink(this ITaskItem item, string[] laterFiles) =>
        new(item.ToProjectItem("VirtualLink"), item.GetMetadata("To"), item.GetMetadata("_Path"), item.GetMetadata("Package"), laterFiles);

    public static ReferencedAssembly ToAssembly(this ITaskItem item) => new(item.Optional("OriginalPath") ?? item.FullPath())
    {
        Project = item.Optional("MSBuildSourceProjectFile") is { } project ? Path.GetFullPath(project) : null,
        Package = item.Optional("NuGetPackageId"),
        ContractDirectory = item.Optional("IocLinkContracts"),
        Declares = ModuleName.ParseList(item.GetMetadata("IocLinkDeclares")),
        Implements = ModuleName.ParseList(item.GetMetadata("IocLinkImplements")),
        AllowsDirectReferences = item.IsTrue("IocLinkAllowDirectReferences"),
        EnvDirectory = item.Optional("IocLinkEnv"),
    };

    private static string Escape(string value) => value.Replace("%", "%25").Replace(";", "%3B").Replace("*", "%2A").Replace("?", "%3F");
}
