using IocLink.Checking.Symbols;
using IocLink.Checking.Writing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Faking;

/// <summary>The plan for one declared type, and for its holder: the class <c>XFake</c> with a slot for each member.</summary>
internal sealed class FakeType
{
    private readonly Dictionary<ISymbol, Slot> _slots = new(SymbolEqualityComparer.Default);

    public FakeType(INamedTypeSymbol symbol, string holderName, FakeType? outer, Compilation contracts)
    {
        Symbol = symbol;
        HolderName = holderName;
        Outer = outer;
        Contracts = contracts;
        Storage = new Storage(symbol);
        Names = new UniqueNames([holderName, .. TypeParameters.Select(parameter => parameter.Name)]);

        var inner = MembersOf(symbol).OfType<INamedTypeSymbol>().Where(type => !type.IsExtension).ToList();
        var holders = inner.Select(type => type.Name).Distinct().ToDictionary(name => name, name => Names.Take(name + "Fake"));
        Nested = inner.ConvertAll(type => new FakeType(type, holders[type.Name], this, contracts));
        Slots = [.. SlotNames.Of([.. MethodsOf(symbol)], Names).Select(named => new Slot(this, named.Method, named.Name))];
        foreach (var slot in Slots)
        {
            _slots[slot.Method] = slot;
        }
    }

    public INamedTypeSymbol Symbol { get; }

    public string HolderName { get; }

    public FakeType? Outer { get; }

    public Compilation Contracts { get; }

    public Storage Storage { get; }

    /// <summary>The names inside the holder.</summary>
    public UniqueNames Names { get; }

    public IReadOnlyList<FakeType> Nested { get; }

    public IReadOnlyList<Slot> Slots { get; }

    /// <summary>Its own, after those of the types around it.</summary>
    public IEnumerable<ITypeParameterSymbol> TypeParameters => (Outer?.TypeParameters ?? []).Concat(Symbol.TypeParameters);

    /// <summary>The holder's full name, for code inside the declared type.</summary>
    public string Holder => $"global::{If(Namespace.Length > 0, Namespace + ".")}{ShortHolder(Name)}";

    private string Namespace => If(!Symbol.ContainingNamespace.IsGlobalNamespace, Symbol.ContainingNamespace.ToDisplayString());

    public Slot this[IMethodSymbol method] => _slots[method];

    public static bool NeedsHolder(INamedTypeSymbol type) =>
        type.TypeKind switch
        {
            TypeKind.Class or TypeKind.Struct => true,
            TypeKind.Interface => MethodsOf(type).Any() || MembersOf(type).OfType<INamedTypeSymbol>().Any(NeedsHolder),
            _ => false,
        };

    /// <summary>The members to write. A record's primary constructor is an ordinary one here, so that it can have a body.</summary>
    public static IEnumerable<ISymbol> MembersOf(INamedTypeSymbol type) => type.GetMembers().Where(IsWritten);

    public static string TypeList(IEnumerable<string> types) => types.Any() ? $"<{string.Join(", ", types)}>" : "";

    /// <summary>The holder's name within its namespace.</summary>
    public string ShortHolder(Func<ITypeParameterSymbol, string> spell)
    {
        var own = HolderName + TypeList(Symbol.TypeParameters.Select(spell));
        return Outer is null ? own : $"{Outer.ShortHolder(spell)}.{own}";
    }

    public static bool IsWritten(ISymbol member) =>
        member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => !IsGenerated(member) && member.Reach() > Reach.Nobody,

            // A struct's private field may be of a type that only the contract has.
            IFieldSymbol { IsFixedSizeBuffer: false } field when !TypeAccess.IsAtLeast(field.Type, Reach.Heirs) => false,
            IFieldSymbol field when !SyntaxFacts.IsValidIdentifier(field.Name) => false,
            _ => TypeWriter.IsWritten(member, primary: null),
        };

    /// <summary>Each method, constructor and accessor that gets a body.</summary>
    private static IEnumerable<IMethodSymbol> MethodsOf(INamedTypeSymbol type)
    {
        if (type.TypeKind is TypeKind.Enum or TypeKind.Delegate)
        {
            return [];
        }

        return MembersOf(type).SelectMany(MethodsIn).Where(method => !method.IsAbstract);
    }

    private static IEnumerable<IMethodSymbol> MethodsIn(ISymbol member) =>
        member switch
        {
            IMethodSymbol method => [method],
            IPropertySymbol property => PropertyWriter.AccessorsOf(property),
            IEventSymbol declared => [declared.AddMethod!, declared.RemoveMethod!],
            INamedTypeSymbol { IsExtension: true } block => MethodsOf(block),
            _ => [],
        };
}
