using IocLink.Analyzers;
using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;
using IocLink.Env.Building;
using IocLink.Env.Schemas;
using IocLink.Generators.Schemas;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.Env;

/// <summary>Gives an editor the <c>Env</c> class straight from the schema, so it follows each keystroke and needs no value.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class EditorEnvGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context.TextOf(EnvRequest.FileName).Combine(context.TextOf(EnvBuild.ConstantsFileName));
        context.RegisterSourceOutput(context.CompilationProvider.Combine(files), (output, input) =>
        {
            if (input.Right is not ({ } text, var constants))
            {
                return;
            }

            var request = EnvRequest.Parse(text, directory: "");
            var report = new Schema(input.Left, request.Settings, []).Outline();
            var built = Records.Parse(constants ?? "");
            var numbers = report
                .Variables.Select((variable, index) => (variable, index))
                .ToDictionary(pair => pair.variable, pair => pair.index + 1);
            string ExpressionOf(Variable variable) =>
                built[variable.Name].FirstOrDefault(fields => fields[0] == variable.Type)?[1] ?? StandIn(variable, numbers[variable]);
            output.AddSource(EnvClassWriter.FileName, new EnvClassWriter(request, report, ExpressionOf).Write(loadBody: ""));
            if (report.HasAspNetCore && !request.Settings.IsClient && EnvSupportWriter.Host("var script = \"\";") is var host)
            {
                output.AddSource(host.Name, host.Text);
            }

            foreach (var finding in report.Findings)
            {
                output.ReportDiagnostic(finding.ToDiagnostic());
            }
        });
    }

    // Constants that differ, and are not zero, so that neither a switch nor a division shows a false error.
    private static string StandIn(Variable variable, int number) =>
        variable.Form != ValueForm.Constant
            ? "default!"
            : variable.ItemType switch
            {
                "string" => CSharpLiteral.Of($"{variable.Name} (not built yet)"),
                "bool" => "false",
                _ => $"unchecked(({variable.ItemType}){number})",
            };
}
