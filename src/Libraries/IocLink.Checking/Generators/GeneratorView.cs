using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Generators;

/// <summary>What one source generator reads of a type. To add one, derive from this and list it in <see cref="GeneratorUses"/>.</summary>
internal abstract class GeneratorView
{
    public const string EveryType = "*";

    /// <summary>As it appears in a sentence.</summary>
    public abstract string Name { get; }

    public virtual bool ReadsStaticMembers => false;

    /// <summary>The metadata names of the types that the generator read, if <paramref name="output"/> is a class that it wrote.</summary>
    public abstract IEnumerable<string> NamesReadFor(INamedTypeSymbol output);

    /// <summary>Whether the attribute changes what the generator writes.</summary>
    public abstract bool Reads(ISymbol owner, AttributeData attribute);

    /// <summary>Whether the generator writes code for an instance member.</summary>
    public virtual bool Reads(ISymbol member, INamedTypeSymbol output) => false;

    /// <summary>Whether the generated code asks reflection for this declaration's attributes, and so finds the plugin's.</summary>
    public virtual bool LooksUpAtRunTime(ISymbol declared) => false;

    /// <summary>Whether the generator writes code for an accessor of a property that it reads.</summary>
    public virtual bool ReadsAccessor(IMethodSymbol accessor) => false;

    /// <summary>Whether the generator treats a type differently for having this interface.</summary>
    public virtual bool ReadsInterface(INamedTypeSymbol implemented) => false;

    /// <summary>Whether the generator takes the type as a whole, and never looks at its members.</summary>
    public virtual bool SkipsMembersOf(INamedTypeSymbol type) => false;

    /// <summary>With their base classes, since a generator reads inherited members too.</summary>
    protected static IEnumerable<string> NamesOf(IEnumerable<ITypeSymbol> types) =>
        types.OfType<INamedTypeSymbol>().SelectMany(type => type.SelfAndBases()).Select(type => type.FullMetadataName());
}
