using System.Collections.Immutable;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Analyzers.Plugins;

/// <summary>Reports a plugin's mismatches in its own compile, and live in the editor.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PluginAnalyzer : DiagnosticAnalyzer
{
    public const string ModuleProperty = "module";
    public const string DeclaredProperty = "declared";

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        .. Rules
            .All.Where(rule => rule.Id.StartsWith("IOC3", StringComparison.Ordinal))
            .Append(Rules.InternalError)
            .Select(Reporting.ToDescriptor),
    ];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (!start.Options.AdditionalFiles.Any(file => file.IsNamed(Stamp.FileName)))
            {
                return;
            }

            // Editors show what is reported file by file at once, and what is reported at the end only on a build.
            var diagnostics = new Lazy<ILookup<SyntaxTree?, Diagnostic>>(() =>
                Check(start.Compilation, start.Options).ToLookup(diagnostic => diagnostic.Location.SourceTree)
            );
            start.RegisterSemanticModelAction(file =>
                diagnostics.Value[file.SemanticModel.SyntaxTree].ToList().ForEach(file.ReportDiagnostic)
            );
            start.RegisterCompilationEndAction(end => diagnostics.Value[null].ToList().ForEach(end.ReportDiagnostic));
        });
    }

    private static List<Diagnostic> Check(Compilation compilation, AnalyzerOptions options)
    {
        try
        {
            var anchor = new Lazy<Location?>(() => Anchor(compilation));
            return
            [
                .. PluginCheck
                    .Run(compilation, options.AdditionalFiles, CancellationToken.None)
                    .Select(found => Describe(found, compilation, anchor)),
            ];
        }
        catch (Exception exception)
        {
            // Roslyn would turn this into a warning, and the plugin would pass as checked.
            return [(FindingException.Explain(exception, new Place("")) with { Rule = Rules.InternalError }).ToDiagnostic()];
        }
    }

    private static Diagnostic Describe(PluginMismatch found, Compilation compilation, Lazy<Location?> anchor)
    {
        var (module, mismatch, declaredAt) = found;
        var location = InSource(mismatch.Found, compilation)
            ?? InSource(mismatch.Owner, compilation)
            ?? anchor.Value
            ?? declaredAt?.ToLocation()
            ?? Location.None;
        var properties = ImmutableDictionary<string, string?>
            .Empty.Add(ModuleProperty, module.Text)
            .Add(DeclaredProperty, mismatch.Declared.GetDocumentationCommentId());
        return Diagnostic.Create(
            mismatch.Rule.ToDescriptor(),
            location,
            properties,
            mismatch.Describe(module.Text, compilation.Assembly.Name, declaredAt)
        );
    }

    private static Location? InSource(ISymbol? symbol, Compilation compilation)
    {
        var locations = symbol?.Locations.Where(part => part.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree)).ToList();
        if ((locations?.FirstOrDefault(part => !IsGenerated(part.SourceTree!)) ?? locations?.FirstOrDefault()) is not { } location)
        {
            return null;
        }

        // A Razor component's class has no line in the .razor file, but the generated file names its source.
        var source = location.SourceTree!.GetCompilationUnitRoot().GetFirstDirective() as PragmaChecksumDirectiveTriviaSyntax;
        return source is null || location.GetMappedLineSpan().HasMappedPath
            ? location
            : new Place(source.File.ValueText, 1, 1).ToLocation();
    }

    /// <summary>A missing type has no declaration, but a code fix needs a place in the project to be offered at.</summary>
    private static Location? Anchor(Compilation compilation)
    {
        var root = compilation
            .SyntaxTrees.Where(tree => !IsGenerated(tree))
            .OrderBy(tree => tree.FilePath, StringComparer.Ordinal)
            .FirstOrDefault()
            ?.GetRoot();
        return root is null
            ? null
            : root.ChildNodes().OfType<BaseNamespaceDeclarationSyntax>().FirstOrDefault()?.Name.GetLocation()
                ?? root.GetFirstToken(includeZeroWidth: true).GetLocation();
    }

    private static bool IsGenerated(SyntaxTree tree) =>
        tree.FilePath.EndsWith(".g.cs", StringComparison.OrdinalIgnoreCase)
        || tree.GetRoot().GetLeadingTrivia().ToString().Replace("-", "").Contains("<autogenerated");
}
