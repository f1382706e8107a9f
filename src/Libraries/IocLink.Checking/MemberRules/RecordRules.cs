using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>The compiler writes a ToString for each derived record, unless it sees a sealed one.</summary>
internal static class RecordRules
{
    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        var isSealedToString = declared is { Name: nameof(ToString), IsSealed: true, Parameters.IsEmpty: true };
        if (isSealedToString && !found.IsSealed && pair.Declared.IsRecord && pair.Surface.IsInheritable(pair.Declared))
        {
            var advice =
                "A caller's derived record gets no ToString of its own. Seal it in the plugin too, or remove 'sealed' from the declaration.";
            pair.Report(Rules.DifferentCallerCode, declared, found, advice);
        }
    }
}
