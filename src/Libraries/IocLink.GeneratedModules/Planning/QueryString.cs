namespace IocLink.GeneratedModules.Planning;

public static class QueryString
{
    /// <summary>Reads <c>a=1&amp;b=2</c>. A semicolon separates too, since an ampersand is awkward in XML. A key without a value gets the empty string.</summary>
    public static IReadOnlyDictionary<string, string> Parse(string text)
    {
        var query = new SortedDictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (
            var pair in text.Trim()
                .TrimStart('?')
                .Split('&', ';')
                .Where(pair => pair.Trim().Length > 0)
                .Select(pair => pair.Split(['='], 2))
        )
        {
            query[Uri.UnescapeDataString(pair[0].Trim())] = pair.Length > 1 ? Uri.UnescapeDataString(pair[1].Trim()) : "";
        }

        return query;
    }
}
