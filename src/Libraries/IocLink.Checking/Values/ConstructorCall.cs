using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Values;

/// <summary>The <c>base(...)</c> or <c>this(...)</c> of a constructor.</summary>
/// <param name="Callee">The constructor that it calls.</param>
/// <param name="Arguments">In the order of the callee's parameters.</param>
internal sealed record ConstructorCall(IMethodSymbol Callee, IReadOnlyList<CallArgument> Arguments);

/// <param name="Value">Null if it has to be computed, or is passed on.</param>
/// <param name="PassedOn">The position of the caller's own parameter, if the argument is just that.</param>
internal sealed record CallArgument(KnownValue? Value, int? PassedOn = null);
