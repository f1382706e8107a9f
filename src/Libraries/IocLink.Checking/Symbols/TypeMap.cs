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
        _undeclared = new(() => UndeclaredTypes(contract, plugin).ToLookup(type => type.MetadataName));
        PluginCompilation = pluginCompilation;
        Neighbours = new Neighbours(contract, this);
    }

    public Neighbours Neighbours { get; }

    public Compilation PluginCompilation { get; }

    /// <summary>The runtime tells by-value from by-reference, but not <c>ref</c> from <c>in</c> or <c>out</c>.</summary>
    public static bool SamePassing(RefKind declared, RefKind found) => (declared == RefKind.None) == (found == RefKind.None);

    public INamedTypeSymbol? Counterpart(INamedTypeSymbol declared)
    {
        var definition = declared.OriginalDefinition;
        if (_counterparts.TryGetValue(definition, out var known))
        {
            return known;
        }

        var found = Find(definition);
        var counterpart = found?.TypeKind == TypeKind.Error ? null : found;
        _counterparts[definition] = counterpart;
        return counterpart;
    }

    /// <summary>A type of the plugin that has the declared one's name, in another namespace.</summary>
    public INamedTypeSymbol? Namesake(INamedTypeSymbol declared) => _undeclared.Value[declared.MetadataName].FirstOrDefault();

    /// <summary>Whether two types are one to the runtime. Nullability, tuple names and <c>dynamic</c> do not count.</summary>
    public bool Same(ITypeSymbol declared, ITypeSymbol found)
    {
        if (IsObject(declared) || IsObject(found))
        {
            return IsObject(declared) && IsObject(found);
        }

        return (declared, found) switch
        {
            (ITypeParameterSymbol left, ITypeParameterSymbol right) => SameTypeParameter(left, right),
            (IArrayTypeSymbol left, IArrayTypeSymbol right) => left.Rank == right.Rank && Same(left.ElementType, right.ElementType),
            (IPointerTypeSymbol left, IPointerTypeSymbol right) => Same(left.PointedAtType, right.PointedAtType),
            (IFunctionPointerTypeSymbol left, IFunctionPointerTypeSymbol right) => SameFunctionPointer(left.Signature, right.Signature),
            (INamedTypeSymbol left, INamedTypeSymbol right) => SameDefinition(left, right) && SameArguments(left, right),
            _ => false,
        };
    }

    public bool SameDefinition(INamedTypeSymbol declared, INamedTypeSymbol found)
    {
        if (declared.SpecialType != SpecialType.None && declared.SpecialType == found.SpecialType)
        {
            return true;
        }

        if (Counterpart(declared) is { } expected && found.TypeKind != TypeKind.Error)
        {
            return SymbolEqualityComparer.Default.Equals(expected, found.OriginalDefinition);
        }

        // Where an assembly is not at hand, or the type is itself reported as missing, the name is all there is.
        return declared.OriginalDefinition.FullMetadataName() == found.OriginalDefinition.FullMetadataName();
    }

    public bool SameParameters(ImmutableArray<IParameterSymbol> declared, ImmutableArray<IParameterSymbol> found) =>
        AllSame(declared, found, (left, right) => SamePassing(left.RefKind, right.RefKind) && Same(left.Type, right.Type));

    public bool SameSignature(IMethodSymbol declared, IMethodSymbol found) =>
        declared.Arity == found.Arity
        && declared.IsStatic == found.IsStatic
        && declared.IsVararg == found.IsVararg
        && SamePassing(declared.RefKind, found.RefKind)
        && SameParameters(declared.Parameters, found.Parameters)
        && Same(declared.ReturnType, found.ReturnType);

    /// <summary>
    /// For two methods of the same signature, compares the custom modifiers that the compiler adds for <c>init</c>,
    /// <c>ref readonly</c> and a virtual <c>in</c>. The runtime binds by those too.
    /// </summary>
    public bool SameModifiers(IMethodSymbol declared, IMethodSymbol found) =>
        SameModifiers(declared.ReturnTypeCustomModifiers, found.ReturnTypeCustomModifiers)
        && SameModifiers(declared.RefCustomModifiers, found.RefCustomModifiers)
        && AllSame(declared.Parameters, found.Parameters, (left, right) =>
            SameModifiers(left.RefCustomModifiers, right.RefCustomModifiers)
        );

    private static IEnumerable<INamedTypeSymbol> UndeclaredTypes(IAssemblySymbol contract, IAssemblySymbol plugin) =>
        Surface.PublicTypes(plugin).Where(type => contract.GetTypeByMetadataName(type.FullMetadataName()) is null);

    private static bool AllSame<T>(ImmutableArray<T> declared, ImmutableArray<T> found, Func<T, T, bool> same) =>
        declared.Length == found.Length && declared.Zip(found, same).All(isSame => isSame);

    private static bool IsObject(ITypeSymbol type) => type.TypeKind == TypeKind.Dynamic || type.SpecialType == SpecialType.System_Object;

    private static bool SameTypeParameter(ITypeParameterSymbol declared, ITypeParameterSymbol found) =>
        declared.TypeParameterKind == found.TypeParameterKind && Position(declared) == Position(found);

    // In metadata, a nested type's parameters are numbered after those of the types around it.
    private static int Position(ITypeParameterSymbol parameter)
    {
        if (parameter.TypeParameterKind != TypeParameterKind.Type)
        {
            return parameter.Ordinal;
        }

        var position = parameter.Ordinal;
        for (var outer = parameter.DeclaringType?.ContainingType; outer is not null; outer = outer.ContainingType)
        {
            position += outer.Arity;
        }

        return position;
    }

    private bool SameFunctionPointer(IMethodSymbol declared, IMethodSymbol found) =>
        declared.CallingConvention == found.CallingConvention && SameSignature(declared, found) && SameModifiers(declared, found);

    private bool SameModifiers(ImmutableArray<CustomModifier> declared, ImmutableArray<CustomModifier> found) =>
        AllSame(declared, found, (left, right) => SameModifier(left.Modifier, right.Modifier));

    private bool SameModifier(INamedTypeSymbol declared, INamedTypeSymbol found)
    {
        // A contract's own marker for init is forwarded to whichever one the plugin has.
        var isFromContract = declared.ContainingAssembly?.Name is ['@', ..];
        if (isFromContract)
        {
            return declared.Name == found.Name;
        }

        return SameDefinition(declared, found);
    }

    private bool SameArguments(INamedTypeSymbol declared, INamedTypeSymbol found)
    {
        if (!AllSame(declared.TypeArguments, found.TypeArguments, Same))
        {
            return false;
        }

        if (declared.ContainingType is null || found.ContainingType is null)
        {
            return true;
        }

        return SameArguments(declared.ContainingType, found.ContainingType);
    }

    private INamedTypeSymbol? Find(INamedTypeSymbol declared)
    {
        if (declared.ContainingType is { } outer)
        {
            return Counterpart(outer)?.GetTypeMembers(declared.Name, declared.Arity).FirstOrDefault();
        }

        if (declared.ContainingAssembly is not { } home || !_assemblies.TryGetValue(home.Name, out var assembly))
        {
            return null;
        }

        var name = declared.FullMetadataName();
        return assembly.GetTypeByMetadataName(name) ?? assembly.ResolveForwardedType(name);
    }
}
