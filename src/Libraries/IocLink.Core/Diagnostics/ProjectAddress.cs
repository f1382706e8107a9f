using System.Reflection;

namespace IocLink.Core.Diagnostics;

/// <summary>Where this build of IocLink is published. Both are null if it has no public repository: see src/Packing.targets.</summary>
public static class ProjectAddress
{
    public static string? Repository { get; } = Read("IocLinkRepository");

    /// <summary>The address of its files, with a slash at the end.</summary>
    public static string? Files { get; } = Read("IocLinkFiles");

    private static string? Read(string key) =>
        typeof(ProjectAddress)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(attribute => attribute.Key == key)
            ?.Value;
}
