namespace IocLink.GeneratedModules.Planning;

public static class BuiltInKinds
{
    public const string Files = "files";
    public const string Api = "api";
    public const string Routes = "routes";
    public const string Registry = "registry";

    /// <summary>Each kind, with the keys that its query may have.</summary>
    public static IReadOnlyDictionary<string, string[]> QueryKeys { get; } =
        new Dictionary<string, string[]>(StringComparer.OrdinalIgnoreCase)
        {
            [Files] = ["html"],
            [Api] = [],
            [Routes] = [],
            [Registry] = ["interface"],
        };

    /// <summary>
    /// These need the project's symbols, so a source generator writes them. The others are written before the compile,
    /// because Razor's and ASP.NET Core's generators must see them.
    /// </summary>
    public static bool RunsInCompiler(string kind) => kind is Api or Registry;
}
