using System.Collections.Immutable;
using IocLink.Analyzers.Plugins;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Tests.Hosts.Analyzers;

/// <summary>The plugin has one error and one warning. Each way of silencing both must leave exactly the error.</summary>
public class SuppressionTests
{
    private const string Error = "IOC3003";
    private const string Warning = "IOC3102";
    private const string Plugin = "public static class G { public static object M() => 1; public static void N(int other) { } }";

    private static readonly Motherboard Board = new(
        "public static class G { public static extern string M(); public static extern void N(int n); }"
    );

    [Fact]
    public async Task Both_are_reported_when_nothing_is_silenced() => Assert.Equal([Error, Warning], await IdsAsync(Board.Plugin(Plugin)));

    [Theory]
    [InlineData($"""[SuppressMessage("IocLink", "{Error}"), SuppressMessage("IocLink", "{Warning}")]""")]
    [InlineData($"""[UnconditionalSuppressMessage("IocLink", "{Error}"), UnconditionalSuppressMessage("IocLink", "{Warning}")]""")]
    [InlineData($"""[assembly: SuppressMessage("IocLink", "{Error}:Title"), SuppressMessage("IocLink", "{Warning}:Title")]""")]
    [InlineData($"#pragma warning disable {Error}, {Warning}")]
    [InlineData("#pragma warning disable")]
    public async Task Source_cannot_silence_an_error(string silencer) =>
        Assert.Equal([Error], await IdsAsync(Board.Plugin($"using System.Diagnostics.CodeAnalysis;\n{silencer}\n{Plugin}")));

    [Fact]
    public async Task NoWarn_cannot_silence_an_error()
    {
        var options = Compiler.Options.WithSpecificDiagnosticOptions([
            new(Error, ReportDiagnostic.Suppress),
            new(Warning, ReportDiagnostic.Suppress),
        ]);

        Assert.Equal([Error], await IdsAsync(Board.Plugin(Plugin).WithOptions(options)));
    }

    [Fact]
    public async Task An_editorconfig_cannot_silence_an_error() =>
        Assert.Equal(
            [Error],
            await IdsAsync(Board.Plugin(Plugin).WithOptions(Compiler.Options.WithSyntaxTreeOptionsProvider(new AllOff())))
        );

    [Fact]
    public async Task A_suppressor_cannot_silence_an_error() =>
        Assert.Equal([Error], await IdsAsync(Board.Plugin(Plugin), new Suppressor()));

    private static async Task<IEnumerable<string>> IdsAsync(Compilation plugin, params DiagnosticAnalyzer[] others)
    {
        var analysis = plugin.WithAnalyzers([new PluginAnalyzer(), .. others], new AnalyzerOptions([.. Board.PluginFiles]));
        var diagnostics = await analysis.GetAnalyzerDiagnosticsAsync();
        return diagnostics.Where(diagnostic => !diagnostic.IsSuppressed).Select(diagnostic => diagnostic.Id).Order();
    }

    private sealed class AllOff : SyntaxTreeOptionsProvider
    {
        public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) => GeneratedKind.MarkedGenerated;

        public override bool TryGetDiagnosticValue(
            SyntaxTree tree,
            string diagnosticId,
            CancellationToken cancellationToken,
            out ReportDiagnostic severity
        ) => TryGetGlobalDiagnosticValue(diagnosticId, cancellationToken, out severity);

        public override bool TryGetGlobalDiagnosticValue(
            string diagnosticId,
            CancellationToken cancellationToken,
            out ReportDiagnostic severity
        )
        {
            severity = ReportDiagnostic.Suppress;
            return true;
        }
    }

#pragma warning disable RS1001 // It is handed to the compilation, and never discovered.
    private sealed class Suppressor : DiagnosticSuppressor
#pragma warning restore RS1001
    {
        public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        [new("S1", Error, "Test"), new("S2", Warning, "Test")];

        public override void ReportSuppressions(SuppressionAnalysisContext context)
        {
            foreach (var diagnostic in context.ReportedDiagnostics)
            {
                context.ReportSuppression(
                    Suppression.Create(SupportedSuppressions.Single(own => own.SuppressedDiagnosticId == diagnostic.Id), diagnostic)
                );
            }
        }
    }
}
