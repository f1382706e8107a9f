using System.Collections;
using IocLink.Core.CodeWriting;
using IocLink.Env.Schemas;

namespace IocLink.Env.Building;

/// <summary>Writes the <c>Env</c> class.</summary>
/// <param name="request">The project's settings.</param>
/// <param name="report">Its schema.</param>
/// <param name="expressionOf">The C# for a variable's value.</param>
public sealed class EnvClassWriter(EnvRequest request, SchemaReport report, Func<Variable, string> expressionOf)
{
    public const string FileName = "Env.g.cs";
    private const string Support = "global::IocLink.Generated";
    private const string ClientClass = "Client";
    private const string ServerClass = "Server";

    private readonly CodeWriter _code = new();

    /// <summary>True for an editor, which has none of the code that the members call.</summary>
    public bool IsOutline { get; init; }

    /// <summary>The variables for which the project has real values.</summary>
    public static IEnumerable<Variable> Readable(SchemaReport report, SchemaSettings settings) =>
        report.Variables.Where(variable => variable.IsClient || settings.ReadsServer);

    /// <summary>The expression that a build gives a variable.</summary>
    public static string ExpressionOf(Variable variable, Func<Variable, object?> valueOf) =>
        variable.Form switch
        {
            ValueForm.Runtime => $"{Support}.EnvValues.Reader.Get<{variable.Type}>({CSharpLiteral.Of(variable.Name)})",
            ValueForm.Reparsed => $"{Support}.EnvValues.Reader.GetCompiledIn<{variable.Type}>({CSharpLiteral.Of(variable.Name)})",
            _ => Literal(valueOf(variable), variable.ItemType),
        };

    /// <param name="loadBody">What Load does with its parameter <c>source</c>.</param>
    public string Write(string loadBody)
    {
        _code.Summary("The validated environment.").Block("internal static class Env", () => WriteMembers(loadBody));
        return _code.ToString();
    }

    private static string Literal(object? value, string itemType) =>
        value switch
        {
            null => "default!",
            Enum member => CSharpLiteral.OfEnum(member, itemType),
            IEnumerable items and not string => $"[{string.Join(", ", items.Cast<object>().Select(item => Literal(item, itemType)))}]",
            _ => CSharpLiteral.OfScalar(value)!,
        };

    private string IsMode(string mode) => CSharpLiteral.OfScalar(request.Mode.Equals(mode, StringComparison.OrdinalIgnoreCase))!;

    private void WriteMembers(string loadBody)
    {
        if (report.HasRuntimeMode)
        {
            WriteRuntimeMode();
        }
        else
        {
            WriteConstantMode();
        }
        _code.Summary("The path that the app is served from.").Line($"public const string BaseUrl = {CSharpLiteral.Of(request.BaseUrl)};");
        WriteLoad(loadBody);
        WriteSide(ClientClass, "The variables that anybody may see.", report.Variables.Where(variable => variable.IsClient));
        if (request.Settings.Server != ServerValues.Absent)
        {
            WriteSide(ServerClass, "The server's variables, and the client's.", report.Variables);
        }
    }

    private void WriteConstantMode()
    {
        _code.Summary("The mode that this project was built in.").Line($"public const string Mode = {CSharpLiteral.Of(request.Mode)};");
        _code.Summary("Whether the mode is development.").Line($"public const bool IsDev = {IsMode("development")};");
        _code.Summary("Whether the mode is production.").Line($"public const bool IsProd = {IsMode("production")};");
    }

    private void WriteRuntimeMode()
    {
        var built = CSharpLiteral.Of(request.Mode);
        var mode = IsOutline ? built : $"{Support}.EnvProgram.ModeOr({built})";
        static string Is(string name) => $"Mode.Equals(\"{name}\", global::System.StringComparison.OrdinalIgnoreCase)";
        _code.Summary("The host's environment in lower case, or else the mode of the build.").Line($"public static string Mode => {mode};");
        _code.Summary("Whether the mode is development.").Line($"public static bool IsDev => {Is("development")};");
        _code.Summary("Whether the mode is production.").Line($"public static bool IsProd => {Is("production")};");
    }

    private void WriteLoad(string body)
    {
        _code
            .Line()
            .Summary(
                "Reads the [Runtime] and [Secret] variables of the whole program now, and throws one exception that lists every problem."
            )
            .Line("/// <param name=\"source\">Gives a variable's text by name, or null. It overrides the process's variables.</param>")
            .Line($"public static void Load(global::System.Func<string, string?>? source = null) {{ {body} }}");
        if (report.HasConfiguration)
        {
            WriteLoadFromConfiguration();
        }
    }

    private void WriteLoadFromConfiguration()
    {
        const string Configuration = "global::Microsoft.Extensions.Configuration";
        const string Keys =
            $"global::System.Linq.Enumerable.Select({Configuration}.ConfigurationExtensions.AsEnumerable(configuration), pair => pair.Key)";
        _code.Summary("Reads them from a configuration, such as user secrets or a key vault. A__B is also looked up as A:B.");
        _code.Block($"public static void Load({Configuration}.IConfiguration configuration)", () =>
        {
            _code.Line(IsOutline ? "" : $"{Support}.EnvProgram.SourceKeys = {Keys};");
            _code.Line("Load(name => configuration[name] ?? configuration[name.Replace(\"__\", \":\")]);");
        });
    }

    private void WriteSide(string side, string summary, IEnumerable<Variable> variables)
    {
        _code.Line().Summary(summary);
        _code.Block($"public static class {side}", () =>
        {
            foreach (var variable in variables)
            {
                _code.Line("/// " + DocsOf(variable).Replace("\n", "\n/// "));
                _code.Line(MemberOf(variable, side));
            }
        });
    }

    private string MemberOf(Variable variable, string side)
    {
        var member = CSharpName.Escape(variable.Member);
        var declaration = $"{variable.Type} {member}";
        if (!variable.IsClient && request.Settings.Server == ServerValues.Throwing)
        {
            var message = CSharpLiteral.Of(Generated.EnvReader.NotOnClient(variable.Name).Message);
            return $"public static {declaration} => throw new global::System.InvalidOperationException({message});";
        }

        if (variable is { Form: ValueForm.Literal, IsClient: true } && side == ServerClass)
        {
            return $"public static {declaration} => {ClientClass}.{member};";
        }

        var expression = expressionOf(variable);

        // An inferred variable is declared nullable, but one that is set is known not to be null.
        if (variable.Form == ValueForm.Constant && request.IsInferred && expression is ['"', ..])
        {
            return $"public const string {member} = {expression};";
        }

        return variable.Form switch
        {
            ValueForm.Constant => $"public const {declaration} = {expression};",
            ValueForm.Literal => $"public static readonly {declaration} = {expression};",
            _ => $"public static {declaration} => {expression};",
        };
    }

    private static string DocsOf(Variable variable)
    {
        if (variable.Docs.Length == 0)
        {
            return $"<summary>From <c>{variable.Name}</c>.</summary>";
        }

        return $"{variable.Docs}\n<remarks>From <c>{variable.Name}</c>.</remarks>";
    }
}
