using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Explains a declared member that the runtime would not find.</summary>
internal static class UnboundMemberRules
{
    public static void Report(TypePair pair, ISymbol declared)
    {
        if (Lookalike(pair, declared) is { } lookalike)
        {
            pair.Report(
                Rules.IncompatibleMember,
                declared,
                lookalike,
                AdviceForLookalike(declared, lookalike) + AccessAdvice.OrHideConstructor(declared)
            );
            return;
        }

        pair.Report(Rules.MissingMember, declared, null, AdviceForMissing(pair, declared));
    }

    public static void ReportAccessor(TypePair pair, IMethodSymbol declared, ISymbol foundPropertyOrEvent)
    {
        var advice = $"Callers use its '{CSharpText.AccessorKeyword(declared)}' accessor. Add it.";
        pair.Report(Rules.IncompatibleMember, declared, foundPropertyOrEvent, advice);
    }

    private static string AdviceForMissing(TypePair pair, ISymbol declared)
    {
        if (ExplicitlyImplemented(pair, declared) is { } member)
        {
            return $"It has only an explicit implementation of {member.ContainingType.Name}.{member.Name}. Make that a public member.";
        }

        if (AncestorThatHas(pair, declared) is { } ancestor)
        {
            return $"The runtime will not look for it in {ancestor.Name}. Add it to {pair.Found.Name} as declared.";
        }

        return $"Add it to {pair.Found.Name}.{AccessAdvice.OrHideConstructor(declared)}";
    }

    private static ISymbol? ExplicitlyImplemented(TypePair pair, ISymbol declared)
    {
        var namesakes = pair.Found.AllInterfaces.SelectMany(face => face.GetMembers(declared.Name));
        return namesakes.FirstOrDefault(member =>
            MemberMatcher.Binds(pair.Map, declared, member)
            && pair.Found.FindImplementationForInterfaceMember(member) is { DeclaredAccessibility: Accessibility.Private }
        );
    }

    private static INamedTypeSymbol? AncestorThatHas(TypePair pair, ISymbol declared)
    {
        if (declared.Name == WellKnownMemberNames.InstanceConstructorName)
        {
            return null;
        }

        bool HasIt(INamedTypeSymbol type) => type.GetMembers(declared.Name).Any(member => MemberMatcher.Binds(pair.Map, declared, member));
        return pair.Found.Ancestors().FirstOrDefault(HasIt);
    }

    private static string AdviceForLookalike(ISymbol declared, ISymbol lookalike)
    {
        var areIndexers = declared is IPropertySymbol { IsIndexer: true } && lookalike is IPropertySymbol;
        if (areIndexers && declared.MetadataName != lookalike.MetadataName)
        {
            return $"Callers bind to the indexer's name, '{declared.MetadataName}'. Give both the same [IndexerName].";
        }

        // Such as the plugin's own copy of a motherboard type.
        if (Signatures.Of(declared) == Signatures.Of(lookalike))
        {
            return "The runtime binds by the exact signature. A type in it has the same name, but another namespace or assembly. "
                + "Change it to the declared one.";
        }

        return "The runtime binds by the exact signature. Change it to the declared one.";
    }

    /// <summary>The member that was probably meant: it has the name, and implements no other declaration.</summary>
    private static ISymbol? Lookalike(TypePair pair, ISymbol declared)
    {
        var candidates = pair.Found.GetMembers(declared.Name).Where(candidate => MayBeMeant(pair, declared.Name, candidate));
        return candidates
            .OrderByDescending(candidate => HaveSameParameters(pair.Map, declared, candidate))
            .ThenByDescending(candidate => candidate.Reach())
            .ThenBy(candidate => Math.Abs(ParameterCount(candidate) - ParameterCount(declared)))
            .FirstOrDefault();
    }

    private static bool MayBeMeant(TypePair pair, string name, ISymbol candidate)
    {
        if (candidate.IsImplicitlyDeclared && candidate is not IMethodSymbol { MethodKind: not MethodKind.Constructor })
        {
            return false;
        }

        return !pair.Declared.GetMembers(name).Any(overload => MemberMatcher.Binds(pair.Map, overload, candidate));
    }

    private static bool HaveSameParameters(TypeMap map, ISymbol declared, ISymbol found) =>
        declared is IMethodSymbol left && found is IMethodSymbol right && map.SameParameters(left.Parameters, right.Parameters);

    private static int ParameterCount(ISymbol member) => member is IMethodSymbol method ? method.Parameters.Length : 0;
}
