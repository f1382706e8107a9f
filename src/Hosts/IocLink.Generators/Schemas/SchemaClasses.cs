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
        Marked = MarkedIn(compilation, trees);
        if (Marked.Count == 0 && trees.Count > 0)
        {
            const string Message = "No class here is marked [ServerSchema] or [ClientSchema]. Mark one, or remove the file.";
            Findings.Add(Rules.InvalidSchema.At(new Place(trees[0].FilePath, 1, 1), Message));
        }

        Declared = ReadClasses(compilation, settings);
        var onePerVariable = OnePer(Declared, property => property.Name, "variable");
        var onePerMember = OnePer(onePerVariable, property => property.Symbol.Name, "member");
        Properties = KeepValid(onePerMember);
    }

    public IReadOnlyList<INamedTypeSymbol> Marked { get; }

    /// <summary>Every property, also those that are wrong or that another class overrides.</summary>
    public IReadOnlyList<SchemaProperty> Declared { get; }

    public IReadOnlyList<SchemaProperty> Properties { get; }

    public List<Finding> Findings { get; } = [];

    public static bool IsClient(INamedTypeSymbol type) => type.Marker("ClientSchema") is not null;

    public static List<INamedTypeSymbol> MarkedIn(Compilation compilation, IEnumerable<SyntaxTree> trees)
    {
        var marked = new List<INamedTypeSymbol>();
        foreach (var declaration in trees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<TypeDeclarationSyntax>()))
        {
            var symbol = compilation.GetSemanticModel(declaration.SyntaxTree).GetDeclaredSymbol(declaration);
            if (symbol is INamedTypeSymbol type && type.IsSchema())
            {
                marked.Add(type);
            }
        }

        // A partial class has several declarations.
        return [.. marked.Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)];
    }

    private static bool Same(ISymbol left, ISymbol right) =>
        SymbolEqualityComparer.Default.Equals(left.OriginalDefinition, right.OriginalDefinition);

    private static IEnumerable<IPropertySymbol> PropertiesOf(INamedTypeSymbol type)
    {
        // What a server class inherits from a client class stays the client's.
        var owners = type.SelfAndBases().TakeWhile(owner => !owner.IsSchema() || IsClient(owner) == IsClient(type));
        var basesFirst = owners.Reverse().SelectMany(owner => owner.GetMembers().OfType<IPropertySymbol>());
        return basesFirst.Where(IsVariable).GroupBy(property => property.Name).Select(same => same.Last());
    }

    private static bool IsVariable(IPropertySymbol property) =>
        property is { IsStatic: false, IsIndexer: false, GetMethod: not null, SetMethod: not null }
        && property.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal;

    /// <summary>Why the class cannot be a schema, or null.</summary>
    private static string? ProblemWith(INamedTypeSymbol type)
    {
        if (IsClient(type) && type.SelfAndBases().Any(owner => owner.Marker("ServerSchema") is not null))
        {
            return $"{type.Name} is a client schema, and also is or derives from a server schema. Keep the two apart.";
        }

        if (type.SelfAndBases().FirstOrDefault(IsCompiled) is { } compiled)
        {
            return $"{type.Name} derives from {compiled.Name}, which is compiled already and so has lost its markers. "
                + $"Name the file of {compiled.Name} in an <EnvSchema> item instead.";
        }

        if (!CanBeCreated(type))
        {
            return $"{type.Name} cannot be created. Make it a public or internal class without type parameters, "
                + "with settable properties and a constructor that takes nothing.";
        }

        return null;
    }

    private static bool IsCompiled(INamedTypeSymbol type) => type.TypeKind != TypeKind.Error && type.DeclaringSyntaxReferences.IsEmpty;

    private static bool CanBeCreated(INamedTypeSymbol type) =>
        !type.IsGenericType && type.IsVisibleInAssembly() && type.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty);

    /// <summary>Reports public fields and get-only auto-properties, which look like variables and would never be filled.</summary>
    private static IEnumerable<Finding> CheckFixedMembers(INamedTypeSymbol type)
    {
        foreach (var field in type.SelfAndBases().SelectMany(owner => owner.GetMembers().OfType<IFieldSymbol>()))
        {
            var member = field.AssociatedSymbol ?? field;
            if (field.IsStatic || member.DeclaringSyntaxReferences.IsEmpty)
            {
                continue;
            }

            var isGetOnly = member is IPropertySymbol { SetMethod: null, DeclaredAccessibility: Accessibility.Public };
            if (isGetOnly || field.DeclaredAccessibility == Accessibility.Public)
            {
                const string Remedy = "Make it a property with { get; init; }, or make it private.";
                var message = $"{member.Name} cannot be set, so it is not a variable. {Remedy}";
                yield return Rules.InvalidSchema.At(member.Locations[0].ToPlace(), message);
            }
        }
    }

    private static Finding? CheckClash(SchemaProperty winner, SchemaProperty loser, string name, string what)
    {
        var isTie = loser.Rank == winner.Rank && winner.Place.Line > 0;
        if (isTie && !Same(winner.Symbol, loser.Symbol))
        {
            var cause = $"The {what} {name} is defined twice: here, and at {winner.Place}.";
            return loser.Invalid($"{cause} Remove one, or let this class derive from the other.");
        }

        if (loser.IsSecret && winner.IsClient)
        {
            var cause = $"{name} is a client variable here, but a secret in {loser.Owner.Name}.";
            return Rules.SecretOnClient.At(winner.Place, $"{cause} Give one of them another name.");
        }

        return null;
    }

    private List<SchemaProperty> ReadClasses(Compilation compilation, SchemaSettings settings)
    {
        var properties = new List<SchemaProperty>();
        foreach (var type in Marked.Where(type => !type.IsAbstract && !IsBaseOfOther(type)))
        {
            if (ProblemWith(type) is { } problem)
            {
                Findings.Add(Rules.InvalidSchema.At(type.Locations[0].ToPlace(), problem));
                continue;
            }

            Findings.AddRange(CheckFixedMembers(type));
            properties.AddRange(PropertiesOf(type).Select(symbol => new SchemaProperty(symbol, type, compilation, settings)));
        }

        return properties;
    }

    // A class that another of its side derives from is a part of that one.
    private bool IsBaseOfOther(INamedTypeSymbol type)
    {
        var sameSide = Marked.Where(other => IsClient(other) == IsClient(type));
        return sameSide.SelectMany(other => other.SelfAndBases().Skip(1)).Any(parent => Same(parent, type));
    }

    private List<SchemaProperty> OnePer(IEnumerable<SchemaProperty> properties, Func<SchemaProperty, string> key, string what)
    {
        var winners = new List<SchemaProperty>();
        foreach (var same in properties.GroupBy(key))
        {
            var ranked = same.OrderBy(property => property.Rank).ToList();
            winners.Add(ranked[0]);
            if (ranked.Count > 1 && CheckClash(ranked[0], ranked[1], same.Key, what) is { } clash)
            {
                Findings.Add(clash);
            }
        }

        return winners;
    }

    private List<SchemaProperty> KeepValid(List<SchemaProperty> properties)
    {
        var valid = new List<SchemaProperty>();
        foreach (var property in properties)
        {
            var findings = PropertyChecks.Of(property);
            Findings.AddRange(findings);
            if (findings.All(finding => finding.Rule != Rules.InvalidSchema))
            {
                valid.Add(property);
            }
        }

        return valid;
    }
}
