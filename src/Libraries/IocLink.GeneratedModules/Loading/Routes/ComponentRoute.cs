using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.GeneratedModules.Loading.Routes;

/// <summary>Learns from a .razor file what its class will be called, and the types of its parameters.</summary>
internal static class ComponentRoute
{
    public static Route Read(Route route, GenerationHost host)
    {
        var text = File.ReadAllText(route.File);
        if (Directives(text, "@page").Any())
        {
            throw route.Refuse(
                $"it has an @page line, but its path already makes it {route.Template}. Remove the line, or move the file out of the module."
            );
        }

        var className = Identifier(Path.GetFileNameWithoutExtension(route.File));
        var codeBehind = File.Exists(route.File + ".cs")
            ? SourceFiles.Parse(host, File.ReadAllText(route.File + ".cs")).GetRoot().DescendantNodes()
            : [];
        var properties = CodeBlocks(text)
            .SelectMany(block => block.Members)
            .Concat(codeBehind)
            .OfType<PropertyDeclarationSyntax>()
            .Where(property =>
                property
                    .AttributeLists.SelectMany(list => list.Attributes)
                    .Any(attribute => HandlerRoute.SimpleName(attribute.Name) is "Parameter" or "ParameterAttribute")
            )
            .ToList();

        Segment Typed(Segment segment)
        {
            var type = properties
                .FirstOrDefault(property => property.Identifier.ValueText.Equals(segment.Text, StringComparison.OrdinalIgnoreCase))
                ?.Type;
            return type is not null
                    ? segment.WithType(HandlerRoute.SimpleName(type))
                        ?? throw route.Refuse(
                            $"Blazor cannot read a {type} from [{(segment.IsCatchAll ? "..." : "")}{segment.Text}]. Make the parameter a string."
                        )
                : Directives(text, "@inherits").Any() ? segment
                : throw route.Refuse(
                    $"it has no parameter for [{segment.Text}]. Add [Parameter] public string {Core.CodeWriting.CSharpName.Pascal(segment.Text)} {{ get; set; }} to its @code."
                );
        }

        return route with
        {
            ClassName = className,
            Namespace = Directives(text, "@namespace").LastOrDefault() ?? NamespaceOf(Path.GetDirectoryName(route.File)!, host),
            Segments = [.. route.Segments.Select(segment => segment.IsParameter ? Typed(segment) : segment)],
        };
    }

    /// <summary>The other files that a component's route depends on, whether they exist or not.</summary>
    public static IEnumerable<string> CompanionsOf(string file, GenerationHost host)
    {
        yield return file + ".cs";
        for (
            var folder = Path.GetDirectoryName(file);
            folder?.Length >= host.ProjectDirectory.Length;
            folder = Path.GetDirectoryName(folder)
        )
        {
            yield return Path.Combine(folder, "_Imports.razor");
        }
    }

    private static IEnumerable<string> Directives(string text, string name) =>
        text.Split('\n', '\r')
            .Select(line => line.Trim())
            .Where(line => line.StartsWith(name + " ", StringComparison.Ordinal))
            .Select(line => line[name.Length..].Trim(' ', ';'));

    // The C# parser finds where each block ends.
    private static IEnumerable<ClassDeclarationSyntax> CodeBlocks(string text) =>
        text.Split(["@code", "@functions"], StringSplitOptions.None)
            .Skip(1)
            .Where(rest => rest.TrimStart().StartsWith('{'))
            .Select(rest => SyntaxFactory.ParseMemberDeclaration("class Block" + rest, consumeFullText: false))
            .OfType<ClassDeclarationSyntax>();

    // Razor's rule: the nearest _Imports.razor with a namespace, or else the project's, followed by the folders below it.
    private static string NamespaceOf(string folder, GenerationHost host)
    {
        var imports = Path.Combine(folder, "_Imports.razor");
        if (File.Exists(imports) && Directives(File.ReadAllText(imports), "@namespace").LastOrDefault() is { } named)
        {
            return named;
        }

        return
            Path.GetRelativePath(host.ProjectDirectory, folder) is "." or ['.', '.', ..] || Path.GetDirectoryName(folder) is not { } parent
            ? string.Join('.', host.RootNamespace.Split('.', StringSplitOptions.RemoveEmptyEntries).Select(Identifier))
            : $"{NamespaceOf(parent, host)}.{string.Join('.', Path.GetFileName(folder).Split('.', StringSplitOptions.RemoveEmptyEntries).Select(Identifier))}".TrimStart(
                '.'
            );
    }

    private static string Identifier(string name) =>
        (char.IsDigit(name[0]) ? "_" : "") + string.Concat(name.Select(c => SyntaxFacts.IsIdentifierPartCharacter(c) ? c : '_'));
}
