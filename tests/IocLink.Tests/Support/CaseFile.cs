using System.Text.Json;

namespace IocLink.Tests.Support;

/// <summary>A file of model-written, model-labelled cases, one JSON object a line.</summary>
internal sealed class CaseFile(string name)
{
    private readonly Dictionary<string, JsonElement> _cases = File.ReadLines(Repository.PathOf($"tests/IocLink.Tests/Cases/{name}"))
        .Select(line => JsonSerializer.Deserialize<JsonElement>(line))
        .ToDictionary(entry => entry.GetProperty("id").GetString());

    public TheoryData<string> Ids => [.. _cases.Keys];

    public JsonElement this[string id] => _cases[id];
}

internal static class JsonFields
{
    public static string Text(this JsonElement entry, string field) =>
        entry.TryGetProperty(field, out var value) ? value.GetString() : null;
}
