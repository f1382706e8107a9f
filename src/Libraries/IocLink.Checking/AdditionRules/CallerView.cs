using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.AdditionRules;

/// <summary>
/// Sorts the members of a plugin's type into those that callers know from the contract, and the additions, which they would
/// see only with a direct reference. Both are the plugin's symbols, so they can be compared with each other.
/// </summary>
internal sealed class CallerView(TypePair pair)
{
    private readonly Dictionary<string, List<ISymbol>> _known = [];

    public TypePair Pair => pair;

    public Compilation Compilation => pair.Map.PluginCompilation;

    /// <summary>Those of a declared base type are left to that type's own check.</summary>
    public IEnumerable<ISymbol> Additions()
    {
        if (pair.Declared.TypeKind is TypeKind.Enum or TypeKind.Delegate)
        {
            return [];
        }

        var inherited = UndeclaredAncestors().SelectMany(ancestor => ancestor.GetMembers()).Where(member => !IsConstructor(member));
        return pair.Found.GetMembers().Concat(inherited).Where(member => IsVisible(member) && IsUndeclared(member) && IsWritten(member));
    }

    /// <summary>What callers can reach under that name, inherited members included, nearest first.</summary>
    public IReadOnlyList<ISymbol> Known(string name)
    {
        if (!_known.TryGetValue(name, out var members))
        {
            var owners = name == WellKnownMemberNames.InstanceConstructorName ? [pair.Declared] : SelfAndInherited(pair.Declared);
            members = [.. owners.SelectMany(owner => Implementations(owner, name))];
            _known[name] = members;
        }

        return members;
    }

    /// <summary>Whether callers know that the declared type is, or converts by inheritance to, this type of the plugin's.</summary>
    public bool IsKnownAs(ITypeSymbol type) =>
        type is INamedTypeSymbol named
        && pair.Declared.Ancestors().Prepend(pair.Declared).Any(known => pair.Map.SameDefinition(known, named));

    private static IEnumerable<INamedTypeSymbol> SelfAndInherited(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Interface ? type.AllInterfaces.Prepend(type) : type.SelfAndBases();

    private static bool IsConstructor(ISymbol member) => member.Name == WellKnownMemberNames.InstanceConstructorName;

    // Accessors are judged with their property or event, and nobody calls a finalizer.
    private static bool IsWritten(ISymbol member) =>
        member
            is not (
                IMethodSymbol { AssociatedSymbol: not null }
                or IMethodSymbol { MethodKind: MethodKind.Destructor }
                or INamedTypeSymbol { IsExtension: true }
            )
        && (IsExtensionOperator(member) || !CSharpText.IsGenerated(member));

    private static bool IsExtensionOperator(ISymbol member) => member.ContainingType.IsStatic && OperatorRules.IsOperator(member);

    private IEnumerable<INamedTypeSymbol> UndeclaredAncestors()
    {
        var ancestors = SelfAndInherited(pair.Found).Skip(1);
        return pair.Found.TypeKind == TypeKind.Interface
            ? ancestors.Where(type => !IsKnownAs(type))
            : ancestors.TakeWhile(type => !IsKnownAs(type));
    }

    private bool IsVisible(ISymbol member) =>
        member.Reach() == Reach.Everyone || (member.Reach() == Reach.Heirs && pair.Surface.IsInheritable(pair.Declared));

    private bool IsUndeclared(ISymbol member)
    {
        var namesakes = pair.Declared.GetMembers(member.Name).Where(pair.Surface.Contains).ToList();
        if (namesakes.Exists(declared => declared is INamedTypeSymbol || MemberMatcher.Binds(pair.Map, declared, member)))
        {
            return false;
        }

        // While a declaration of that name is not met, this is probably meant for it, and is reported as such.
        return namesakes.TrueForAll(declared => declared.IsImplicitlyDeclared || MemberMatcher.Find(pair, declared) is not null);
    }

    private IEnumerable<ISymbol> Implementations(INamedTypeSymbol declaredOwner, string name)
    {
        var declared = declaredOwner.GetMembers(name).Where(IsVisible).ToList();
        if (declared.Count == 0)
        {
            return [];
        }

        if (SelfAndInherited(pair.Found).FirstOrDefault(type => pair.Map.Same(declaredOwner, type)) is not { } owner)
        {
            return [];
        }

        return declared.Select(member => Implementation(owner, member)).OfType<ISymbol>();
    }

    private ISymbol? Implementation(INamedTypeSymbol owner, ISymbol declared) =>
        declared is INamedTypeSymbol nested ? pair.Map.Counterpart(nested) : MemberMatcher.Find(pair.Map, owner, declared);
}
