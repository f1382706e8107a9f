namespace IocLink.Generated;

/// <summary>One <c>NAME=value</c> as written, without its quotes.</summary>
public sealed class DotenvAssignment(string name, string text, char quote, string file, int line)
{
    public const char Unquoted = '\0';

    public string Name { get; } = name;

    public string Text { get; } = text;

    public char Quote { get; } = quote;

    public string File { get; } = file;

    public int Line { get; } = line;

    /// <summary>Set if the quotes are broken.</summary>
    public DotenvFault? Fault { get; set; }

    /// <summary>The earlier assignment of the same name.</summary>
    public DotenvAssignment? Overrides { get; set; }

    /// <summary>Its rank among all assignments of all files.</summary>
    public int Order { get; set; }

    /// <summary>Whether the text at <paramref name="start"/> begins like <c>C:\</c> or <c>\\</c>. Such a value has no escapes.</summary>
    public static bool IsWindowsPath(string text, int start) => HasAt(text, start, @"\\") || HasDriveAt(text, start);

    public DotenvFault FaultOf(DotenvFaultKind kind, string message) => new(kind, File, Line, $"{Name}: {message}") { Variable = Name };

    private static bool HasDriveAt(string text, int start)
    {
        var isLetter = start < text.Length && text[start] is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z');
        return isLetter && HasAt(text, start + 1, @":\");
    }

    private static bool HasAt(string text, int start, string expected) =>
        string.CompareOrdinal(text, start, expected, 0, expected.Length) == 0;
}
