using System.Globalization;
using System.Text;

namespace IocLink.Core.CodeWriting;

/// <summary>Writes values as C# expressions.</summary>
public static class CSharpLiteral
{
    public static string Of(string text)
    {
        var literal = new StringBuilder(text.Length + 2).Append('"');
        foreach (var c in text)
        {
            _ = c switch
            {
                '"' or '\\' => literal.Append('\\').Append(c),
                '\n' => literal.Append("\\n"),
                '\r' => literal.Append("\\r"),
                '\t' => literal.Append("\\t"),
                _ when c is >= ' ' and <= '~' || char.IsLetterOrDigit(c) => literal.Append(c),
                _ => literal.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture)),
            };
        }

        return literal.Append('"').ToString();
    }

    /// <summary>An expression of exactly the value's type, or null if it is no simple value of the framework.</summary>
    public static string? OfScalar(object value) =>
        value switch
        {
            string text => Of(text),
            bool flag => flag ? "true" : "false",
            char c => $"'\\u{(int)c:X4}'",
            int => Digits(value),
            long => Digits(value) + "L",
            uint => Digits(value) + "U",
            ulong => Digits(value) + "UL",
            byte or sbyte or short or ushort => $"(global::{value.GetType().FullName})({Digits(value)})",
            decimal => Digits(value) + "M",
            double number => Unwritable(number, "double") ?? number.ToString("R", CultureInfo.InvariantCulture) + "D",
            float number => Unwritable(number, "float") ?? number.ToString("R", CultureInfo.InvariantCulture) + "F",
            Uri uri =>
                $"new global::System.Uri({Of(uri.OriginalString)}, global::System.UriKind.{(uri.IsAbsoluteUri ? "Absolute" : "Relative")})",
            Guid guid => $"new global::System.Guid({GuidParts(guid.ToString("N"))})",
            TimeSpan span => $"new global::System.TimeSpan({Digits(span.Ticks)}L)",
            DateTime time => $"new global::System.DateTime({Digits(time.Ticks)}L, global::System.DateTimeKind.{time.Kind})",
            DateTimeOffset time => $"new global::System.DateTimeOffset({Digits(time.Ticks)}L, {OfScalar(time.Offset)})",

            // .NET Standard does not know these two.
            _ when value.GetType().FullName == "System.DateOnly" =>
                $"global::System.DateOnly.FromDayNumber({Property(value, "DayNumber")})",
            _ when value.GetType().FullName == "System.TimeOnly" => $"new global::System.TimeOnly({Property(value, "Ticks")}L)",
            _ => null,
        };

    public static string OfEnum(Enum value, string typeName) =>
        Enum.GetName(value.GetType(), value) is { } member ? $"{typeName}.{CSharpName.Escape(member)}" : $"({typeName})({value:D})";

    private static string Digits(object number) => Convert.ToString(number, CultureInfo.InvariantCulture);

    private static string Property(object value, string name) => Digits(value.GetType().GetProperty(name).GetValue(value));

    private static string? Unwritable(double number, string type) =>
        double.IsNaN(number) ? $"{type}.NaN"
        : double.IsInfinity(number) ? $"{type}.{(number > 0 ? "Positive" : "Negative")}Infinity"
        : null;

    private static string GuidParts(string hex) =>
        $"0x{hex.Substring(0, 8)}U, 0x{hex.Substring(8, 4)}, 0x{hex.Substring(12, 4)}, {string.Join(", ", Enumerable.Range(0, 8).Select(i => "0x" + hex.Substring(16 + (2 * i), 2)))}";
}
