using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Symbols;

/// <summary>One way to call a member with a certain number of arguments.</summary>
/// <param name="Arguments">What each argument is passed as.</param>
/// <param name="IsExpanded">Whether the last arguments are gathered by <c>params</c>.</param>
/// <param name="UsesDefaults">Whether optional arguments are left out.</param>
internal sealed record CallShape(IReadOnlyList<CallShape.Argument> Arguments, bool IsExpanded, bool UsesDefaults)
{
    public static bool MayBeOmitted(IParameterSymbol parameter) => parameter.IsOptional || parameter.IsParams;

    /// <summary>Each pair of ways to call two members with equally many arguments.</summary>
    public static IEnumerable<(CallShape First, CallShape Second)> InCommon(
        IReadOnlyList<IParameterSymbol> first,
        IReadOnlyList<IParameterSymbol> second
    )
    {
        var counts = Enumerable.Range(0, Math.Max(first.Count, second.Count) + 1);
        return counts.SelectMany(count => Of(first, count).SelectMany(left => Of(second, count).Select(right => (left, right))));
    }

    private static IEnumerable<CallShape> Of(IReadOnlyList<IParameterSymbol> parameters, int count)
    {
        var written = parameters.Select(parameter => new Argument(parameter.Type, parameter.RefKind));
        if (count <= parameters.Count && parameters.Skip(count).All(parameter => parameter.IsOptional))
        {
            yield return new CallShape([.. written.Take(count)], IsExpanded: false, UsesDefaults: count < parameters.Count);
        }

        if (parameters is [.., { IsParams: true } last] && parameters.Skip(count).All(MayBeOmitted))
        {
            var elements = Enumerable.Repeat(new Argument(ElementOf(last.Type), RefKind.None), count);
            var arguments = written.Take(parameters.Count - 1).Concat(elements).Take(count);
            yield return new CallShape([.. arguments], IsExpanded: true, UsesDefaults: count < parameters.Count - 1);
        }
    }

    private static ITypeSymbol ElementOf(ITypeSymbol collection) =>
        collection switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol { TypeArguments: [var element] } => element,
            _ => collection,
        };

    internal sealed record Argument(ITypeSymbol Type, RefKind Passing);
}
