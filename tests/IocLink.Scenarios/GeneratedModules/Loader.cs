namespace IocLink.Scenarios.GeneratedModules;

internal static class Loader
{
    /// <summary>The item for a generated module whose loader's file has the same name.</summary>
    public static string Item(string name, string more = "") => $"""<VirtualModule Include="@{name}" Loader="{name}.loader.cs" {more}/>""";

    /// <summary>A loader whose method is on line 4, and its body on line 6.</summary>
    public static string Source(string body) =>
        $$"""
            using IocLink;
            class Loader : IModuleLoader
            {
                public async ValueTask<ModuleSource> LoadAsync(LoaderContext context)
                {
                    {{body}}
                }
            }
            """;
}
