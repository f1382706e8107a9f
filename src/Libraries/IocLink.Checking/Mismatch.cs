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

    public string Describe(string module, string plugin, Place? declaredAt = null)
    {
        var role = Declared
            is IMethodSymbol { MethodKind: MethodKind.Ordinary, ContainingType.IsStatic: true, Name: ['g' or 's', 'e', 't', '_', ..] }
            ? " for an extension property"
            : "";
        var where = declaredAt is null ? "" : $" at {declaredAt}";
        var instead = Found is null ? "does not have it" : $"has '{Signatures.Of(Found)}'";
        return $"{module} declares '{Signatures.Of(Declared)}'{role}{where}, but {plugin} {instead}. {Advice}";
    }
}
