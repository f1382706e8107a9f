using System.Collections.Immutable;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Analyzers.Plugins;

/// <summary>Reports a plugin's mismatches in its own compile, and live in the editor.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PluginAnalyzer : DiagnosticAnalyzer
{
    public const string ModuleProperty = "module";
    public const string DeclaredProperty = "declared";

    /// <summary>Only on a diagnostic whose attribute can be copied. It tells the lost attributes of one declaration apart.</summary>
    public const string CopyProperty = "copy";

    private const string MismatchIdPrefix = "IOC3";

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [.. Rules.All.Where(IsMismatch).Select(Reporting.ToDescriptor), Rules.InternalError.ToDescriptor()];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(Start);
    }

    private static bool IsMismatch(Rule rule) => rule.Id.StartsWith(MismatchIdPrefix, StringComparison.Ordinal);

    private static void Start(CompilationStartAnalysisContext context)
    {
        if (!context.Options.AdditionalFiles.Any(file => file.IsNamed(Stamp.FileName)))
        {
            return;
        }

        var byTree = new Lazy<ILookup<SyntaxTree?, Diagnostic>>(() =>
            Check(context.Compilation, context.Options).ToLookup(diagnostic => diagnostic.Location.SourceTree)
        );

        // Editors show what is reported file by file at once, and what is reported at the end only on a build.
        context.RegisterSemanticModelAction(file => ReportEach(byTree.Value[file.SemanticModel.SyntaxTree], file.ReportDiagnostic));
        context.RegisterCompilationEndAction(end => ReportEach(byTree.Value[null], end.ReportDiagnostic));
    }

    private static void ReportEach(IEnumerable<Diagnostic> diagnostics, Action<Diagnostic> report)
    {
        foreach (var diagnostic in diagnostics)
        {
            report(diagnostic);
        }
    }

    private static List<Diagnostic> Check(Compilation compilation, AnalyzerOptions options)
    {
        try
        {
            var locator = new MismatchLocator(compilation);
            var mismatches = PluginCheck.Run(compilation, options.AdditionalFiles, CancellationToken.None);
            return [.. mismatches.Select(found => ToDiagnostic(found, locator.Locate(found), compilation.Assembly.Name))];
        }
        catch (Exception exception)
        {
            // Roslyn would turn this into a warning, and the plugin would pass as checked.
            var failure = FindingException.Explain(exception, new Place("")) with { Rule = Rules.InternalError };
            return [failure.ToDiagnostic()];
        }
    }

    private static Diagnostic ToDiagnostic(PluginMismatch found, Location location, string pluginName)
    {
        var (module, mismatch, declaredAt) = found;
        var properties = ImmutableDictionary<string, string?>
            .Empty.Add(ModuleProperty, module.Text)
            .Add(DeclaredProperty, mismatch.Declared.GetDocumentationCommentId());
        if (mismatch.Copy is not null)
        {
            properties = properties.Add(CopyProperty, mismatch.Advice);
        }

        var message = mismatch.Describe(module.Text, pluginName, declaredAt);
        return Diagnostic.Create(mismatch.Rule.ToDescriptor(), location, properties, message);
    }
}
