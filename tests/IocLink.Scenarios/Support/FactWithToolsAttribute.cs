using System.Runtime.CompilerServices;

namespace IocLink.Scenarios.Support;

/// <summary>A test that needs programs besides .NET. Without them it is skipped, except in CI, where it fails.</summary>
internal sealed class FactWithToolsAttribute : FactAttribute
{
    /// <param name="tools">Their names, separated by spaces.</param>
    /// <param name="test">The test's name, which is all that <c>dotnet test</c> shows of a skip.</param>
    public FactWithToolsAttribute(string tools, [CallerMemberName] string test = "")
    {
        if (Skips(tools))
        {
            Skip = $"Not installed: {string.Join(", ", Missing(tools))}.";
            DisplayName = $"{test} ({Skip})";
        }
    }

    /// <summary>A fixture must ask this first, since xunit creates it even if all its tests are skipped.</summary>
    public static bool Skips(string tools) => Missing(tools).Any() && System.Environment.GetEnvironmentVariable("CI") != "true";

    public static string Find(string tool) =>
        System
            .Environment.GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Append("/usr/sbin")
            .Select(folder => Path.Combine(folder, tool))
            .FirstOrDefault(File.Exists);

    private static IEnumerable<string> Missing(string tools) => tools.Split(' ').Where(tool => Find(tool) is null);
}
