using System.Text;

namespace @storage;

public static class Store
{
    private static readonly string Folder = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), Env.Server.DataFolder)).FullName;

    public static string? Read(string key) => File.Exists(PathOf(key)) ? File.ReadAllText(PathOf(key)) : null;

    public static void Write(string key, string text) => File.WriteAllText(PathOf(key), text);

    // A key comes from a request, and must not name a path.
    private static string PathOf(string key) => Path.Combine(Folder, Convert.ToHexString(Encoding.UTF8.GetBytes(key)));
}
