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
        var members = new List<ISymbol>();
        foreach (var namesakes in FindMembers(request, compilation, files).GroupBy(member => member.Name))
        {
            members.AddRange(WithoutClashes(request, namesakes, findings));
        }

        var code = new CodeWriter();
        code.Summary($"The module {request.Module}.");
        code.Block(request.ClassHeader, () =>
        {
            foreach (var member in members)
            {
                code.Line();
                code.Line(Forwarder.Of(member));
            }
        });
        return code.ToString();
    }

    private static IEnumerable<ISymbol> FindMembers(GenerationRequest request, Compilation compilation, IReadOnlyList<SyntaxTree> files)
    {
        var types = FolderTypes.In(compilation, files).Where(type => IsReachable(type, request));
        var members = types.SelectMany(type => type.GetMembers()).Where(CanForward);

        // A partial type may have parts outside the folder.
        var inFolder = new HashSet<SyntaxTree?>(files);
        return members.Where(member => inFolder.Contains(member.Locations[0].SourceTree));
    }

    private static bool IsReachable(INamedTypeSymbol type, GenerationRequest request)
    {
        if (request.IsPublic && type.DeclaredAccessibility != Accessibility.Public)
        {
            return false;
        }

        return type is { ContainingType: null, IsGenericType: false, IsFileLocal: false };
    }

    private static bool CanForward(ISymbol member)
    {
        if (member is not { IsStatic: true, DeclaredAccessibility: Accessibility.Public })
        {
            return false;
        }

        if (member.IsAbstract || member.IsVirtual || member.IsImplicitlyDeclared)
        {
            return false;
        }

        return member is IMethodSymbol { MethodKind: MethodKind.Ordinary } or IPropertySymbol or IFieldSymbol or IEventSymbol;
    }

    private static List<ISymbol> WithoutClashes(GenerationRequest request, IEnumerable<ISymbol> namesakes, List<Finding> findings)
    {
        var accepted = new List<ISymbol>();
        foreach (var member in namesakes)
        {
            if (member.Name == request.ClassName)
            {
                var cause = $"{member} has the name of the class of {request.Module}, which C# does not allow.";
                findings.Add(Rules.EntryClash.At(member.Place(), $"{cause} Rename one of them."));
            }
            else if (accepted.Find(other => !AreOverloads(member, other)) is { } other)
            {
                var cause = $"{member} and {other} at {other.Place()} would both be {request.ClassName}.{member.Name} in {request.Module}.";
                findings.Add(Rules.EntryClash.At(member.Place(), $"{cause} Rename one, or make it internal."));
            }
            else
            {
                accepted.Add(member);
            }
        }

        return accepted;
    }

    private static bool AreOverloads(ISymbol left, ISymbol right)
    {
        if (left is not IMethodSymbol first || right is not IMethodSymbol second)
        {
            return false;
        }

        if (first.Arity != second.Arity)
        {
            return true;
        }

        // The names of type parameters make no difference.
        if (first.Arity > 0)
        {
            second = second.Construct([.. first.TypeParameters]);
        }

        return !first.Parameters.Select(OverloadKey).SequenceEqual(second.Parameters.Select(OverloadKey));
    }

    // C# cannot overload on ref against out, on nullability, or on the names in a tuple.
    private static string OverloadKey(IParameterSymbol parameter)
    {
        var format = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.ExpandValueTuple);
        var parts = parameter.Type.ToDisplayParts(format).Select(part => part.Symbol is IDynamicTypeSymbol ? "object" : part.ToString());
        var isByReference = parameter.RefKind != RefKind.None;
        return $"{isByReference} {string.Concat(parts)}";
    }
}
