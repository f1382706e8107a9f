using IocLink.Generated;

namespace IocLink.Env.Deploying;

/// <summary>The script as templates for servers that have no .NET.</summary>
public static class ScriptTemplates
{
    public const string EnvsubstFileName = "ioclink-env.envsubst.js";
    public const string CaddyFileName = "ioclink-env.caddy.js";

    /// <summary>
    /// envsubst escapes nothing, so each value goes into a line comment, where only a line break has a meaning. The
    /// script reads it back from the source of the function around it.
    /// </summary>
    public static string ForEnvsubst(IEnumerable<string> variables) =>
        "(function (text) {\n"
        + EnvScript.Assign(
            variables.Where(IsShellName).Select(name => $"{EnvScript.Literal(name)}: text(function () {{\n//${{{name}}}\n}})")
        )
        + """
            })(function (holder) {
              var line = holder.toString().split("\n")[1];
              return line.slice(line.indexOf("//") + 2) || undefined;
            });

            """.Replace("\r", "");

    /// <summary>Caddy cannot tell an empty variable from an unset one.</summary>
    public static string ForCaddy(IEnumerable<string> variables) =>
        EnvScript.Assign(
            variables.Select(name => $"{EnvScript.Literal(name)}: {{{{env {EnvScript.Literal(name)} | toJson}}}} || undefined")
        );

    private static bool IsShellName(string name) => name.All(c => char.IsLetterOrDigit(c) || c == '_');
}
