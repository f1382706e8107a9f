using IocLink.Checking.Symbols;
using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.GeneratedModules;

/// <summary>The <c>registry</c> kind: makes each of a folder's implementations of an interface, by name.</summary>
internal static class RegistryKind
{
    private const string Generic = "global::System.Collections.Generic";

    public static string Write(GenerationRequest request, Compilation compilation, IReadOnlyList<SyntaxTree> files, List<Finding> findings)
    {
        var types = FolderTypes.In(compilation, files).ToList();
        if (RegistryInterface.Find(request, compilation, types, findings) is not { } contract)
        {
            return "";
        }

        var implementations = types.Where(type => type.IsConcreteImplementationOf(contract));
        var entries = SortedEntries(request, compilation, implementations, findings);
        var code = new CodeWriter();
        code.Summary($"The module {request.Module}.");
        code.Block(request.ClassHeader, () => WriteMembers(code, request, CSharpText.Type(contract), entries));
        return code.ToString();
    }

    private static List<INamedTypeSymbol> SortedEntries(
        GenerationRequest request,
        Compilation compilation,
        IEnumerable<INamedTypeSymbol> implementations,
        List<Finding> findings
    )
    {
        var entries = new SortedDictionary<string, INamedTypeSymbol>(StringComparer.OrdinalIgnoreCase);
        foreach (var type in implementations)
        {
            if (!CanCreate(type, compilation))
            {
                const string Remedy =
                    "Make it public or internal, with a constructor that needs no arguments and no required members, "
                    + "or move it out of the module's Files.";
                findings.Add(Rules.UnusableEntry.At(type.Place(), $"{request.Module} cannot create {type}. {Remedy}"));
            }
            else if (entries.TryGetValue(type.Name, out var other))
            {
                var cause = $"{type} and {other} at {other.Place()} would both be called {type.Name} in {request.Module}.";
                findings.Add(Rules.EntryClash.At(type.Place(), $"{cause} Rename one of them."));
            }
            else
            {
                entries[type.Name] = type;
            }
        }

        return [.. entries.Values];
    }

    private static bool CanCreate(INamedTypeSymbol type, Compilation compilation)
    {
        if (type.IsRefLikeType || type.IsFileLocal)
        {
            return false;
        }

        return type.InstanceConstructors.Any(constructor => CanCallWithNothing(constructor, compilation));
    }

    private static bool CanCallWithNothing(IMethodSymbol constructor, Compilation compilation)
    {
        if (!compilation.IsSymbolAccessibleWithin(constructor, compilation.Assembly))
        {
            return false;
        }

        if (!constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams))
        {
            return false;
        }

        return constructor.Has("SetsRequiredMembers") || !HasRequiredMembers(constructor.ContainingType);
    }

    private static bool HasRequiredMembers(INamedTypeSymbol type)
    {
        var members = type.SelfAndBases().SelectMany(owner => owner.GetMembers());
        return members.Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });
    }

    private static void WriteMembers(CodeWriter code, GenerationRequest request, string contract, List<INamedTypeSymbol> entries)
    {
        code.Summary("The names of the types, sorted.");
        code.Line($"public static {Generic}.IReadOnlyList<string> Names =>");
        WriteList(code, entries.Select(type => CSharpLiteral.Of(type.Name)));
        code.Line();

        code.Summary("A new instance of each type, in the order of their names.");
        code.Line($"public static {Generic}.IReadOnlyList<{contract}> CreateAll() =>");
        WriteList(code, entries.Select(Creation));
        code.Line();

        code.Summary("A new instance of the type with this name, whatever its case, or null if there is none.");
        code.Block($"public static {contract}? TryCreate(string name)", () => WriteLookup(code, entries));
        code.Line();

        var message = $$"""{{request.Module}} has no '{name}'. It has: {string.Join(", ", Names)}.""";
        code.Summary("A new instance of the type with this name, whatever its case.");
        code.Line($"public static {contract} Create(string name) => TryCreate(name)");
        code.Line($"    ?? throw new {Generic}.KeyNotFoundException($\"{message}\");");
    }

    private static void WriteList(CodeWriter code, IEnumerable<string> items)
    {
        code.Line("[");
        foreach (var item in items)
        {
            code.Line($"    {item},");
        }

        code.Line("];");
    }

    private static void WriteLookup(CodeWriter code, List<INamedTypeSymbol> entries)
    {
        foreach (var type in entries)
        {
            var isNamed = $"string.Equals(name, {CSharpLiteral.Of(type.Name)}, global::System.StringComparison.OrdinalIgnoreCase)";
            code.Line($"if ({isNamed}) return {Creation(type)};");
        }

        code.Line("return null;");
    }

    private static string Creation(INamedTypeSymbol type) => $"new {CSharpText.Type(type)}()";
}
