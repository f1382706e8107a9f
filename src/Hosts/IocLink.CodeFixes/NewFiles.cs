using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.CodeFixes;

/// <summary>Adds a file for a type to a project.</summary>
internal static class NewFiles
{
    public static Document Add(Project project, INamedTypeSymbol type, string code)
    {
        var options = (CSharpParseOptions)project.ParseOptions!;
        var text = InNamespace(code, type.ContainingNamespace, options.LanguageVersion);
        var root = SyntaxFactory.ParseCompilationUnit(text + "\n", options: options).ToTidy();
        var name = UnusedName(project, type.Name);
        var folder = Path.GetDirectoryName(project.FilePath) ?? "";
        return project.AddDocument(name, root, filePath: Path.Combine(folder, name));
    }

    private static string InNamespace(string code, INamespaceSymbol space, LanguageVersion language)
    {
        if (space.IsGlobalNamespace)
        {
            return code;
        }

        if (language >= LanguageVersion.CSharp10)
        {
            return $"namespace {space};\n\n{code}";
        }

        return $"namespace {space}\n{{\n{code}\n}}";
    }

    private static string UnusedName(Project project, string typeName)
    {
        var taken = new HashSet<string>(project.Documents.Select(document => document.Name), StringComparer.OrdinalIgnoreCase);
        var name = $"{typeName}.cs";
        for (var number = 2; taken.Contains(name); number++)
        {
            name = $"{typeName}.{number}.cs";
        }

        return name;
    }
}
