using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Extracting;

/// <summary>Finds the types that the user means.</summary>
internal sealed class TypeChoice(Subject subject, PluginModules modules, IReadOnlyList<Variant> variants, List<Finding> findings)
{
    private readonly List<INamedTypeSymbol> _all =
    [
        .. variants.SelectMany(variant => TypesIn(variant.Plugin.Assembly.GlobalNamespace)).DistinctBy(type => type.FullMetadataName()),
    ];

    /// <summary>The keys of those that are not in the module yet.</summary>
    public List<string> Roots(IReadOnlyList<string> names, Users users)
    {
        if (names.Count > 0)
        {
            return [.. names.SelectMany(Resolve).Select(Symbols.TypeKey).Distinct()];
        }

        var used = users.OutsideTests.Select(use => use.Symbol.TopLevelType()).Where(type => type.IsExposed() && modules.Of(type) is null);
        var keys = used.Select(Symbols.TypeKey).Intersect(_all.Select(Symbols.TypeKey)).Order(StringComparer.Ordinal).ToList();
        if (keys.Count == 0 && !subject.ModuleExists)
        {
            Refuse(
                subject.Plugin.Place,
                $"No project but a test uses a public type of {subject.Plugin} that is in no module yet. Name the types with --type."
            );
        }

        return keys;
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container)
    {
        var children = container.GetMembers().OfType<INamespaceOrTypeSymbol>().ToList();
        return children.OfType<INamedTypeSymbol>().Concat(children.SelectMany(TypesIn));
    }

    private static string PlainName(INamedTypeSymbol type) =>
        type.ToDisplayString(
            new SymbolDisplayFormat(typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces)
        );

    private List<INamedTypeSymbol> Resolve(string name)
    {
        var matches = Matches(name.Replace("global::", "").Replace("@", ""));
        if (matches.Count == 0)
        {
            var names = _all.Where(Symbols.IsExposed).SelectMany(type => new[] { PlainName(type), type.Name });
            var remedy = Wording.Nearest(name, names) is { } nearest ? $"Did you mean {nearest}?" : "Name one that its sources declare.";
            Refuse(subject.Plugin.Place, $"{subject.Plugin} has no type {name}. {remedy}");
            return [];
        }

        if (matches.Select(PlainName).Distinct().ToList() is [_, _, ..] rivals)
        {
            Refuse(subject.Plugin.Place, $"{name} could be any of {Wording.List(rivals)}. Give its full name.");
            return [];
        }

        foreach (var type in matches)
        {
            if (ObstacleTo(type) is { } obstacle)
            {
                Refuse(type.Locations[0].ToPlace(), obstacle);
            }
        }

        return matches.FindAll(type => ObstacleTo(type) is null && modules.Of(type) is null);
    }

    // A name without type parameters stands for the generic types of that name too.
    private List<INamedTypeSymbol> Matches(string name)
    {
        var plain = name.Split('<', '`')[0];
        var named = _all.FindAll(type => PlainName(type) == plain);
        if (named.Count == 0)
        {
            named = _all.FindAll(type => PlainName(type).EndsWith("." + plain, StringComparison.Ordinal));
        }

        if (name.Contains('<'))
        {
            return named.FindAll(type => type.Arity == name.Count(',') + 1);
        }

        return name.Contains('`') ? named.FindAll(type => name.EndsWith(type.MetadataName, StringComparison.Ordinal)) : named;
    }

    private string? ObstacleTo(INamedTypeSymbol type)
    {
        if (type.ContainingType is not null)
        {
            return $"{type.Shown()} is nested, and a module holds whole types. Name {type.TopLevelType().ToDisplayString()} instead.";
        }

        if (!type.IsExposed())
        {
            return $"{type.Shown()} is not public, so no other project could use it. Make it public.";
        }

        return modules.Of(type) is { } module && module != subject.Module
            ? $"{type.Shown()} belongs to {module} already, and a type has one module. Leave it out."
            : null;
    }

    private void Refuse(Place place, string message) => findings.Add(Rules.CannotExtract.At(place, message));
}
