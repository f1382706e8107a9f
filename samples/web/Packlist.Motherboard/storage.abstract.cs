namespace @storage;

/// <summary>Keeps short texts by key, wherever the app runs.</summary>
public static class Store
{
    public static extern string? Read(string key);

    public static extern void Write(string key, string text);
}
