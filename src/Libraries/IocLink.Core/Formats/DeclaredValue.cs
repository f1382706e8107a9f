namespace IocLink.Core.Formats;

/// <summary>
/// A value that an abstract file gives to a member or to a constructor. A contract has no bodies, so it lists these in an
/// attribute. Contracts are stored: see docs/formats.md before changing this.
/// </summary>
/// <param name="Id">The documentation id of the field, property or constructor.</param>
/// <param name="Key">The value in a form that compares as text.</param>
/// <param name="Code">The value as C#, with qualified names.</param>
/// <param name="Callee">For a constructor's argument, the metadata name of the class whose constructor gets it.</param>
/// <param name="Parameter">For a constructor's argument, the name of its parameter.</param>
public sealed record DeclaredValue(string Id, string Key, string Code, string Callee = "", string Parameter = "")
{
    public const string AttributeKey = "IocLink.Values";

    private const string Kind = "value";
    private const int FieldCount = 5;

    public string[] Fields => [Id, Key, Code, Callee, Parameter];

    public static DeclaredValue At(string[] fields, int start) =>
        new(fields[start], fields[start + 1], fields[start + 2], fields[start + 3], fields[start + 4]);

    public static IEnumerable<DeclaredValue> Parse(string text) =>
        Records.Parse(text)[Kind].Where(fields => fields.Length >= FieldCount).Select(fields => At(fields, 0));

    /// <summary>Sorted, so that the order of the abstract files does not show in the contract.</summary>
    public static string Format(IEnumerable<DeclaredValue> values)
    {
        var records = new Records();
        foreach (var value in values.OrderBy(value => value.Id, StringComparer.Ordinal))
        {
            records.Add(Kind, value.Fields);
        }

        return records.ToString();
    }
}
