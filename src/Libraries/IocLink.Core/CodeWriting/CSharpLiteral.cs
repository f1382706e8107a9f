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
            if (EscapeOf(c) is { } escape)
            {
                literal.Append(escape);
            }
            else
            {
                literal.Append(c);
            }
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
            double number => OfNonFinite(number, "double") ?? number.ToString("R", CultureInfo.InvariantCulture) + "D",
            float number => OfNonFinite(number, "float") ?? number.ToString("R", CultureInfo.InvariantCulture) + "F",
            Uri uri => OfUri(uri),
            Guid guid => OfGuid(guid),
            TimeSpan span => $"new global::System.TimeSpan({Digits(span.Ticks)}L)",
            DateTime time => $"new global::System.DateTime({Digits(time.Ticks)}L, global::System.DateTimeKind.{time.Kind})",
            DateTimeOffset time => $"new global::System.DateTimeOffset({Digits(time.Ticks)}L, {OfScalar(time.Offset)})",

            // .NET Standard does not know these two.
            _ when value.GetType().FullName == "System.DateOnly" =>
                $"global::System.DateOnly.FromDayNumber({Property(value, "DayNumber")})",
            _ when value.GetType().FullName == "System.TimeOnly" => $"new global::System.TimeOnly({Property(value, "Ticks")}L)",
            _ => null,
        };

    public static string OfEnum(Enum value, string typeName)
    {
        if (Enum.GetName(value.GetType(), value) is { } member)
        {
            return $"{typeName}.{CSharpName.Escape(member)}";
        }

        return $"({typeName})({value:D})";
    }

    /// <summary>Null for a character that a string literal can hold as it is.</summary>
    private static string? EscapeOf(char c) =>
        c switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            >= ' ' and <= '~' => null,
            _ when char.IsLetterOrDigit(c) => null,
            _ => @"\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture),
        };

    private static string Digits(object number) => Convert.ToString(number, CultureInfo.InvariantCulture);

    private static string Property(object value, string name) => Digits(value.GetType().GetProperty(name).GetValue(value));

    private static string? OfNonFinite(double number, string type) =>
        number switch
        {
            double.NaN => $"{type}.NaN",
            double.PositiveInfinity => $"{type}.PositiveInfinity",
            double.NegativeInfinity => $"{type}.NegativeInfinity",
            _ => null,
        };

    private static string OfUri(Uri uri)
    {
        var kind = uri.IsAbsoluteUri ? "Absolute" : "Relative";
        return $"new global::System.Uri({Of(uri.OriginalString)}, global::System.UriKind.{kind})";
    }

    private static string OfGuid(Guid guid)
    {
        // The "X" format lists the constructor's arguments: {0x00000000,0x0000,0x0000,{0x00,0x00,...}}.
        var arguments = guid.ToString("X").Split(['{', '}', ','], StringSplitOptions.RemoveEmptyEntries);
        return $"new global::System.Guid({arguments[0]}U, {string.Join(", ", arguments.Skip(1))})";
    }
}
