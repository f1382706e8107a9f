using System.Collections.Concurrent;

namespace IocLink.Scenarios.Support;

/// <summary>
/// One warm MSBuild server for each scenario that is running. That halves their time, and shows that no state is left in
/// a reused process. A server belongs to whoever knows its salt.
/// </summary>
internal static class BuildServers
{
    private static readonly ConcurrentBag<string> All = [];
    private static readonly ConcurrentStack<string> Idle = [];

    public static string Take()
    {
        if (!Idle.TryPop(out var salt))
        {
            salt = Guid.NewGuid().ToString("N");
            All.Add(salt);
        }

        return salt;
    }

    public static void Return(string salt) => Idle.Push(salt);

    public static Dictionary<string, string> EnvironmentOf(string salt) =>
        new()
        {
            ["MSBUILDNODEHANDSHAKESALT"] = salt,
            ["MSBUILDDISABLENODEREUSE"] = "0",
            ["DOTNET_CLI_USE_MSBUILD_SERVER"] = "1",
        };

    /// <summary>Under load, the server's client can drop a build's result and exit with 1 (dotnet/msbuild#14172).</summary>
    public static bool HasLostResult(string[] arguments, Command command) =>
        arguments[0] is "build" or "publish" or "pack" or "restore" or "clean" or "msbuild"
        && command.ExitCode == 1
        && !command.Output.Contains("error ", StringComparison.Ordinal);

    public static void ShutDown()
    {
        while (All.TryTake(out var salt))
        {
            Command.Run(Command.Describe("dotnet", ["build-server", "shutdown", "--msbuild"], Repository.Root, EnvironmentOf(salt)));
        }
    }
}
