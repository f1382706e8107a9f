using System.Reflection;
using IocLink.Core.CodeWriting;
using IocLink.Env.Schemas;

namespace IocLink.Env.Deploying;

/// <summary>
/// The assembly that checks a published client's values. A later tool must be able to call an earlier one's, so its one
/// entry point takes and returns framework types only: see docs/formats.md before changing it.
/// </summary>
public static class ClientRules
{
    public static SourceFile EntryPoint { get; } =
        new(
            "ClientRules.g.cs",
            CodeWriter.Header
                + """
                namespace IocLink.Generated;

                internal static class ClientRules
                {
                    public static string[] Check(string mode, global::System.Func<string, string?> textOf) =>
                        new EnvBinding(EnvSchemas.Create(), mode, variable => new EnvInput(textOf(variable.Name)) { IsCompiledIn = !variable.IsRuntime })
                            .Problems.ConvertAll(problem => $"{problem.Kind}\t{problem.Variable?.Name}\t{problem.Message}").ToArray();
                }

                """
        );

    public static IEnumerable<(string Kind, string Variable, string Message)> Check(
        Assembly rules,
        string mode,
        Func<string, string?> textOf
    )
    {
        var check = rules.GetType("IocLink.Generated.ClientRules")!.GetMethod("Check")!;
        var problems = (string[])check.Invoke(null, [mode, textOf])!;
        return problems.Select(problem => problem.Split(['\t'], count: 3)).Select(fields => (fields[0], fields[1], fields[2]));
    }
}
