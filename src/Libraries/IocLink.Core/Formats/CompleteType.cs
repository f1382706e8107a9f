namespace IocLink.Core.Formats;

/// <summary>
/// An interface, enum, delegate or record of an abstract file, which a plugin gets as source if it leaves it out. A contract lists
/// these in an attribute. Contracts are stored: see docs/formats.md before changing this.
/// </summary>
/// <param name="FullName">Its metadata name.</param>
public sealed record CompleteType(string FullName)
{
    public const string AttributeKey = "IocLink.Types";

    /// <summary>Starts a line of <see cref="Code"/> that stands for a doc comment. The documentation id follows it.</summary>
    public const string DocMarker = "//ioclink-doc ";

    private const string Kind = "type";
    private const int FieldCount = 4;

    /// <summary>Its declaration in its namespace, with qualified names and no comments.</summary>
    public string Code { get; init; } = "";

    /// <summary>Metadata names of the top-level types of abstract files that the code names.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>Why it is not complete after all, as a clause. Then there is no code.</summary>
    public string Obstacle { get; init; } = "";

    public string[] Fields => [FullName, Code, string.Join(" ", Names), Obstacle];

    public static string FileName(ModuleName module) => $"{module.AssemblyName}.types.ioclink";

    public static CompleteType At(string[] fields, int start) =>
        new(fields[start])
        {
            Code = fields[start + 1],
            Names = fields[start + 2].Split([' '], StringSplitOptions.RemoveEmptyEntries),
            Obstacle = fields[start + 3],
        };

    public static IEnumerable<CompleteType> Parse(string text) =>
        Records.Parse(text)[Kind].Where(fields => fields.Length >= FieldCount).Select(fields => At(fields, 0));

    /// <summary>Sorted, so that the order of the abstract files does not show in the contract.</summary>
    public static string Format(IEnumerable<CompleteType> types)
    {
        var records = new Records();
        foreach (var type in types.OrderBy(type => type.FullName, StringComparer.Ordinal))
        {
            records.Add(Kind, type.Fields);
        }

        return records.ToString();
    }
}
