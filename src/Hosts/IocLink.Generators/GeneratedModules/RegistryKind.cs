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
        if (FindInterface(request, compilation, types, findings) is not { } contract)
        {
            return "";
        }

        var entries = new SortedDictionary<string, INamedTypeSymbol>(StringComparer.OrdinalIgnoreCase);
        foreach (
            var type in types.Where(type =>
                type is { IsAbstract: false, IsGenericType: false } && type.AllInterfaces.Contains(contract, SymbolEqualityComparer.Default)
            )
        )
        {
            if (!CanCreate(type, compilation))
            {
                findings.Add(
                    Rules.UnusableEntry.At(
                        type.Place(),
                        $"{request.Module} cannot create {type}. Make it public or internal, with a constructor that needs no arguments and no required members, or move it out of the module's Files."
                    )
                );
            }
            else if (entries.TryGetValue(type.Name, out var other))
            {
                findings.Add(
                    Rules.EntryClash.At(
                        type.Place(),
                        $"{type} and {other} at {other.Place()} would both be called {type.Name} in {request.Module}. Rename one of them."
                    )
                );
            }
            else
            {
                entries[type.Name] = type;
            }
        }

        return Write(request, CSharpText.Type(contract), [.. entries.Values]);
    }

    private static string Write(GenerationRequest request, string contract, List<INamedTypeSymbol> entries)
    {
        var code = new CodeWriter();
        static string List(IEnumerable<string> items) => $"\n[\n{string.Concat(items.Select(item => $"    {item},\n"))}];";
        return code.Summary($"The module {request.Module}.")
            .Block(request.ClassHeader, () =>
            {
                code.Summary("The names of the types, sorted.")
                    .Line(
                        $"public static {Generic}.IReadOnlyList<string> Names =>{List(entries.Select(type => CSharpLiteral.Of(type.Name)))}"
                    )
                    .Line();
                code.Summary("A new instance of each type, in the order of their names.")
                    .Line(
                        $"public static {Generic}.IReadOnlyList<{contract}> CreateAll() =>{List(entries.Select(type => $"new {CSharpText.Type(type)}()"))}"
                    )
                    .Line();
                code.Summary("A new instance of the type with this name, whatever its case, or null if there is none.")
                    .Block($"public static {contract}? TryCreate(string name)", () =>
                    {
                        entries.ForEach(type =>
                            code.Line(
                                $"if (string.Equals(name, {CSharpLiteral.Of(type.Name)}, global::System.StringComparison.OrdinalIgnoreCase)) return new {CSharpText.Type(type)}();"
                            )
                        );
                        code.Line("return null;");
                    });
                code.Line()
                    .Summary("A new instance of the type with this name, whatever its case.")
                    .Line($"public static {contract} Create(string name) => TryCreate(name)")
                    .Line(
                        $$"""    ?? throw new {{Generic}}.KeyNotFoundException($"{{request.Module}} has no '{name}'. It has: {string.Join(", ", Names)}.");"""
                    );
            })
            .ToString();
    }

    private static bool CanCreate(INamedTypeSymbol type, Compilation compilation) =>
        !type.IsRefLikeType
        && !type.IsFileLocal
        && type.InstanceConstructors.Any(constructor =>
            compilation.IsSymbolAccessibleWithin(constructor, compilation.Assembly)
            && constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams)
            && (
                constructor.Has("SetsRequiredMembers")
                || !type.SelfAndBases()
                    .SelectMany(owner => owner.GetMembers())
                    .Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true })
            )
        );

    private static INamedTypeSymbol? FindInterface(
        GenerationRequest request,
        Compilation compilation,
        List<INamedTypeSymbol> types,
        List<Finding> findings
    )
    {
        var name = request.Query.TryGetValue("interface", out var text) ? text.Replace(" ", "") : "";
        var implemented = types.SelectMany(type => type.AllInterfaces).Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default).ToList();
        bool IsNamed(INamedTypeSymbol type) =>
            type.TypeKind == TypeKind.Interface
            && (
                type.ToDisplayString().Replace(" ", "") == name
                || type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat).Replace(" ", "") == name
            );

        // A folder that is still empty implements nothing, but its interface exists.
        var matches = implemented.Where(IsNamed).ToList() is { Count: > 0 } used
            ? used
            :
            [
                .. compilation
                    .GetSymbolsWithName(name.Split('.').Last(), SymbolFilter.Type)
                    .OfType<INamedTypeSymbol>()
                    .Union<INamedTypeSymbol>(compilation.GetTypesByMetadataName(name), SymbolEqualityComparer.Default)
                    .Where(IsNamed),
            ];
        if (matches is [var only] && (!request.IsPublic || only.DeclaredAccessibility == Accessibility.Public))
        {
            return only;
        }

        var candidates = Wording.List((matches.Count > 0 ? matches : implemented).Select(type => type.ToDisplayString()));
        findings.Add(
            Rules.MalformedModule.At(
                request.Place,
                matches.Count switch
                {
                    0 =>
                        $"{request.Module} {(name.Length > 0 ? $"names the interface '{name}', which was not found" : "names no interface")}. Write Query=\"interface=Full.Name\"."
                            + CSharpText.If(candidates.Length > 0, $" Its types implement {candidates}."),
                    1 => $"{request.Module} is public, but its interface {candidates} is not. Make the interface public.",
                    _ => $"{request.Module} names the interface '{name}', which could be any of {candidates}. Write its full name.",
                }
            )
        );
        return null;
    }
}
