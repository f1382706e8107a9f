using System.Globalization;
using System.Text;
using IocLink.Core.Diagnostics;

namespace IocLink.Core.Formats;

/// <summary>
/// Lines of tab-separated fields, each line starting with its kind. Tasks and analyzers share their host's
/// assemblies, so they cannot safely bring a JSON library.
/// </summary>
public sealed class Records
{
    private readonly List<string[]> _rows = [];

    public IEnumerable<string[]> this[string kind] => _rows.Where(row => row[0] == kind).Select(row => row.Skip(1).ToArray());

    public static Records Parse(string text)
    {
        var records = new Records();
        foreach (var line in text.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries))
        {
            records._rows.Add([.. line.Split('\t').Select(Unescape)]);
        }

        return records;
    }

    /// <summary>The records of a file, or none if it does not exist.</summary>
    public static Records Read(string path) => Parse(File.Exists(path) ? File.ReadAllText(path) : "");

    public static string[] Fields(Place place) =>
        [place.File, place.Line.ToString(CultureInfo.InvariantCulture), place.Column.ToString(CultureInfo.InvariantCulture)];

    public static Place PlaceAt(string[] fields, int start) =>
        new(
            fields[start],
            int.Parse(fields[start + 1], CultureInfo.InvariantCulture),
            int.Parse(fields[start + 2], CultureInfo.InvariantCulture)
        );

    public IEnumerable<string> Values(string kind) => this[kind].Where(fields => fields.Length > 0).Select(fields => fields[0]);

    /// <summary>The first record's value, or the empty string.</summary>
    public string Value(string kind) => Values(kind).FirstOrDefault() ?? "";

    public bool Has(string flag) => this[flag].Any();

    /// <summary>Checks the record that gives a stored format's version.</summary>
    /// <exception cref="InvalidDataException">It is missing, or the version is later than <paramref name="latest"/>.</exception>
    public void RequireVersion(string kind, int latest)
    {
        var text = this[kind].FirstOrDefault()?.FirstOrDefault();
        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var version))
        {
            throw new InvalidDataException($"Its IocLink {kind} is damaged.");
        }

        if (version > latest)
        {
            throw new InvalidDataException($"It was built by a newer IocLink ({kind} format {version}; this one reads up to {latest}).");
        }
    }

    public Records AddFlag(string flag, bool isSet)
    {
        if (isSet)
        {
            Add(flag);
        }

        return this;
    }

    public IEnumerable<Finding> Findings() => this["finding"].Select(FindingOf);

    public Records Add(string kind, params string[] fields)
    {
        _rows.Add([kind, .. fields]);
        return this;
    }

    public Records AddEach(string kind, IEnumerable<string> values)
    {
        _rows.AddRange(values.Select(value => new[] { kind, value }));
        return this;
    }

    public Records Add(IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            Add("finding", [finding.Rule.Id, finding.Severity.ToString(), finding.Message, .. Fields(finding.Place), finding.Trace]);
        }

        return this;
    }

    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var row in _rows)
        {
            text.Append(string.Join("\t", row.Select(Escape))).Append('\n');
        }

        return text.ToString();
    }

    private static Finding FindingOf(string[] fields)
    {
        var rule = Rules.ById(fields[0]);
        var severity = fields[1] == nameof(Severity.Error) ? Severity.Error : Severity.Warning;
        return new Finding(rule, severity, PlaceAt(fields, 3), Message: fields[2]) { Trace = fields.ElementAtOrDefault(6) ?? "" };
    }

    private static string Escape(string field) => field.Replace("%", "%25").Replace("\t", "%09").Replace("\n", "%0A").Replace("\r", "%0D");

    private static string Unescape(string field)
    {
        if (field.IndexOf('%') < 0)
        {
            return field;
        }

        return field.Replace("%09", "\t").Replace("%0A", "\n").Replace("%0D", "\r").Replace("%25", "%");
    }
}
