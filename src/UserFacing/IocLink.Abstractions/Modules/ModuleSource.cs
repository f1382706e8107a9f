using System.Runtime.CompilerServices;

namespace IocLink;

/// <summary>What a loader returns. It remembers the line that made it, for errors.</summary>
public sealed class ModuleSource
{
    private ModuleSource(string? csharp, object? value, string file, int line)
    {
        CSharp = csharp;
        Value = value;
        File = file;
        Line = line;
    }

    internal string? CSharp { get; }

    internal object? Value { get; }

    internal string File { get; }

    internal int Line { get; }

    /// <summary>A whole C# file, or just the members of the module's class.</summary>
    public static ModuleSource Code(string csharp, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        new(csharp ?? throw new ArgumentNullException(nameof(csharp)), null, file, line);

    /// <summary>
    /// Records, anonymous objects, lists, dictionaries or JSON, which become the module's typed and immutable <c>Value</c>.
    /// </summary>
    public static ModuleSource Data(object value, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        new(null, value ?? throw new ArgumentNullException(nameof(value)), file, line);
}
