using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

/// <summary>The script from which a browser reads its [Runtime] variables.</summary>
public static class EnvScript
{
    public const string FileName = "ioclink-env.js";

    public static string Of(IEnumerable<KeyValuePair<string, string>> values) =>
        Assign(values.Select(pair => $"{Literal(pair.Key)}: {Literal(pair.Value)}"));

    public static string Assign(IEnumerable<string> members) =>
        $"globalThis.iocLinkEnv = Object.freeze({{\n{string.Concat(members.Select(member => $"  {member},\n"))}}});\n";

    /// <summary>Only ASCII, and nothing that HTML or a template engine would act on, wherever the script ends up.</summary>
    public static string Literal(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char c)
    {
        var isPrintableAscii = c is >= ' ' and <= '~';
        var hasMeaning = c is '"' or '\'' or '`' or '\\' or '<' or '>' or '&' or '$' or '{' or '}';
        return isPrintableAscii && !hasMeaning ? c.ToString() : $"\\u{(int)c:x4}";
    }
}
