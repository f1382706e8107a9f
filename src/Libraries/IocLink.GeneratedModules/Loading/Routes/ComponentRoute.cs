using IocLink.Core.CodeWriting;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.GeneratedModules.Loading.Routes;

/// <summary>Learns from a .razor file what its class will be called, and the types of its parameters.</summary>
internal static class ComponentRoute
{
    private const string ImportsFile = "_Imports.razor";

    public static Route Read(Route route, GenerationHost host)
    {
        var text = File.ReadAllText(route.File);
        if (Directives(text, "@page").Any())
        {
            var cause = $"it has an @page line, but its path already makes it {route.Template}.";
            throw route.Refuse($"{cause} Remove the line, or move the file out of the module.");
        }

        var parameters = FindParameters(route.File, text, host);
        var hasBaseClass = Directives(text, "@inherits").Any();
        return route with
        {
            ClassName = Identifier(Path.GetFileNameWithoutExtension(route.File)),
            Namespace = DeclaredNamespace(text) ?? NamespaceOf(Path.GetDirectoryName(route.File)!, host),
            Segments = [.. route.Segments.Select(segment => AsTakenBy(parameters, segment, route, hasBaseClass))],
        };
    }

    /// <summary>The other files that a component's route depends on, whether they exist or not.</summary>
    public static IEnumerable<string> CompanionsOf(string file, GenerationHost host)
    {
        yield return CodeBehindOf(file);

        var folder = Path.GetDirectoryName(file);
        while (folder is not null && folder.Length >= host.ProjectDirectory.Length)
        {
            yield return Path.Combine(folder, ImportsFile);
            folder = Path.GetDirectoryName(folder);
        }
    }

    private static string CodeBehindOf(string file) => file + ".cs";

    private static List<PropertyDeclarationSyntax> FindParameters(string file, string text, GenerationHost host)
    {
        var nodes = new List<SyntaxNode>(CodeBlocks(text).SelectMany(block => block.Members));
        if (File.Exists(CodeBehindOf(file)))
        {
            var codeBehind = SourceFiles.Parse(host, File.ReadAllText(CodeBehindOf(file)));
            nodes.AddRange(codeBehind.GetRoot().DescendantNodes());
        }

        return [.. nodes.OfType<PropertyDeclarationSyntax>().Where(IsParameter)];
    }

    private static bool IsParameter(PropertyDeclarationSyntax property)
    {
        var attributes = property.AttributeLists.SelectMany(list => list.Attributes);
        return attributes.Any(attribute => HandlerRoute.SimpleName(attribute.Name) is "Parameter" or "ParameterAttribute");
    }

    private static Segment AsTakenBy(List<PropertyDeclarationSyntax> parameters, Segment segment, Route route, bool hasBaseClass)
    {
        if (!segment.IsParameter)
        {
            return segment;
        }

        var parameter = parameters.Find(property => property.Identifier.ValueText.Equals(segment.Text, StringComparison.OrdinalIgnoreCase));
        if (parameter is null)
        {
            // The base class may have it.
            if (hasBaseClass)
            {
                return segment;
            }

            var remedy = $"Add [Parameter] public string {CSharpName.Pascal(segment.Text)} {{ get; set; }} to its @code.";
            throw route.Refuse($"it has no parameter for [{segment.Text}]. {remedy}");
        }

        if (segment.WithType(HandlerRoute.SimpleName(parameter.Type)) is not { } typed)
        {
            var written = segment.IsCatchAll ? $"[...{segment.Text}]" : $"[{segment.Text}]";
            throw route.Refuse($"Blazor cannot read a {parameter.Type} from {written}. Make the parameter a string.");
        }

        return typed;
    }

    private static string? DeclaredNamespace(string text) => Directives(text, "@namespace").LastOrDefault();

    private static IEnumerable<string> Directives(string text, string name) =>
        text.Split('\n', '\r')
            .Select(line => line.Trim())
            .Where(line => line.StartsWith(name + " ", StringComparison.Ordinal))
            .Select(line => line[name.Length..].Trim(' ', ';'));

    // The C# parser finds where each block ends.
    private static IEnumerable<ClassDeclarationSyntax> CodeBlocks(string text)
    {
        var afterKeywords = text.Split(["@code", "@functions"], StringSplitOptions.None).Skip(1);
        return afterKeywords
            .Where(rest => rest.TrimStart().StartsWith('{'))
            .Select(rest => SyntaxFactory.ParseMemberDeclaration("class Block" + rest, consumeFullText: false))
            .OfType<ClassDeclarationSyntax>();
    }

    // Razor's rule: the nearest _Imports.razor with a namespace, or else the project's, followed by the folders below it.
    private static string NamespaceOf(string folder, GenerationHost host)
    {
        var imports = Path.Combine(folder, ImportsFile);
        if (File.Exists(imports) && DeclaredNamespace(File.ReadAllText(imports)) is { } declared)
        {
            return declared;
        }

        var isBelowProject = Path.GetRelativePath(host.ProjectDirectory, folder) is not ("." or ['.', '.', ..]);
        if (isBelowProject && Path.GetDirectoryName(folder) is { } parent)
        {
            return $"{NamespaceOf(parent, host)}.{DottedIdentifier(Path.GetFileName(folder))}".TrimStart('.');
        }

        return DottedIdentifier(host.RootNamespace);
    }

    private static string DottedIdentifier(string name) =>
        string.Join('.', name.Split('.', StringSplitOptions.RemoveEmptyEntries).Select(Identifier));

    private static string Identifier(string name)
    {
        var identifier = string.Concat(name.Select(c => SyntaxFacts.IsIdentifierPartCharacter(c) ? c : '_'));
        return char.IsDigit(name[0]) ? "_" + identifier : identifier;
    }
}
