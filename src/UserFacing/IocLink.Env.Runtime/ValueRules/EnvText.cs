using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Parsers that refuse what .NET's own would silently misread.</summary>
public static class EnvText
{
    private const string PartKey = "IocLink.Part";
    private const int LongestQuote = 80;

    private static readonly (string Unit, long Ticks)[] Units =
    [
        ("ms", TimeSpan.TicksPerMillisecond),
        ("s", TimeSpan.TicksPerSecond),
        ("m", TimeSpan.TicksPerMinute),
        ("h", TimeSpan.TicksPerHour),
        ("d", TimeSpan.TicksPerDay),
    ];

    public static bool ToBoolean(string text) =>
        text.Trim().ToUpperInvariant() switch
        {
            "TRUE" or "1" or "YES" or "ON" => true,
            "FALSE" or "0" or "NO" or "OFF" => false,
            _ => throw new FormatException(),
        };

    public static double Finite(double number)
    {
        if (double.IsNaN(number) || double.IsInfinity(number))
        {
            throw new FormatException();
        }

        return number;
    }

    /// <summary>Takes names only, since any number would pass for a member. <c>deploy-preview</c> matches <c>DeployPreview</c>.</summary>
    public static object ToEnum(Type type, bool isFlags, string text)
    {
        var names = Enum.GetNames(type);
        var parts = isFlags ? text.Split(',', '|') : [text];
        return Enum.Parse(type, string.Join(",", parts.Select(part => FindMember(names, part))));
    }

    /// <summary>Uri would take <c>/api</c> for a file, and <c>localhost:80</c> for the scheme localhost.</summary>
    public static Uri ToUri(string text)
    {
        var address = text.Trim();
        var uri = new Uri(address, UriKind.Absolute);
        if (!address.StartsWith(uri.Scheme + ":", StringComparison.OrdinalIgnoreCase))
        {
            throw new FormatException();
        }

        var needsSlashes = uri.Scheme is not ("mailto" or "urn" or "tel" or "data" or "file");
        if (needsSlashes && address.IndexOf("://", StringComparison.Ordinal) <= 0)
        {
            throw new FormatException();
        }

        return uri;
    }

    /// <summary>TimeSpan would take <c>30</c> and <c>30:00:00</c> for thirty days.</summary>
    public static TimeSpan ToTimeSpan(string text)
    {
        var trimmed = text.TrimEnd();
        var (unit, ticks) = Array.Find(Units, candidate => trimmed.EndsWith(candidate.Unit, StringComparison.OrdinalIgnoreCase));
        if (unit is not null)
        {
            var count = decimal.Parse(trimmed.Remove(trimmed.Length - unit.Length), NumberStyles.Float, CultureInfo.InvariantCulture);
            return new TimeSpan((long)(count * ticks));
        }

        if (text.IndexOf(':') <= 0)
        {
            throw new FormatException();
        }

        return TimeSpan.ParseExact(text.Trim(), "c", CultureInfo.InvariantCulture);
    }

    /// <summary>Passes a date that starts with its year, since 01/02/2030 means two different days.</summary>
    public static string IsoDate(string text)
    {
        var date = text.Trim();
        if (date.Length < "yyyy-MM-dd".Length || date["yyyy".Length] != '-' || date["yyyy-MM".Length] != '-')
        {
            throw new FormatException();
        }

        return date;
    }

    public static List<T> ToList<T>(string text, char separator, Func<string, T> parse)
    {
        var looksLikeJson = text.TrimStart().StartsWith("[\"", StringComparison.Ordinal);
        if (looksLikeJson)
        {
            throw new FormatException();
        }

        var items = text.Split(separator).Select(item => item.Trim()).Where(item => item.Length > 0);
        return items.Select(item => ToItem(item, parse)).ToList();
    }

    /// <summary>A value that is no secret, on one line and of a length that fits a message.</summary>
    public static string Quote(string text)
    {
        var start = string.Concat(text.Take(LongestQuote).Select(MakeVisible));
        return text.Length > LongestQuote ? $"'{start}...'" : $"'{start}'";
    }

    /// <summary>A failure that names the part of the text which is at fault.</summary>
    public static FormatException FaultAt(string? part) => new() { Data = { [PartKey] = part } };

    public static string? PartAtFault(Exception failure) => failure.Data[PartKey] as string;

    private static T ToItem<T>(string item, Func<string, T> parse)
    {
        try
        {
            return parse(item);
        }
        catch (Exception)
        {
            throw FaultAt(item);
        }
    }

    private static string FindMember(string[] names, string text)
    {
        if (Array.Find(names, name => name == text.Trim()) is { } exact)
        {
            return exact;
        }

        var bare = WithoutSeparators(text);
        var similar = Array.Find(names, name => WithoutSeparators(name).Equals(bare, StringComparison.OrdinalIgnoreCase));
        return similar ?? throw new FormatException();
    }

    private static string WithoutSeparators(string name) => name.Trim().Replace("-", "").Replace("_", "");

    private static string MakeVisible(char c)
    {
        var isInvisible = char.IsControl(c) || (char.IsWhiteSpace(c) && c != ' ');
        return isInvisible ? $"\\u{(int)c:X4}" : c.ToString();
    }
}
