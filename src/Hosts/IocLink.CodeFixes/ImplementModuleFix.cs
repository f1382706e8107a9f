using System.Collections.Immutable;
using System.Composition;
using IocLink.Analyzers.Plugins;
using IocLink.Checking;
using IocLink.Checking.Symbols;
using IocLink.CodeFixes.Writing;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.CodeFixes;

/// <summary>"Implement @plugin1": writes every type and member that the plugin lacks.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ImplementModuleFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Rules.MissingType.Id, Rules.MissingMember.Id];

    /// <summary>None: one use already fixes all, and <c>dotnet format</c> must not fill a plugin with stubs.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var module in context.Diagnostics.GroupBy(diagnostic => diagnostic.Properties[PluginAnalyzer.ModuleProperty]))
        {
            context.RegisterCodeFix(
                Fixes.Action($"Implement {module.Key}", cancellation =>
                    ImplementAsync(context.Document.Project, module.First(), cancellation)
                ),
                module
            );
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> ImplementAsync(Project original, Diagnostic diagnostic, CancellationToken cancellation)
    {
        var missing = (await Fixes.MismatchesAsync(original, diagnostic, cancellation).ConfigureAwait(false))
            .Select(found => found.Mismatch)
            .Where(mismatch => mismatch.Found is null)
            .ToList();
        var project = original;
        var changed = new List<DocumentId>();
        void AddFile(INamedTypeSymbol type, string code)
        {
            var document = NewDocument(project, type, code);
            changed.Add(document.Id);
            project = document.Project;
        }

        foreach (var type in missing.Where(mismatch => mismatch.Owner is null).Select(mismatch => (INamedTypeSymbol)mismatch.Declared))
        {
            AddFile(type, TypeWriter.Write(type));
        }

        var additions = new Dictionary<SyntaxNode, MemberDeclarationSyntax[]>();
        foreach (
            var members in missing
                .Where(mismatch => mismatch.Owner is not null)
                .GroupBy<Mismatch, INamedTypeSymbol>(mismatch => mismatch.Owner!, SymbolEqualityComparer.Default)
        )
        {
            // The getter and setter of one extension property are missing separately.
            var texts = members.Select(mismatch => MemberWriter.Write(mismatch.Declared)).Distinct().ToList();
            if (Fixes.WrittenDeclaration(members.Key, original, cancellation) is var (_, declaration))
            {
                additions[declaration] = [.. texts.Select(text => Fixes.ParseMember(text, members.Key, original))];
            }
            else if (members.Key.Locations.Any(location => location.IsInSource))
            {
                // A Razor component, which is a partial class.
                AddFile(
                    members.Key,
                    $"public partial class {CSharpText.Name(members.Key)}{CSharpText.TypeParameters(members.Key.TypeParameters)}\n{{\n{string.Join("\n\n", texts)}\n}}"
                );
            }
        }

        foreach (var file in additions.Keys.GroupBy(node => node.SyntaxTree))
        {
            var id = original.GetDocumentId(file.Key)!;
            var root = (await file.Key.GetRootAsync(cancellation).ConfigureAwait(false)).ReplaceNodes(file, (before, now) =>
                Append(now, additions[before])
            );
            project = project.GetDocument(id)!.WithSyntaxRoot(root).Project;
            changed.Add(id);
        }

        foreach (var id in changed)
        {
            project = (await Fixes.TidyAsync(project.GetDocument(id)!, cancellation).ConfigureAwait(false)).Project;
        }

        return project.Solution;
    }

    private static Document NewDocument(Project project, INamedTypeSymbol type, string code)
    {
        var folder = Path.GetDirectoryName(project.FilePath) ?? "";
        var name = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => $"{type.Name}{(number == 1 ? "" : $".{number}")}.cs")
            .First(candidate =>
                !project.Documents.Any(document => string.Equals(document.Name, candidate, StringComparison.OrdinalIgnoreCase))
            );
        var options = (CSharpParseOptions)project.ParseOptions!;
        var text =
            type.ContainingNamespace.IsGlobalNamespace ? code
            : options.LanguageVersion >= LanguageVersion.CSharp10 ? $"namespace {type.ContainingNamespace};\n\n{code}"
            : $"namespace {type.ContainingNamespace}\n{{\n{code}\n}}";
        return project.AddDocument(
            name,
            SyntaxFactory.ParseCompilationUnit(text + "\n", options: options).ToTidy(),
            filePath: Path.Combine(folder, name)
        );
    }

    private static SyntaxNode Append(SyntaxNode declaration, MemberDeclarationSyntax[] members) =>
        declaration switch
        {
            EnumDeclarationSyntax values => values.AddMembers([.. members.Cast<EnumMemberDeclarationSyntax>()]).ToTidy(),
            TypeDeclarationSyntax { OpenBraceToken.RawKind: 0 } bodiless => bodiless
                .WithSemicolonToken(default)
                .WithOpenBraceToken(SyntaxFactory.Token(SyntaxKind.OpenBraceToken))
                .WithCloseBraceToken(SyntaxFactory.Token(SyntaxKind.CloseBraceToken))
                .AddMembers(members)
                .ToTidy(),
            TypeDeclarationSyntax type => type.AddMembers([
                .. members.Select(member => member.WithLeadingTrivia(SyntaxFactory.ElasticLineFeed)),
            ]),
            _ => declaration,
        };
}
