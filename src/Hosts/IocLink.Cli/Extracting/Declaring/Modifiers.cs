using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

internal static class Modifiers
{
    private static readonly string[] Order =
    [
        .. "public private protected internal static extern new virtual abstract sealed override readonly unsafe required".Split(' '),
        .. "volatile const fixed ref".Split(' '),
    ];

    /// <summary>Those that concern callers, in the usual order, each followed by a space.</summary>
    public static string Of(IEnumerable<SyntaxToken> written, bool isExtern = false, bool isUnsafe = false)
    {
        var words = written.Select(token => token.Text).Except(["extern", "unsafe"]).ToHashSet();
        if (isExtern)
        {
            words.Add("extern");
        }

        if (isUnsafe || words.Contains("fixed"))
        {
            words.Add("unsafe");
        }

        return string.Concat(Order.Where(words.Contains).Select(word => word + " "));
    }

    public static bool HasPointer(IEnumerable<SyntaxNodeOrToken> parts) =>
        parts
            .SelectMany(part => part.AsNode()?.DescendantNodesAndSelf() ?? [])
            .Any(node => node is PointerTypeSyntax or FunctionPointerTypeSyntax);
}
