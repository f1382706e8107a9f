using IocLink.Core.CodeWriting;
using IocLink.Env.Schemas;

namespace IocLink.Env.Building;

/// <summary>Writes <c>AddIocLinkEnv</c>. It is in no namespace, so that it needs no using.</summary>
public static class EnvHostWriter
{
    private const string Support = "global::IocLink.Generated";

    /// <summary>For an editor, which needs no body.</summary>
    public static SourceFile Outline() => Write([]);

    public static SourceFile For(SchemaReport report) =>
        Write([
            $"if ({Support}.EnvHosting.IsAddedTo(builder)) {{ return builder; }}",
            $"var hosting = new {Support}.EnvHosting(builder, {Support}.EnvValues.Reader);",
            .. report.OptionTypes.Select(type => $"hosting.AddOptions<{type}>();"),
        ]);

    private static SourceFile Write(List<string> statements)
    {
        var code = new CodeWriter();
        code.Block("internal static class IocLinkEnvHostExtensions", () =>
        {
            code.Summary(
                "Adds the .env files to the configuration, and each schema class as options that are validated when the host starts."
            );
            const string Constraint = "where T : global::Microsoft.Extensions.Hosting.IHostApplicationBuilder";
            code.Block($"public static T {HostUse.MethodName}<T>(this T builder) {Constraint}", () =>
            {
                statements.ForEach(statement => code.Line(statement));
                code.Line("return builder;");
            });
        });
        return new SourceFile("AddIocLinkEnv.g.cs", code.ToString());
    }
}
