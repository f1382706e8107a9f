using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

namespace @storage;

public static partial class Store
{
    public static string? Read(string key) => GetItem($"packlist:{key}");

    public static void Write(string key, string text) => SetItem($"packlist:{key}", text);

    [JSImport("globalThis.localStorage.getItem")]
    private static partial string? GetItem(string key);

    [JSImport("globalThis.localStorage.setItem")]
    private static partial void SetItem(string key, string text);
}
