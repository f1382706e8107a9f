using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using IocLink.Env.Schemas;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Generators.Schemas;

/// <summary>Finds the schema classes of some files, and composes their properties into one set of variables.</summary>
internal sealed class SchemaClasses
{
    public SchemaClasses(Compilation compilation, IReadOnlyList<SyntaxTree> trees, SchemaSettings settings)
    {
        var marked = MarkedIn(compilation, trees);
        if (marked.Count == 0 && trees.Count > 0)
        {
            Findings.Add(
                Rules.InvalidSchema.At(
                    new Place(trees[0].FilePath, 1, 1),
                    "No class here is marked [ServerSchema] or [ClientSchema]. Mark one, or remove the file."
                )
            );
        }

        // A class that another of its side derives from is a part of that one.
        bool IsBaseOfOther(INamedTypeSymbol type) =>
            marked.Any(other => IsClient(other) == IsClient(type) && other.SelfAndBases().Skip(1).Any(parent => Same(parent, type)));
        Declared =
        [
            .. marked
                .Where(type => !type.IsAbstract && !IsBaseOfOther(type) && IsUsable(type))
                .SelectMany(type => PropertiesOf(type).Select(symbol => new SchemaProperty(symbol, type, compilation, settings))),
        ];
        var winners = OnePer(OnePer(Declared, property => property.Name, "variable"), property => property.Symbol.Name, "member");
        var findings = winners.ToDictionary(property => property, property => property.Check().ToList());
        Findings.AddRange(findings.SelectMany(pair => pair.Value));
        Properties = [.. winners.Where(property => findings[property].All(finding => finding.Rule != Rules.InvalidSchema))];
        Marked = marked;
    }

    public IReadOnlyList<INamedTypeSymbol> Marked { get; }

    /// <summary>Every property, also those that are wrong or that another class overrides.</summary>
    public IReadOnlyList<SchemaProperty> Declared { get; }

    public IReadOnlyList<SchemaProperty> Properties { get; }

    public List<Finding> Findings { get; } = [];

    public static bool IsClient(INamedTypeSymbol type) => type.Marker("ClientSchema") is not null;

    public static List<INamedTypeSymbol> MarkedIn(Compilation compilation, IEnumerable<SyntaxTree> trees) =>
        [
            .. trees
                .SelectMany(tree =>
                    tree.GetRoot()
                        .DescendantNodes()
                        .OfType<TypeDeclarationSyntax>()
                        .Select(type => compilation.GetSemanticModel(tree).GetDeclaredSymbol(type))
                )
                .OfType<INamedTypeSymbol>()
                .Where(type => type.IsSchema())
                .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default),
        ];

    private static bool Same(ISymbol left, ISymbol right) =>
        SymbolEqualityComparer.Default.Equals(left.OriginalDefinition, right.OriginalDefinition);

    // What a server class inherits from a client class stays the client's.
    private static IEnumerable<IPropertySymbol> PropertiesOf(INamedTypeSymbol type) =>
        type.SelfAndBases()
            .TakeWhile(owner => !owner.IsSchema() || IsClient(owner) == IsClient(type))
            .Reverse()
            .SelectMany(owner => owner.GetMembers().OfType<IPropertySymbol>())
            .Where(property =>
                property
                    is {
                        IsStatic: false,
                        IsIndexer: false,
                        DeclaredAccessibility: Accessibility.Public or Accessibility.Internal,
                        GetMethod: not null,
                        SetMethod: not null
                    }
            )
            .GroupBy(property => property.Name)
            .Select(same => same.Last());

    private bool IsUsable(INamedTypeSymbol type)
    {
        var problem = type switch
        {
            _ when IsClient(type) && type.SelfAndBases().Any(owner => owner.Marker("ServerSchema") is not null) =>
                "is a client schema, and also is or derives from a server schema. Keep the two apart.",
            _ when type.SelfAndBases().FirstOrDefault(owner => owner.TypeKind != TypeKind.Error && owner.DeclaringSyntaxReferences.IsEmpty)
                    is { } compiled =>
                $"derives from {compiled.Name}, which is compiled already and so has lost its markers. Name the file of {compiled.Name} in an <EnvSchema> item instead.",
            _ when type.IsGenericType
                    || !type.IsVisibleInAssembly()
                    || !type.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty) =>
                "cannot be created. Make it a public or internal class without type parameters, with settable properties and a constructor that takes nothing.",
            _ => null,
        };
        var fixedMembers = type.SelfAndBases()
            .SelectMany(owner => owner.GetMembers())
            .OfType<IFieldSymbol>()
            .Where(field =>
                field is { IsStatic: false }
                && (
                    field.AssociatedSymbol is IPropertySymbol { SetMethod: null, DeclaredAccessibility: Accessibility.Public }
                    || field.DeclaredAccessibility == Accessibility.Public
                )
            )
            .Select(field => field.AssociatedSymbol ?? field)
            .Where(member => !member.DeclaringSyntaxReferences.IsEmpty);
        Findings.AddRange(
            problem is not null
                ? [Rules.InvalidSchema.At(type.Locations[0].ToPlace(), $"{type.Name} {problem}")]
                : fixedMembers.Select(member =>
                    Rules.InvalidSchema.At(
                        member.Locations[0].ToPlace(),
                        $"{member.Name} cannot be set, so it is no variable. Make it a property with {{ get; init; }}, or make it private."
                    )
                )
        );
        return problem is null;
    }

    private List<SchemaProperty> OnePer(IEnumerable<SchemaProperty> properties, Func<SchemaProperty, string> key, string what) =>
        [
            .. properties
                .GroupBy(key)
                .Select(same =>
                {
                    var (first, second) = (
                        same.OrderBy(property => property.Rank).First(),
                        same.OrderBy(property => property.Rank).Skip(1).FirstOrDefault()
                    );
                    if (second is not null && second.Rank == first.Rank && first.Place.Line > 0 && !Same(first.Symbol, second.Symbol))
                    {
                        Findings.Add(
                            second.Invalid(
                                $"The {what} {same.Key} is defined twice: here, and at {first.Place}. Remove one, or let this class derive from the other."
                            )
                        );
                    }
                    else if (second is not null && second.IsSecret && first.IsClient)
                    {
                        Findings.Add(
                            Rules.SecretOnClient.At(
                                first.Place,
                                $"{same.Key} is a client variable here, but a secret in {second.Owner.Name}. Give one of them another name."
                            )
                        );
                    }

                    return first;
                }),
        ];
}
