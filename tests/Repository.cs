using System.Reflection;

namespace IocLink;

internal static class Repository
{
    public static string Root { get; } =
        typeof(Repository)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(attribute => attribute.Key == "RepositoryRoot")
            .Value;

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));
}
