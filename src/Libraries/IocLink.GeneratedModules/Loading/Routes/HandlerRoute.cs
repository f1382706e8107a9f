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
        var methods = FindHandlers(SourceFiles.Parse(host, File.ReadAllText(route.File), route.File));
        var owners = methods.Select(method => method.Parent).Distinct().ToList();
        if (owners is not [TypeDeclarationSyntax owner])
        {
            var cause = $"it needs one class with public static methods named {string.Join(", ", Verbs)}.";
            throw route.Refuse($"{cause} If it is a helper, start its name with _.");
        }

        RequireOneMethodPerVerb(route, methods);
        var parameters = methods.SelectMany(method => method.ParameterList.Parameters).ToList();
        var namespaces = owner.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse();
        return route with
        {
            Namespace = string.Join('.', namespaces.Select(space => space.Name.ToString())),
            ClassName = owner.Identifier.Text,
            Handlers = [.. methods.Select(method => (VerbOf(method)!, method.Identifier.Text))],
            Segments = [.. route.Segments.Select(segment => AsTakenBy(parameters, segment))],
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

    private static List<MethodDeclarationSyntax> FindHandlers(SyntaxTree file)
    {
        var outline = file.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax);
        var types = outline.OfType<TypeDeclarationSyntax>().Where(CanHoldHandlers);
        return [.. types.SelectMany(type => type.Members).OfType<MethodDeclarationSyntax>().Where(IsHandler)];
    }

    private static bool CanHoldHandlers(TypeDeclarationSyntax type) =>
        type.TypeParameterList is null && !type.Modifiers.Any(SyntaxKind.FileKeyword);

    private static bool IsHandler(MethodDeclarationSyntax method)
    {
        var isAccessible = method.Modifiers.Any(SyntaxKind.PublicKeyword) || method.Modifiers.Any(SyntaxKind.InternalKeyword);
        return isAccessible && method.Modifiers.Any(SyntaxKind.StaticKeyword) && VerbOf(method) is not null;
    }

    private static void RequireOneMethodPerVerb(Route route, List<MethodDeclarationSyntax> methods)
    {
        foreach (var sameVerb in methods.GroupBy(VerbOf))
        {
            var places = sameVerb.Select(method => SourceFiles.PlaceOf(method.Identifier.GetLocation())).ToList();
            if (places is [var first, var second, ..])
            {
                var message = $"This method and the one at {first} handle the same verb of {route.Template}. Remove or rename one.";
                throw new FindingException(Rules.EntryClash.At(second, message));
            }
        }
    }

    private static Segment AsTakenBy(List<ParameterSyntax> handlerParameters, Segment segment)
    {
        if (!segment.IsParameter)
        {
            return segment;
        }

        var parameters = handlerParameters.Where(parameter => Receives(parameter, segment)).ToList();

        // Minimal APIs parse more types than routing has constraints for.
        // Those are text in a link, as are types that the verbs disagree on.
        var choices = parameters.Select(parameter => segment.WithType(SimpleName(parameter.Type!))).Distinct().ToList();
        var typed = choices is [{ } agreed] ? agreed : segment;

        // They answer 400 to an empty catch-all, unless its parameter is optional.
        return typed with
        {
            IsOptional = segment.IsCatchAll && parameters.All(IsOptional),
        };
    }

    private static bool Receives(ParameterSyntax parameter, Segment segment) =>
        parameter.Type is not null && parameter.Identifier.ValueText.Equals(segment.Text, StringComparison.OrdinalIgnoreCase);

    private static bool IsOptional(ParameterSyntax parameter) => parameter.Type is NullableTypeSyntax || parameter.Default is not null;

    private static string? VerbOf(MethodDeclarationSyntax method) =>
        Verbs.FirstOrDefault(verb => method.Identifier.ValueText == verb || method.Identifier.ValueText == verb + "Async");
}
