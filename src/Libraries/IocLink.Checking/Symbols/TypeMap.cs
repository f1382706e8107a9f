using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Symbols;

/// <summary>Binds the types that a contract mentions as the runtime will: by assembly and full name, through forwarders.</summary>
internal sealed class TypeMap
{
    private readonly Dictionary<string, IAssemblySymbol> _assemblies = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<INamedTypeSymbol, INamedTypeSymbol?> _counterparts = new(SymbolEqualityComparer.Default);
    private readonly Lazy<ILookup<string, INamedTypeSymbol>> _undeclared;

    public TypeMap(IAssemblySymbol contract, IAssemblySymbol plugin, Compilation pluginCompilation)
    {
        foreach (var assembly in pluginCompilation.SourceModule.ReferencedAssemblySymbols)
        {
            _assemblies[assembly.Name] = assembly;
        }

        _assemblies[contract.Name] = plugin;
        _undeclared = new(() =>
            Surface
                .PublicTypes(plugin)
                .Where(type => contract.GetTypeByMetadataName(type.FullMetadataName()) is null)
                .ToLookup(type => type.MetadataName)
        );
        PluginCompilation = pluginCompilation;
    }

    public Compilation PluginCompilation { get; }

    public INamedTypeSymbol? Counterpart(INamedTypeSymbol declared)
    {
        declared = declared.OriginalDefinition;
        if (!_counterparts.TryGetValue(declared, out var found))
        {
            found = _counterparts[declared] = Find(declared) is { TypeKind: not TypeKind.Error } type ? type : null;
        }

        return found;
    }

    /// <summary>A type of the plugin that has the declared one's name, in another namespace.</summary>
    public INamedTypeSymbol? Namesake(INamedTypeSymbol declared) => _undeclared.Value[declared.MetadataName].FirstOrDefault();

    /// <summary>Whether two types are one to the runtime. Nullability, tuple names and <c>dynamic</c> do not count.</summary>
    public bool Same(ITypeSymbol declared, ITypeSymbol found) =>
        (declared, found) switch
        {
            _ when IsObject(declared) || IsObject(found) => IsObject(declared) && IsObject(found),
            (ITypeParameterSymbol left, ITypeParameterSymbol right) => left.TypeParameterKind == right.TypeParameterKind
                && Position(left) == Position(right),
            (IArrayTypeSymbol left, IArrayTypeSymbol right) => left.Rank == right.Rank && Same(left.ElementType, right.ElementType),
            (IPointerTypeSymbol left, IPointerTypeSymbol right) => Same(left.PointedAtType, right.PointedAtType),
            (IFunctionPointerTypeSymbol { Signature: var left }, IFunctionPointerTypeSymbol { Signature: var right }) =>
                left.CallingConvention == right.CallingConvention && SameSignature(left, right) && SameModifiers(left, right),
            (INamedTypeSymbol left, INamedTypeSymbol right) => SameDefinition(left, right) && SameArguments(left, right),
            _ => false,
        };

    public bool SameDefinition(INamedTypeSymbol declared, INamedTypeSymbol found)
    {
        if (declared.SpecialType != SpecialType.None && declared.SpecialType == found.SpecialType)
        {
            return true;
        }

        // Where an assembly is not at hand, or the type is itself reported as missing, the name is all there is.
        return Counterpart(declared) is { } expected && found.TypeKind != TypeKind.Error
            ? SymbolEqualityComparer.Default.Equals(expected, found.OriginalDefinition)
            : declared.OriginalDefinition.FullMetadataName() == found.OriginalDefinition.FullMetadataName();
    }

    public bool SameParameters(ImmutableArray<IParameterSymbol> declared, ImmutableArray<IParameterSymbol> found) =>
        declared.Length == found.Length
        && declared
            .Zip(found, (left, right) => (left.RefKind == RefKind.None) == (right.RefKind == RefKind.None) && Same(left.Type, right.Type))
            .All(same => same);

    public bool SameSignature(IMethodSymbol declared, IMethodSymbol found) =>
        declared.Arity == found.Arity
        && declared.IsStatic == found.IsStatic
        && declared.IsVararg == found.IsVararg
        && (declared.RefKind == RefKind.None) == (found.RefKind == RefKind.None)
        && SameParameters(declared.Parameters, found.Parameters)
        && Same(declared.ReturnType, found.ReturnType);

    /// <summary>Custom modifiers, which the compiler adds for <c>init</c>, <c>ref readonly</c> and a virtual <c>in</c>, are part of a signature.</summary>
    public bool SameModifiers(IMethodSymbol declared, IMethodSymbol found) =>
        SameModifiers(declared.ReturnTypeCustomModifiers, found.ReturnTypeCustomModifiers)
        && SameModifiers(declared.RefCustomModifiers, found.RefCustomModifiers)
        && declared
            .Parameters.Zip(found.Parameters, (left, right) => SameModifiers(left.RefCustomModifiers, right.RefCustomModifiers))
            .All(same => same);

    private static bool IsObject(ITypeSymbol type) => type.TypeKind == TypeKind.Dynamic || type.SpecialType == SpecialType.System_Object;

    private static int Position(ITypeParameterSymbol parameter)
    {
        var position = parameter.Ordinal;
        for (
            var outer = parameter.DeclaringType?.ContainingType;
            parameter.TypeParameterKind == TypeParameterKind.Type && outer is not null;
            outer = outer.ContainingType
        )
        {
            position += outer.Arity;
        }

        return position;
    }

    private bool SameModifiers(ImmutableArray<CustomModifier> declared, ImmutableArray<CustomModifier> found) =>
        declared.Length == found.Length
        && declared.Zip(found, (left, right) => SameModifier(left.Modifier, right.Modifier)).All(same => same);

    // A contract's own marker for init is forwarded to whichever one the plugin has.
    private bool SameModifier(INamedTypeSymbol declared, INamedTypeSymbol found) =>
        declared.ContainingAssembly?.Name is ['@', ..] ? declared.Name == found.Name : SameDefinition(declared, found);

    private bool SameArguments(INamedTypeSymbol declared, INamedTypeSymbol found) =>
        declared.Arity == found.Arity
        && declared.TypeArguments.Zip(found.TypeArguments, Same).All(same => same)
        && (
            declared.ContainingType is null || found.ContainingType is null || SameArguments(declared.ContainingType, found.ContainingType)
        );

    private INamedTypeSymbol? Find(INamedTypeSymbol declared)
    {
        if (declared.ContainingType is { } outer)
        {
            return Counterpart(outer)?.GetTypeMembers(declared.Name, declared.Arity).FirstOrDefault();
        }

        return declared.ContainingAssembly is { } home && _assemblies.TryGetValue(home.Name, out var assembly)
            ? assembly.GetTypeByMetadataName(declared.FullMetadataName()) ?? assembly.ResolveForwardedType(declared.FullMetadataName())
            : null;
    }
}
