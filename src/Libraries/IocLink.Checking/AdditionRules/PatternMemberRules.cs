using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.AdditionRules;

/// <summary>Members that C# prefers, by their name, to the way in which callers compile a construct without them.</summary>
internal static class PatternMemberRules
{
    public static string? Problem(CallerView view, ISymbol added)
    {
        if (added.IsStatic || added.IsOverride || added.Reach() != Reach.Everyone)
        {
            return null;
        }

        return DetourAround(view, added) is { } detour ? $"{detour}, and never run it. Declare it, or make it internal." : null;
    }

    private static string? DetourAround(CallerView view, ISymbol added) =>
        added switch
        {
            IPropertySymbol { Parameters: [{ Type.Name: "Index" }] } when IsCountable(view) && HasIntIndexer(view) =>
                "Callers compile '[^1]' to the indexer that takes an int",
            IPropertySymbol { Parameters: [{ Type.Name: "Range" }] } when IsCountable(view) && HasSlice(view) =>
                "Callers compile '[1..]' to Slice",
            IPropertySymbol { Name: "Length" } when IsIntProperty(added) && IsIndexedByCount(view) =>
                "Callers compile '[^1]', ranges and list patterns with Count",
            IMethodSymbol { Name: "GetEnumerator" } when Bypasses(view, added, "IEnumerable") =>
                "Callers compile 'foreach' to the method of IEnumerable",
            IMethodSymbol { Name: "GetAsyncEnumerator" } when Bypasses(view, added, "IAsyncEnumerable") =>
                "Callers compile 'await foreach' to the method of IAsyncEnumerable",
            IMethodSymbol { Name: "DisposeAsync" } when Bypasses(view, added, "IAsyncDisposable") =>
                "Callers compile 'await using' to the method of IAsyncDisposable",
            IMethodSymbol { Name: "Dispose" } when view.Pair.Found.IsRefLikeType && Bypasses(view, added, nameof(IDisposable)) =>
                "Callers compile 'using' to the method of IDisposable",
            IMethodSymbol { Name: "Deconstruct" } when view.Pair.Declared.Implements("ITuple") && view.Known(added.Name).Count == 0 =>
                "Callers compile a positional pattern to the members of ITuple",
            _ => null,
        };

    private static bool IsCountable(CallerView view) => view.Known("Length").Concat(view.Known("Count")).Any(IsIntProperty);

    private static bool IsIndexedByCount(CallerView view) =>
        view.Known("Length").Count == 0 && IsCountable(view) && (HasIntIndexer(view) || HasSlice(view));

    private static bool IsIntProperty(ISymbol member) => member is IPropertySymbol { Type.SpecialType: SpecialType.System_Int32 };

    private static bool HasIntIndexer(CallerView view) =>
        view.Known(WellKnownMemberNames.Indexer).Any(indexer => TakesInts(indexer, count: 1));

    private static bool HasSlice(CallerView view) =>
        view.Known(WellKnownMemberNames.SliceMethodName).Any(slice => TakesInts(slice, count: 2));

    private static bool TakesInts(ISymbol member, int count) =>
        member.Parameters().Length == count && member.Parameters().All(parameter => parameter.Type.SpecialType == SpecialType.System_Int32);

    /// <summary>Whether callers go through the interface, and it leads to another method than the added one.</summary>
    private static bool Bypasses(CallerView view, ISymbol added, string interfaceName)
    {
        var found = view.Pair.Found;
        if (!view.Pair.Declared.Implements(interfaceName) || view.Known(added.Name).Count > 0)
        {
            return false;
        }

        // A library's collection, such as List<T>, enumerates alike either way.
        if (!added.ContainingAssembly.Is(found.ContainingAssembly) || !added.Parameters().All(CallShape.MayBeOmitted))
        {
            return false;
        }

        var slots = found.AllInterfaces.Where(type => type.Name == interfaceName).SelectMany(type => type.GetMembers(added.Name));
        return !slots.Any(slot => added.Is(found.FindImplementationForInterfaceMember(slot)));
    }
}
