using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.GeneratedModules;

/// <summary>Finds the interface that the query of a <c>registry</c> module names.</summary>
internal static class RegistryInterface
{
    /// <summary>Null, with a finding, unless there is exactly one that the generated class can use.</summary>
    public static INamedTypeSymbol? Find(
        GenerationRequest request,
        Compilation compilation,
        List<INamedTypeSymbol> types,
        List<Finding> findings
    )
    {
        var name = request.Query.TryGetValue("interface", out var text) ? WithoutSpaces(text) : "";
        var implemented = types.SelectMany(type => type.AllInterfaces).Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default).ToList();
        var matches = implemented.FindAll(type => IsInterfaceNamed(type, name));
        if (matches.Count == 0)
        {
            // A folder that is still empty implements nothing, but its interface exists.
            matches = FindAnywhere(compilation, name);
        }

        var problem = matches switch
        {
            [] => ExplainNoMatch(request, name, implemented),
            [var only] => ProblemWithAccessibility(request, only),
            _ => $"{request.Module} names the interface '{name}', which could be any of {ListOf(matches)}. Write its full name.",
        };
        if (problem is not null)
        {
            findings.Add(Rules.MalformedModule.At(request.Place, problem));
            return null;
        }

        return matches[0];
    }

    private static List<INamedTypeSymbol> FindAnywhere(Compilation compilation, string name)
    {
        var inSource = compilation.GetSymbolsWithName(name.Split('.').Last(), SymbolFilter.Type).OfType<INamedTypeSymbol>();
        var all = inSource.Union<INamedTypeSymbol>(compilation.GetTypesByMetadataName(name), SymbolEqualityComparer.Default);
        return [.. all.Where(type => IsInterfaceNamed(type, name))];
    }

    private static bool IsInterfaceNamed(INamedTypeSymbol type, string name)
    {
        if (type.TypeKind != TypeKind.Interface)
        {
            return false;
        }

        return WithoutSpaces(type.ToDisplayString()) == name
            || WithoutSpaces(type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)) == name;
    }

    private static string? ProblemWithAccessibility(GenerationRequest request, INamedTypeSymbol contract)
    {
        if (request.IsPublic && contract.DeclaredAccessibility != Accessibility.Public)
        {
            return $"{request.Module} is public, but its interface {contract.ToDisplayString()} is not. Make the interface public.";
        }

        return null;
    }

    private static string ExplainNoMatch(GenerationRequest request, string name, List<INamedTypeSymbol> implemented)
    {
        const string Remedy = "Write Query=\"interface=Full.Name\".";
        var cause =
            name.Length == 0
                ? $"{request.Module} names no interface."
                : $"{request.Module} names the interface '{name}', which was not found.";
        if (implemented.Count == 0)
        {
            return $"{cause} {Remedy}";
        }

        return $"{cause} {Remedy} Its types implement {ListOf(implemented)}.";
    }

    private static string ListOf(List<INamedTypeSymbol> types) => Wording.List(types.Select(type => type.ToDisplayString()));

    private static string WithoutSpaces(string text) => text.Replace(" ", "");
}
