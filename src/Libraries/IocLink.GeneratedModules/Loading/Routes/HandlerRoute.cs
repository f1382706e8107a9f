using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.GeneratedModules.Loading.Routes;

/// <summary>Finds a C# file's handlers: the static methods that are named after HTTP verbs.</summary>
internal static class HandlerRoute
{
    private static readonly string[] Verbs = ["Get", "Post", "Put", "Patch", "Delete"];

    public static Route Read(Route route, GenerationHost host)
    {
        var methods = SourceFiles
            .Parse(host, File.ReadAllText(route.File), route.File)
            .GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<TypeDeclarationSyntax>()
            .Where(type => type.TypeParameterList is null && !type.Modifiers.Any(SyntaxKind.FileKeyword))
            .SelectMany(type => type.Members)
            .OfType<MethodDeclarationSyntax>()
            .Where(method =>
                VerbOf(method) is not null
                && method.Modifiers.Any(SyntaxKind.StaticKeyword)
                && (method.Modifiers.Any(SyntaxKind.PublicKeyword) || method.Modifiers.Any(SyntaxKind.InternalKeyword))
            )
            .ToList();
        if (methods.Select(method => method.Parent).Distinct().ToList() is not [TypeDeclarationSyntax owner])
        {
            throw route.Refuse(
                $"it needs one class with public static methods named {string.Join(", ", Verbs)}. If it is a helper, start its name with _."
            );
        }

        if (
            methods
                .GroupBy(VerbOf)
                .FirstOrDefault(same => same.Count() > 1)
                ?.Select(method => SourceFiles.PlaceOf(method.Identifier.GetLocation()))
                .ToList()
            is [var first, var second, ..]
        )
        {
            throw new FindingException(
                Rules.EntryClash.At(
                    second,
                    $"This method and the one at {first} handle the same verb of {route.Template}. Remove or rename one."
                )
            );
        }

        var parameters = methods
            .SelectMany(method => method.ParameterList.Parameters)
            .Where(parameter => parameter.Type is not null)
            .ToLookup(parameter => parameter.Identifier.ValueText, StringComparer.OrdinalIgnoreCase);
        return route with
        {
            Namespace = string.Join(
                '.',
                owner.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(space => space.Name.ToString())
            ),
            ClassName = owner.Identifier.Text,
            Handlers = [.. methods.Select(method => (VerbOf(method)!, method.Identifier.Text))],
            Segments =
            [
                .. route.Segments.Select(segment => segment.IsParameter ? AsTakenBy([.. parameters[segment.Text]], segment) : segment),
            ],
        };
    }

    /// <summary><c>System.Guid?</c> gives <c>Guid</c>.</summary>
    public static string SimpleName(TypeSyntax type) =>
        type switch
        {
            NullableTypeSyntax nullable => SimpleName(nullable.ElementType),
            QualifiedNameSyntax qualified => SimpleName(qualified.Right),
            _ => type.ToString(),
        };

    private static Segment AsTakenBy(List<ParameterSyntax> parameters, Segment segment)
    {
        // Minimal APIs parse more types than routing has constraints for. Those are text in a link, as are types that the verbs disagree on.
        var typed = parameters.Select(parameter => segment.WithType(SimpleName(parameter.Type!))).Distinct().ToList() is [{ } agreed]
            ? agreed
            : segment;

        // They answer 400 to an empty catch-all, unless its parameter is optional.
        return typed with
        {
            IsOptional =
                segment.IsCatchAll && parameters.All(parameter => parameter.Type is NullableTypeSyntax || parameter.Default is not null),
        };
    }

    private static string? VerbOf(MethodDeclarationSyntax method) =>
        Verbs.FirstOrDefault(verb => method.Identifier.ValueText == verb || method.Identifier.ValueText == verb + "Async");
}
