using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.AdditionRules;

/// <summary>
/// A type's own member comes before an extension. That also goes for what C# calls by name: Add, Deconstruct, GetAwaiter,
/// GetEnumerator, GetPinnableReference and the methods of a query.
/// </summary>
internal static class ExtensionRules
{
    public static string? Problem(CallerView view, ISymbol added)
    {
        if (added.IsStatic || added.IsOverride || added is not (IMethodSymbol or IPropertySymbol { IsIndexer: false }))
        {
            return null;
        }

        var name = added is IPropertySymbol ? $"get_{added.Name}" : added.Name;
        var extensions = view.Pair.Map.Neighbours.ExtensionsNamed(name);
        if (extensions.FirstOrDefault(extension => TakesCallsFrom(view, added, extension)) is not { } loser)
        {
            return null;
        }

        return $"Callers use the extension {added.Name} of {loser.ContainingType.Name} instead. Declare it, or make it internal.";
    }

    private static bool TakesCallsFrom(CallerView view, ISymbol added, IMethodSymbol extension)
    {
        if (!view.IsKnownAs(extension.Parameters[0].Type) || IsAsGoodAsLinq(view, added, extension))
        {
            return false;
        }

        var isOutOfReachAlready = view.Known(added.Name).Any(known => SharesCall(view, known, extension));
        return !isOutOfReachAlready && SharesCall(view, added, extension);
    }

    // The members of a library's collection, and those that ICollection<T> asks for, give what LINQ gives.
    private static bool IsAsGoodAsLinq(CallerView view, ISymbol added, IMethodSymbol extension)
    {
        if (extension.ContainingType.Name != nameof(Enumerable))
        {
            return false;
        }

        var found = view.Pair.Found;
        var slots = found.AllInterfaces.SelectMany(type => type.GetMembers(added.Name));
        return !added.ContainingAssembly.Is(found.ContainingAssembly)
            || slots.Any(slot => added.Is(found.FindImplementationForInterfaceMember(slot)));
    }

    private static bool SharesCall(CallerView view, ISymbol member, IMethodSymbol extension)
    {
        // Count() on a type with the property Count is still a call of the extension.
        if (member is IMethodSymbol != extension.IsExtensionMethod)
        {
            return false;
        }

        var shapes = CallShape.InCommon(member.Parameters(), [.. extension.Parameters.Skip(1)]);
        return shapes.Any(shape => !ArgumentFit.Compare(shape.First, shape.Second, view.Compilation).Contains(Fit.NoCommonArgument));
    }
}
