namespace IocLink.GeneratedModules.Planning;

public static class QueryString
{
    /// <summary>
    /// Reads <c>a=1&amp;b=2</c>. A semicolon separates too, since an ampersand is awkward in XML. A key without a value
    /// gets the empty string.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Parse(string text)
    {
        var query = new SortedDictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var pairs = text.Trim().TrimStart('?').Split('&', ';');
        foreach (var pair in pairs.Where(pair => pair.Trim().Length > 0))
        {
            var parts = pair.Split(['='], 2);
            var value = parts.Length > 1 ? parts[1] : "";
            query[Uri.UnescapeDataString(parts[0].Trim())] = Uri.UnescapeDataString(value.Trim());
        }

        return query;
    }
}
