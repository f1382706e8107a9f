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
            var (compilation, (requestText, constantsText)) = input;
            if (requestText is not null)
            {
                Generate(output, compilation, EnvRequest.Parse(requestText, directory: ""), Records.Parse(constantsText ?? ""));
            }
        });
    }

    private static void Generate(SourceProductionContext output, Compilation compilation, EnvRequest request, Records lastBuilt)
    {
        var schema = new Schema(compilation, request.Settings, []);
        var report = schema.Outline();
        var expressions = new Dictionary<Variable, string>();
        foreach (var variable in report.Variables)
        {
            expressions[variable] = BuiltConstant(variable, lastBuilt) ?? StandIn(variable, number: expressions.Count + 1);
        }

        var writer = new EnvClassWriter(request, report, variable => expressions[variable]) { IsOutline = true };
        output.AddSource(EnvClassWriter.FileName, writer.Write(loadBody: ""));
        if (report.HasAspNetCore && !request.Settings.IsClient)
        {
            var host = EnvSupportWriter.Host("var script = \"\";");
            output.AddSource(host.Name, host.Text);
        }

        if (schema.CanBeHosted && !request.Settings.IsClient)
        {
            var method = EnvHostWriter.Outline();
            output.AddSource(method.Name, method.Text);
        }

        foreach (var finding in report.Findings)
        {
            output.ReportDiagnostic(finding.ToDiagnostic());
        }
    }

    /// <summary>The value that the last build gave the variable, unless its type has changed since.</summary>
    private static string? BuiltConstant(Variable variable, Records lastBuilt) =>
        lastBuilt[variable.Name].FirstOrDefault(fields => fields[0] == variable.Type)?[1];

    // Constants that differ, and are not zero, so that neither a switch nor a division shows a false error.
    private static string StandIn(Variable variable, int number)
    {
        if (variable.Form != ValueForm.Constant)
        {
            return "default!";
        }

        return variable.ItemType switch
        {
            "string" => CSharpLiteral.Of($"{variable.Name} (not built yet)"),
            "bool" => "false",
            _ => $"unchecked(({variable.ItemType}){number})",
        };
    }
}
