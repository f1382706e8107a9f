using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Parsers that refuse what .NET's own would silently misread.</summary>
public static class EnvText
{
    private const string PartKey = "IocLink.Part";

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

    public static double Finite(double number) => double.IsNaN(number) || double.IsInfinity(number) ? throw new FormatException() : number;

    /// <summary>Takes names only, since any number would pass for a member. <c>deploy-preview</c> matches <c>DeployPreview</c>.</summary>
    public static object ToEnum(Type type, bool isFlags, string text)
    {
        static string Bare(string name) => name.Trim().Replace("-", "").Replace("_", "");
        var names = Enum.GetNames(type);
        var members = (isFlags ? text.Split(',', '|') : [text]).Select(part =>
            Array.Find(names, name => name == part.Trim())
            ?? Array.Find(names, name => Bare(name).Equals(Bare(part), StringComparison.OrdinalIgnoreCase))
            ?? throw new FormatException()
        );
        return Enum.Parse(type, string.Join(",", members));
    }

    /// <summary>Uri would take <c>/api</c> for a file, and <c>localhost:80</c> for the scheme localhost.</summary>
    public static Uri ToUri(string text)
    {
        var uri = new Uri(text = text.Trim(), UriKind.Absolute);
        var isWhole =
            text.StartsWith(uri.Scheme + ":", StringComparison.OrdinalIgnoreCase)
            && (text.IndexOf("://", StringComparison.Ordinal) > 0 || uri.Scheme is "mailto" or "urn" or "tel" or "data" or "file");
        return isWhole ? uri : throw new FormatException();
    }

    /// <summary>TimeSpan would take <c>30</c> and <c>30:00:00</c> for thirty days.</summary>
    public static TimeSpan ToTimeSpan(string text)
    {
        var (unit, ticks) = Array.Find(Units, candidate => text.TrimEnd().EndsWith(candidate.Unit, StringComparison.OrdinalIgnoreCase));
        if (unit is not null)
        {
            return new TimeSpan(
                (long)(
                    decimal.Parse(text.Remove(text.TrimEnd().Length - unit.Length), NumberStyles.Float, CultureInfo.InvariantCulture)
                    * ticks
                )
            );
        }

        return text.IndexOf(':') > 0 ? TimeSpan.ParseExact(text.Trim(), "c", CultureInfo.InvariantCulture) : throw new FormatException();
    }

    /// <summary>Passes a date that starts with its year, since 01/02/2030 means two different days.</summary>
    public static string IsoDate(string text) =>
        text.Trim() is { Length: >= 10 } date && date[4] == '-' && date[7] == '-' ? date : throw new FormatException();

    public static List<T> ToList<T>(string text, char separator, Func<string, T> parse) =>
        text.TrimStart().StartsWith("[\"", StringComparison.Ordinal)
            ? throw new FormatException()
            : text.Split(separator).Select(item => item.Trim()).Where(item => item.Length > 0).Select(item => ToItem(item, parse)).ToList();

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
}
