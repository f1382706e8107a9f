using System.Text.RegularExpressions;

namespace IocLink.Benchmarks.Measures;

/// <summary>Contracts of 5,000 members, spread over many types or all in one.</summary>
internal static class CheckerTime
{
    public static void Measure(int rounds, Report report)
    {
        foreach (var types in new[] { 100, 1 })
        {
            using var solution = Builds
                .NewSolution("checker")
                .Project("Board")
                .Write("Board/big.abstract.cs", Source(types, "throw null!"))
                .Project("Plugin", Reference("Board") + Implements("@big"))
                .Write("Plugin/Big.cs", Source(types, "default!"));
            double InCompile(int round)
            {
                var log = solution
                    .Write("Plugin/Edit.cs", $"// {round}")
                    .Build("Plugin", "-v:d", "-p:ReportAnalyzer=true")
                    .Succeeds()
                    .Output;
                return 1000
                    * double.Parse(
                        Regex.Matches(log, @"([\d.]+) +<?\d+ +IocLink\.Analyzers\.Plugins\.PluginAnalyzer")[^1].Groups[1].ValueSpan,
                        provider: null
                    );
            }

            void Compare() =>
                solution
                    .IocLink("compare", "Board/obj/Debug/net10.0/ioclink/contracts/@big.dll", solution.Output("Plugin", "Plugin.dll"))
                    .Succeeds();

            var inCompile = new Times("", [.. Enumerable.Range(0, rounds).Select(InCompile)]);
            var inTool = Race.Run("The checker", rounds, ("", Compare))[0];
            report.Add([
                ("5,000 members", $"In {types} type(s)"),
                ("In the compile", $"{inCompile.Median:N0} ms"),
                ("`ioclink compare`", $"{inTool.Median:N0} ms"),
            ]);
        }
    }

    private static string Source(int types, string body) =>
        string.Concat(
            Enumerable
                .Range(0, 5000)
                .Chunk(5000 / types)
                .Select(members =>
                    $$"""
        public class Type{{members[0]}}
        {
            {{string.Join('\n', members.Select(i => (i % 4) switch
        {
            0 => $"public const int Limit{i} = {i};",
            1 => $"public List<string?> Names{i} => {body};",
            2 => $"public virtual Task<int> Count{i}(string name, int limit = 3) => {body};",
            _ => $"public static T Pick{i}<T>(IEnumerable<T> items, in long seed) where T : class => {body};",
        }))}}
        }

        """
                )
        );
}
