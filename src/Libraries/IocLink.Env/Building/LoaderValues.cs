using System.Collections;
using System.Globalization;
using IocLink.Core.Formats;

namespace IocLink.Env.Building;

/// <summary>The validated values that are no secret, as text, for a project's loaders.</summary>
public static class LoaderValues
{
    public static string PathIn(string directory) => Path.Combine(directory, "loader-values.ioclink");

    /// <param name="directory">The working folder of the project's environment, or empty if it has none.</param>
    public static Dictionary<string, string?> Read(string directory)
    {
        var records = directory.Length == 0 ? new Records() : Records.Read(PathIn(directory));
        return records["value"].ToDictionary(fields => fields[0], string? (fields) => fields.ElementAtOrDefault(1));
    }

    internal static string Write(IEnumerable<KeyValuePair<string, string?>> values)
    {
        var records = new Records();
        foreach (var value in values)
        {
            records.Add("value", value.Value is null ? [value.Key] : [value.Key, value.Value]);
        }

        return records.ToString();
    }

    /// <summary>One spelling for each value, whichever the file had. Null for a type of the user's own.</summary>
    internal static string? TextOf(object? value) =>
        value switch
        {
            string text => text,
            bool flag => flag ? "true" : "false",
            Uri address => address.OriginalString,
            DateTime or DateTimeOffset => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
            IFormattable and (Enum or IConvertible or Guid or TimeSpan) => ((IFormattable)value).ToString(
                null,
                CultureInfo.InvariantCulture
            ),
            IEnumerable items => JoinedTextOf([.. items.Cast<object>().Select(TextOf)]),
            _ => null,
        };

    private static string? JoinedTextOf(List<string?> items) => items.Contains(null) ? null : string.Join(",", items);
}
