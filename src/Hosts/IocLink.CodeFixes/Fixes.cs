using IocLink.Analyzers.Plugins;
using IocLink.Checking;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;

namespace IocLink.CodeFixes;

/// <summary>What the fixes share.</summary>
internal static class Fixes
{
    /// <summary>A diagnostic carries only text, so a fix asks the checker again for the symbols.</summary>
    public static async Task<List<PluginMismatch>> MismatchesAsync(Project project, CancellationToken cancellation)
    {
        var compilation = await project.GetCompilationAsync(cancellation).ConfigureAwait(false);
        return [.. PluginCheck.Run(compilation!, project.AnalyzerOptions.AdditionalFiles, cancellation)];
    }

    /// <summary>Only those of the diagnostic's module.</summary>
    public static async Task<List<Mismatch>> MismatchesAsync(Project project, Diagnostic diagnostic, CancellationToken cancellation)
    {
        var module = diagnostic.Properties[PluginAnalyzer.ModuleProperty];
        var all = await MismatchesAsync(project, cancellation).ConfigureAwait(false);
        return [.. all.Where(found => found.Module.Text == module).Select(found => found.Mismatch)];
    }

    /// <summary>Parses inside a type, since constructors and extension blocks mean something else outside one.</summary>
    public static MemberDeclarationSyntax ParseMember(string text, INamedTypeSymbol owner, Project project)
    {
        var keyword = owner.TypeKind == TypeKind.Enum ? "enum" : "class";
        var options = (CSharpParseOptions?)project.ParseOptions;
        var holder = SyntaxFactory.ParseCompilationUnit($"{keyword} @{owner.Name} {{\n{text}\n}}", options: options).Members[0];
        return holder.ChildNodes().OfType<MemberDeclarationSyntax>().First().ToTidy();
    }

    public static T ToTidy<T>(this T node)
        where T : SyntaxNode =>
        node.WithAdditionalAnnotations(Formatter.Annotation, Simplifier.Annotation, Simplifier.AddImportsAnnotation);

    /// <summary>Trades the qualified names of new code for using directives.</summary>
    public static async Task<Document> TidyAsync(Document document, CancellationToken cancellation)
    {
        document = await ImportAdder
            .AddImportsAsync(document, Simplifier.AddImportsAnnotation, cancellationToken: cancellation)
            .ConfigureAwait(false);
        document = await Simplifier.ReduceAsync(document, Simplifier.Annotation, cancellationToken: cancellation).ConfigureAwait(false);
        return await Formatter.FormatAsync(document, Formatter.Annotation, cancellationToken: cancellation).ConfigureAwait(false);
    }

    /// <summary>The symbol's declaration in a file that a person wrote.</summary>
    public static (Document Document, SyntaxNode Node)? WrittenDeclaration(ISymbol symbol, Project project, CancellationToken cancellation)
    {
        foreach (var reference in symbol.DeclaringSyntaxReferences)
        {
            if (project.GetDocument(reference.SyntaxTree) is { } document and not SourceGeneratedDocument)
            {
                return (document, reference.GetSyntax(cancellation));
            }
        }

        return null;
    }

    public static CodeAction Action(string title, Func<CancellationToken, Task<Solution>> change) =>
        CodeAction.Create(title, change, equivalenceKey: title);
}
