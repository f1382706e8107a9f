using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Values;

/// <summary>Reads how a plugin's type sets itself up, from its source or from its IL.</summary>
internal interface IPluginCode
{
    /// <summary>The values that a field or property can start with. Empty if there is no telling.</summary>
    IReadOnlyList<KnownValue> StartValuesOf(ISymbol member);

    /// <summary>Null if there is no telling.</summary>
    ConstructorCall? CallOf(IMethodSymbol constructor);
}
