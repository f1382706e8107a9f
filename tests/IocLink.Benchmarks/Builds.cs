namespace IocLink.Benchmarks;

internal static class Builds
{
    /// <summary>Builds there run as on a developer's machine: nodes and the compiler stay warm, and each command is a new process.</summary>
    public static Solution NewSolution(string folder)
    {
        var solution = new Solution(folder);
        solution.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        foreach (var name in ShortRunSettings.Keys)
        {
            solution.Environment.Remove(name);
        }

        return solution;
    }

    public static Solution Project(Solution solution, string name, bool hasSdk, string items, string properties) =>
        hasSdk
            ? solution.Project(name, items, properties)
            : solution.Project(name, items, properties).Edit($"{name}/{name}.csproj", "<Sdk Name=\"IocLink.Sdk\" />", "");
}
