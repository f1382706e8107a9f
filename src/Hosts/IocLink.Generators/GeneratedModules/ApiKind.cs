using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.GeneratedModules;

/// <summary>The <c>api</c> kind: one class that forwards to the public static members of a folder.</summary>
internal static class ApiKind
{
    public static string Write(GenerationRequest request, Compilation compilation, IReadOnlyList<SyntaxTree> files, List<Finding> findings)
    {
        var inFolder = new HashSet<SyntaxTree?>(files);
        var members = FolderTypes
            .In(compilation, files)
            .Where(type =>
                type is { ContainingType: null, IsGenericType: false, IsFileLocal: false }
                && (!request.IsPublic || type.DeclaredAccessibility == Accessibility.Public)
            )
            .SelectMany(type => type.GetMembers())
            .Where(member =>
                member
                    is {
                            IsStatic: true,
                            IsAbstract: false,
                            IsVirtual: false,
                            IsImplicitlyDeclared: false,
                            DeclaredAccessibility: Accessibility.Public
                        }
                        and (IMethodSymbol { MethodKind: MethodKind.Ordinary } or IPropertySymbol or IFieldSymbol or IEventSymbol)
                && inFolder.Contains(member.Locations[0].SourceTree)
            );

        var accepted = new List<ISymbol>();
        foreach (var namesakes in members.GroupBy(member => member.Name))
        {
            var start = accepted.Count;
            foreach (var member in namesakes)
            {
                if (member.Name == request.ClassName)
                {
                    findings.Add(
                        Rules.EntryClash.At(
                            member.Place(),
                            $"{member} has the name of the class of {request.Module}, which C# does not allow. Rename one of them."
                        )
                    );
                }
                else if (accepted.Skip(start).FirstOrDefault(other => Clash(member, other)) is { } other)
                {
                    findings.Add(
                        Rules.EntryClash.At(
                            member.Place(),
                            $"{member} and {other} at {other.Place()} would both be {request.ClassName}.{member.Name} in {request.Module}. Rename one, or make it internal."
                        )
                    );
                }
                else
                {
                    accepted.Add(member);
                }
            }
        }

        var code = new CodeWriter();
        return code.Summary($"The module {request.Module}.")
            .Block(request.ClassHeader, () => accepted.ForEach(member => code.Line().Line(Forwarder.Of(member))))
            .ToString();
    }

    private static bool Clash(ISymbol left, ISymbol right) =>
        left is not IMethodSymbol first
        || right is not IMethodSymbol second
        || (
            first.Arity == second.Arity
            && first
                .Parameters.Select(Key)
                .SequenceEqual((first.Arity == 0 ? second : second.Construct([.. first.TypeParameters])).Parameters.Select(Key))
        );

    // C# cannot overload on ref against out, on nullability, or on the names in a tuple.
    private static string Key(IParameterSymbol parameter) =>
        $"{parameter.RefKind != RefKind.None} "
        + string.Concat(
            parameter
                .Type.ToDisplayParts(
                    SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.ExpandValueTuple)
                )
                .Select(part => part.Symbol is IDynamicTypeSymbol ? "object" : part.ToString())
        );
}
