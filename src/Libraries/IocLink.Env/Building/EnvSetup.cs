using IocLink.Core.Diagnostics;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>What a project says about its environment, as it wrote it.</summary>
public sealed record EnvSetup(string Mode, string Prefix, string Validation, string Side, string ServerOnClient)
{
    public bool IsClient => Is(Side, "client");

    public bool ChecksRuntimeValues => !Is(Validation, "build");

    public bool Stubs => Is(ServerOnClient, "stub");

    public bool Warns => Is(ServerOnClient, "warn");

    public IEnumerable<Finding> Check(Place project)
    {
        (string Name, string Value, string[] Valid)[] choices =
        [
            ("IocLinkEnvValidation", Validation, ["all", "build"]),
            ("IocLinkSide", Side, ["client", "server"]),
            ("IocLinkServerEnvOnClient", ServerOnClient, ["error", "warn", "stub"]),
        ];
        foreach (var (name, value, valid) in choices)
        {
            if (!valid.Any(choice => Is(value, choice)))
            {
                yield return Rules.InvalidSetting.At(project, $"{name} is '{value}'. Set it to one of {string.Join(", ", valid)}.");
            }
        }

        if (Prefix.Length == 0 || !Prefix.All(DotenvParser.IsNameCharacter))
        {
            yield return Rules.InvalidSetting.At(
                project,
                $"IocLinkEnvPrefix is '{Prefix}'. Set it to the start of a variable's name, such as PUBLIC_."
            );
        }

        if (Dotenv.ProblemWithMode(Mode) is { } problem)
        {
            yield return Rules.UnreadableDotenv.At(project, $"IocLinkMode: {problem}");
        }
    }

    /// <summary>A library is compiled once for clients and servers, so one that may be stubbed can hold no server value.</summary>
    public ServerValues ServerValuesFor(bool usesServer, bool isApp)
    {
        if (!usesServer)
        {
            return ServerValues.Absent;
        }

        if (!Stubs)
        {
            return ServerValues.Present;
        }

        if (IsClient)
        {
            return ServerValues.Throwing;
        }

        return isApp ? ServerValues.Present : ServerValues.Deferred;
    }

    private static bool Is(string value, string expected) => value.Equals(expected, StringComparison.OrdinalIgnoreCase);
}
