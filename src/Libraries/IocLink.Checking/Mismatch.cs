using IocLink.Checking.Attributes;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking;

/// <summary>What an assembly must do with the declared symbol to be hurt by a mismatch.</summary>
public enum Exposure
{
    UsesSymbol,

    /// <summary>Reflection reaches the member, so using its type is enough.</summary>
    UsesItsType,

    InheritsSymbol,
}

/// <summary>One difference between a contract and an implementation.</summary>
/// <param name="Rule">Its kind.</param>
/// <param name="Declared">The contract's symbol.</param>
/// <param name="Found">The offending symbol, or null if there is none.</param>
/// <param name="Advice">Why it matters and what to do, as sentences.</param>
public sealed record Mismatch(Rule Rule, ISymbol Declared, ISymbol? Found, string Advice)
{
    /// <summary>The implementing type that corresponds to the declared type, or to the declared member's.</summary>
    public INamedTypeSymbol? Owner { get; init; }

    public Exposure Exposure { get; init; }

    /// <summary>For a lost attribute that the plugin can name, the edit that restores it.</summary>
    public AttributeCopy? Copy { get; init; }

    public string Describe(string module, string plugin, Place? declaredAt = null)
    {
        var role = IsExtensionAccessor(Declared) ? " for an extension property" : "";
        var where = declaredAt is null ? "" : $" at {declaredAt}";
        var declaration = $"{module} declares '{Signatures.Of(Declared)}'{role}{where}";
        if (Found is null)
        {
            return $"{declaration}, but {plugin} does not have it. {Advice}";
        }

        return $"{declaration}, but {plugin} has '{Signatures.Of(Found)}'. {Advice}";
    }

    // The compiler turns an extension property into ordinary static methods with an accessor's name.
    private static bool IsExtensionAccessor(ISymbol symbol)
    {
        if (symbol is not IMethodSymbol { MethodKind: MethodKind.Ordinary, ContainingType.IsStatic: true })
        {
            return false;
        }

        return symbol.Name.StartsWith("get_", StringComparison.Ordinal) || symbol.Name.StartsWith("set_", StringComparison.Ordinal);
    }
}
