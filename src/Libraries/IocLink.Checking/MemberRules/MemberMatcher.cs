using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Finds each declared member as the runtime does, and hands the pair to the rules.</summary>
internal static class MemberMatcher
{
    public static void Check(TypePair pair)
    {
        foreach (var member in pair.Surface.MembersOf(pair.Declared).Where(member => IsBoundByName(member, pair.Declared)))
        {
            if (Candidates(pair, member).FirstOrDefault(candidate => Binds(pair.Map, member, candidate)) is { } found)
            {
                Compare(pair, member, found);
            }
            else
            {
                ReportUnbound(pair, member);
            }
        }
    }

    private static bool IsBoundByName(ISymbol member, INamedTypeSymbol type) =>
        member switch
        {
            IMethodSymbol method when type.TypeKind == TypeKind.Delegate => method.MethodKind == MethodKind.DelegateInvoke,
            IMethodSymbol method => method.AssociatedSymbol is null
                && method.MethodKind != MethodKind.Destructor
                && !IsImplicitStructConstructor(method),
            _ => member is IFieldSymbol or IPropertySymbol or IEventSymbol,
        };

    private static bool IsImplicitStructConstructor(ISymbol member) =>
        member
            is IMethodSymbol
            {
                MethodKind: MethodKind.Constructor,
                IsImplicitlyDeclared: true,
                Parameters.IsEmpty: true,
                ContainingType.IsValueType: true
            };

    // The runtime looks for methods in base classes too, but not for fields and constructors, and never in base interfaces.
    private static IEnumerable<ISymbol> Candidates(TypePair pair, ISymbol member) =>
        (member is IFieldSymbol or IMethodSymbol { MethodKind: MethodKind.Constructor } ? [pair.Found] : pair.Found.SelfAndBases())
            .SelectMany(owner => owner.GetMembers(member.Name))
            .Where(candidate => !IsImplicitStructConstructor(candidate));

    private static bool Binds(TypeMap map, ISymbol declared, ISymbol found) =>
        declared.IsStatic == found.IsStatic
        && (declared, found) switch
        {
            (IMethodSymbol left, IMethodSymbol right) => map.SameSignature(left, right),
            (IFieldSymbol left, IFieldSymbol right) => map.Same(left.Type, right.Type)
                && (left.RefKind == RefKind.None) == (right.RefKind == RefKind.None),
            (IPropertySymbol left, IPropertySymbol right) => left.MetadataName == right.MetadataName
                && map.Same(left.Type, right.Type)
                && (left.RefKind == RefKind.None) == (right.RefKind == RefKind.None)
                && map.SameParameters(left.Parameters, right.Parameters),
            (IEventSymbol left, IEventSymbol right) => map.Same(left.Type, right.Type),
            _ => false,
        };

    private static void Compare(TypePair pair, ISymbol declared, ISymbol found)
    {
        AttributeRules.Check(pair, declared, found);
        switch (declared, found)
        {
            case (IMethodSymbol left, IMethodSymbol right):
                MethodRules.Check(pair, left, right);
                break;
            case (IFieldSymbol left, IFieldSymbol right):
                FieldRules.Check(pair, left, right);
                break;
            case (IPropertySymbol left, IPropertySymbol right):
                CompareAccessor(pair, left.GetMethod, right, "get");
                CompareAccessor(pair, left.SetMethod, right, left.SetMethod is { IsInitOnly: true } ? "init" : "set");
                break;
            case (IEventSymbol left, IEventSymbol right):
                CompareAccessor(pair, left.AddMethod, right, "add");
                CompareAccessor(pair, left.RemoveMethod, right, "remove");
                break;
        }
    }

    private static void CompareAccessor(TypePair pair, IMethodSymbol? declared, ISymbol found, string keyword)
    {
        if (declared is null || !pair.Surface.Contains(declared))
        {
            return;
        }

        // An override may leave one accessor to its base class.
        if (
            Candidates(pair, declared).OfType<IMethodSymbol>().FirstOrDefault(candidate => pair.Map.SameSignature(declared, candidate)) is
            { } accessor
        )
        {
            MethodRules.Check(pair, declared, accessor);
        }
        else
        {
            pair.Report(Rules.IncompatibleMember, declared, found, $"Callers use its '{keyword}' accessor. Add it.");
        }
    }

    private static void ReportUnbound(TypePair pair, ISymbol declared)
    {
        if (Lookalike(pair, declared) is not { } lookalike)
        {
            var inherited = pair
                .Found.SelfAndBases()
                .Concat(pair.Found.AllInterfaces)
                .Skip(1)
                .FirstOrDefault(owner =>
                    declared.Name != WellKnownMemberNames.InstanceConstructorName
                    && owner.GetMembers(declared.Name).Any(member => Binds(pair.Map, declared, member))
                );
            var advice = inherited is null
                ? $"Add it to {pair.Found.Name}."
                : $"The runtime will not look for it in {inherited.Name}. Add it to {pair.Found.Name} as declared.";
            pair.Report(Rules.MissingMember, declared, null, advice);
        }
        else if (
            declared is IPropertySymbol { IsIndexer: true }
            && lookalike is IPropertySymbol
            && declared.MetadataName != lookalike.MetadataName
        )
        {
            pair.Report(
                Rules.IncompatibleMember,
                declared,
                lookalike,
                $"Callers bind to the indexer's name, '{declared.MetadataName}'. Give both the same [IndexerName]."
            );
        }
        else
        {
            // Such as the plugin's own copy of a motherboard type.
            var hint =
                Signatures.Of(declared) == Signatures.Of(lookalike)
                    ? " A type in it has the same name, but another namespace or assembly."
                    : "";
            pair.Report(
                Rules.IncompatibleMember,
                declared,
                lookalike,
                $"The runtime binds by the exact signature.{hint} Change it to the declared one."
            );
        }
    }

    /// <summary>The member that was probably meant: it has the name, and implements no other declaration.</summary>
    private static ISymbol? Lookalike(TypePair pair, ISymbol declared)
    {
        static int ParameterCount(ISymbol member) => member is IMethodSymbol method ? method.Parameters.Length : 0;
        var siblings = pair.Declared.GetMembers(declared.Name);
        return pair
            .Found.GetMembers(declared.Name)
            .Where(candidate => !candidate.IsImplicitlyDeclared || candidate is IMethodSymbol { MethodKind: not MethodKind.Constructor })
            .Where(candidate => !siblings.Any(sibling => Binds(pair.Map, sibling, candidate)))
            .OrderByDescending(candidate =>
                declared is IMethodSymbol left
                && candidate is IMethodSymbol right
                && pair.Map.SameParameters(left.Parameters, right.Parameters)
            )
            .ThenByDescending(candidate => candidate.Reach())
            .ThenBy(candidate => Math.Abs(ParameterCount(candidate) - ParameterCount(declared)))
            .FirstOrDefault();
    }
}
