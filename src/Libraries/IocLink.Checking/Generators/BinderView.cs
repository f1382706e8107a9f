using IocLink.Checking.Attributes;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Generators;

/// <summary>The generator that replaces the configuration binder's reflection. Publishing trimmed or native turns it on.</summary>
internal sealed class BinderView : GeneratorView
{
    private const string OutputNamespace = "Microsoft.Extensions.Configuration.Binder.SourceGeneration";

    public override string Name => "the configuration binder's generator";

    // It writes BindCore(configuration, ref T instance, ...) for properties, and T InitializeT(...) for a constructor.
    public override IEnumerable<string> NamesReadFor(INamedTypeSymbol output)
    {
        if (output.ContainingNamespace.Name != "SourceGeneration" || output.ContainingNamespace.ToDisplayString() != OutputNamespace)
        {
            return [];
        }

        var methods = output.GetMembers().OfType<IMethodSymbol>().ToList();
        var bound = methods.SelectMany(method => method.Parameters).Where(parameter => parameter.RefKind == RefKind.Ref);
        return NamesOf(bound.Select(parameter => parameter.Type).Concat(methods.Select(method => method.ReturnType)));
    }

    public override bool Reads(ISymbol owner, AttributeData attribute) => attribute.IsOrDerivesFrom("ConfigurationKeyNameAttribute");

    public override bool Reads(ISymbol member, INamedTypeSymbol output)
    {
        if (member is not IPropertySymbol { IsIndexer: false } property || property.Reach() != Reach.Everyone)
        {
            return false;
        }

        return property.SetMethod?.Reach() == Reach.Everyone || IsFilledInPlace(property);
    }

    public override bool ReadsAccessor(IMethodSymbol accessor) =>
        accessor.MethodKind == MethodKind.PropertySet && accessor.Reach() == Reach.Everyone;

    // The binder fills an object that a property holds. One that is computed on each call keeps nothing.
    private static bool IsFilledInPlace(IPropertySymbol property)
    {
        if (property.Type is not { TypeKind: TypeKind.Class or TypeKind.Interface, SpecialType: not SpecialType.System_String })
        {
            return false;
        }

        return property.ContainingType.GetMembers($"<{property.Name}>k__BackingField").Any();
    }
}
