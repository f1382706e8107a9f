namespace IocLink.Core.Formats;

/// <summary>The contracts' types that an assembly's minimal APIs validate, by metadata name. It is stored in an attribute.</summary>
public static class ValidatedTypes
{
    public const string AttributeKey = "IocLink.Validated";

    private const string Kind = "type";

    public static IEnumerable<string> Parse(string text) => Records.Parse(text).Values(Kind);

    public static string Format(IEnumerable<string> names) =>
        new Records().AddEach(Kind, names.Distinct().OrderBy(name => name, StringComparer.Ordinal)).ToString();
}
