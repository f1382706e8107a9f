using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Attributes;

/// <summary>Only the plugin is there when the program runs, so it must have each attribute that the declaration has.</summary>
internal static class LostAttributeRules
{
    private const string NoEffect = "Only the plugin's attributes exist when the program runs, so the declared one has no effect.";
    private const string NoProtection = "Only the plugin's attributes exist when the program runs, so the declared one keeps nobody out.";
    private const string CopyIt = "Copy it to the plugin, or remove it from the declaration.";

    public static void Check(TypePair pair, ISymbol declared, ISymbol found)
    {
        foreach (var (declaredSite, foundSite) in AttributeSite.Pairs(declared, found))
        {
            foreach (var attribute in LostAt(pair, declaredSite, foundSite))
            {
                var other = Rival(attribute, declaredSite, foundSite);
                var copy = CanBeWritten(attribute) ? new AttributeCopy(foundSite, CSharpText.Attribute(attribute), other) : null;
                var rule = AttributeKinds.IsAuthorization(attribute) ? Rules.LostAuthorization : Rules.LostAttribute;
                pair.Report(rule, declared, found, Advice(attribute, other, foundSite), copy);
            }
        }

        CheckSerializable(pair, declared, found);
        CheckSynchronized(pair, declared, found);
    }

    private static IEnumerable<AttributeData> LostAt(TypePair pair, AttributeSite declared, AttributeSite found)
    {
        if (declared.Own.IsEmpty)
        {
            return [];
        }

        var expected = declared.Own.Where(attribute => AttributeKinds.IsBehaviour(declared.Symbol, attribute));
        return expected.Where(attribute => !IsOn(found, attribute) && !IsOnController(pair, found, attribute));
    }

    private static bool IsOn(AttributeSite site, AttributeData attribute) =>
        site.Effective().Exists(candidate => AttributeText.Same(attribute, candidate));

    // MVC applies a controller's authorization to each action. A minimal API reads only the method's.
    private static bool IsOnController(TypePair pair, AttributeSite found, AttributeData attribute) =>
        found.Symbol is IMethodSymbol { IsStatic: false }
        && AttributeKinds.IsAuthorization(attribute)
        && pair.Found.SelfAndBases().Any(type => type.Name == "ControllerBase")
        && IsOn(new AttributeSite(pair.Found), attribute);

    /// <summary>The plugin's own attribute that stands in the place of a lost one, with other arguments.</summary>
    private static AttributeData? Rival(AttributeData lost, AttributeSite declared, AttributeSite found)
    {
        var undeclared = found.Own.Where(attribute => AttributeText.SameClass(lost, attribute) && !IsOn(declared, attribute)).ToList();
        var lostOfClass = declared.Own.Count(attribute => AttributeText.SameClass(lost, attribute) && !IsOn(found, attribute));
        return undeclared.Count == 1 && lostOfClass == 1 ? undeclared[0] : null;
    }

    public static bool CanBeWritten(AttributeData attribute) => AttributeText.IsReadable(attribute) && HiddenTypeOf(attribute) is null;

    /// <summary>A type that the attribute needs and that only the motherboard can name.</summary>
    private static INamedTypeSymbol? HiddenTypeOf(AttributeData attribute)
    {
        var arguments = attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(argument => argument.Value));
        var named = arguments.Where(argument => argument.Kind == TypedConstantKind.Type).Select(argument => argument.Value);
        var types = named.Prepend(attribute.AttributeClass).OfType<INamedTypeSymbol>();
        return types.FirstOrDefault(type => type.TypeKind != TypeKind.Error && type.Reach() == Reach.Nobody);
    }

    private static string Advice(AttributeData lost, AttributeData? other, AttributeSite site)
    {
        var expected = AttributeText.Show(lost);
        var fault = other is null
            ? $"The plugin lacks {expected}{site.Describe()}."
            : $"The plugin has {AttributeText.Show(other)}{site.Describe()}, where the declaration has {expected}.";
        var cause = AttributeKinds.IsAuthorization(lost) ? NoProtection : NoEffect;
        return $"{fault} {cause} {Remedy(lost)}";
    }

    private static string Remedy(AttributeData lost)
    {
        if (lost.AttributeClass is { TypeKind: TypeKind.Error, ContainingAssembly.Name: { } assembly })
        {
            return $"Reference {assembly} from the plugin and copy the attribute, or remove it from the declaration.";
        }

        if (HiddenTypeOf(lost) is { } hidden)
        {
            return $"Make {hidden.Name} public and copy the attribute to the plugin, or remove it from the declaration.";
        }

        return CopyIt;
    }

    // Metadata keeps this attribute as a flag. Enums and delegates have it without asking.
    private static void CheckSerializable(TypePair pair, ISymbol declared, ISymbol found)
    {
        var isDeclared = declared is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct, IsSerializable: true };
        if (isDeclared && found is INamedTypeSymbol { IsSerializable: false })
        {
            var copy = new AttributeCopy(new AttributeSite(found), "[global::System.SerializableAttribute]");
            pair.Report(Rules.LostAttribute, declared, found, $"The plugin lacks [Serializable]. {NoEffect} {CopyIt}", copy);
        }
    }

    // Metadata keeps this one as a flag too.
    private static void CheckSynchronized(TypePair pair, ISymbol declared, ISymbol found)
    {
        if (IsSynchronized(declared) && !IsSynchronized(found))
        {
            const string Space = "global::System.Runtime.CompilerServices";
            var copy = new AttributeCopy(
                new AttributeSite(found),
                $"[{Space}.MethodImplAttribute({Space}.MethodImplOptions.Synchronized)]"
            );
            var advice = $"The plugin lacks [MethodImpl(MethodImplOptions.Synchronized)]. {NoEffect} {CopyIt}";
            pair.Report(Rules.LostAttribute, declared, found, advice, copy);
        }
    }

    private static bool IsSynchronized(ISymbol member) =>
        member is IMethodSymbol method && method.MethodImplementationFlags.HasFlag(System.Reflection.MethodImplAttributes.Synchronized);
}
