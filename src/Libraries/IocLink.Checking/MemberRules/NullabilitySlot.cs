using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>
/// A parameter, result or field, with the attributes that refine its annotation. Its answers are null for code without
/// annotations, which promises nothing.
/// </summary>
internal sealed record NullabilitySlot(ITypeSymbol Type, IReadOnlyList<AttributeData> Attributes)
{
    public static NullabilitySlot Of(IFieldSymbol field) => new(field.Type, field.GetAttributes());

    public static NullabilitySlot Of(IParameterSymbol parameter)
    {
        var attributes = parameter.GetAttributes().ToList();
        if (parameter.ContainingSymbol is IMethodSymbol setter && IsValueOfSetter(parameter, setter))
        {
            attributes.AddRange(setter.AssociatedSymbol!.Attributes("AllowNull"));
            attributes.AddRange(setter.AssociatedSymbol!.Attributes("DisallowNull"));
        }

        return new NullabilitySlot(parameter.Type, attributes);
    }

    public static NullabilitySlot ResultOf(IMethodSymbol method)
    {
        // In source, a property carries the attributes that metadata has on its accessors.
        var attributes = method.GetReturnTypeAttributes().ToList();
        if (method.MethodKind == MethodKind.PropertyGet)
        {
            attributes.AddRange(method.AssociatedSymbol!.GetAttributes());
        }

        return new NullabilitySlot(method.ReturnType, attributes);
    }

    public bool Has(string attribute) => Attributes.Named(attribute).Any();

    public bool? AcceptsNull()
    {
        if (Has("AllowNull"))
        {
            return true;
        }

        if (Has("DisallowNull"))
        {
            return false;
        }

        return Type.IsNullable();
    }

    /// <summary>Whether it may be null once the method has returned <paramref name="result"/>.</summary>
    public bool? MayBeNullAfter(bool result)
    {
        if (Has("NotNull") || HasWhen("NotNullWhen", result))
        {
            return false;
        }

        if (Has("MaybeNull") || HasWhen("MaybeNullWhen", result))
        {
            return true;
        }

        return Type.IsNullable();
    }

    private static bool IsValueOfSetter(IParameterSymbol parameter, IMethodSymbol method) =>
        method.MethodKind == MethodKind.PropertySet && parameter.Ordinal == method.Parameters.Length - 1;

    private bool HasWhen(string attribute, bool result) => Attributes.Named(attribute).Any(data => Equals(data.FirstArgument(), result));
}
