namespace IocLink.Benchmarks.Measures;

/// <summary>
/// What one plugin project costs in a build with no change, as the map and its motherboard grow. Each round has a warm MSBuild
/// server evaluate and build the project many times, so that starting the command hardly counts.
/// </summary>
internal static class MapGrowth
{
    private const int Copies = 20;
    private const string OnlyInApps = "'$(OutputType)' != 'Library'";

    public static void Measure(int[] sizes, int rounds, Report report)
    {
        foreach (var links in sizes)
        {
            using var everywhere = Create(links, hasSdk: true);
            using var onlyInApps = Create(links, hasSdk: true, mapCondition: OnlyInApps);
            using var plain = Create(links, hasSdk: false);
            var totals = Race.Run(
                $"One plugin with {links} links",
                rounds,
                ("Whole map", () => BuildCopies(everywhere)),
                ("Map only in apps", () => BuildCopies(onlyInApps)),
                ("Without IocLink", () => BuildCopies(plain))
            );
            var baseline = totals[^1];
            report.Add([
                ("Links", $"{links:N0}"),
                (baseline.Name, $"{baseline.Median / Copies:N0} ms"),
                .. totals.SkipLast(1).Select(times => (times.Name, times.RatioTo(baseline))),
            ]);
        }
    }

    private static void BuildCopies(Solution files) => files.DotNet("msbuild", "Copies.proj", "-m:1", "-v:q").Succeeds();

    private static Solution Create(int links, bool hasSdk, string mapCondition = "")
    {
        Progress.Say($"Building a motherboard of {links} modules");
        var files = Builds.NewSolution("growth");
        files.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "1";
        var modules = Enumerable.Range(0, links).ToList();
        files.Map(hasSdk ? string.Concat(modules.Select(i => Link($"@step{i}", $"Plugin{i}"))) : "");
        files.Edit("Directory.Build.props", "<ItemGroup>", $"<ItemGroup Condition=\"{mapCondition}\">");
        Builds.Project(files, "Board", hasSdk, "", "");
        Builds.Project(files, "Plugin0", hasSdk, Reference("Board") + (hasSdk ? Implements("@step0") : ""), "");
        foreach (var i in modules)
        {
            files.Write(
                $"Board/step{i}.abstract.cs",
                hasSdk ? $"public static class Step{i} {{ public static extern int Apply(int x); }}" : ""
            );
        }

        // Another global property makes MSBuild evaluate and build the project afresh.
        var copies = Enumerable.Range(0, Copies).Select(copy => $"""<Copy Include="Plugin0/Plugin0.csproj" Properties="Copy={copy}" />""");
        files
            .Write("Plugin0/Step0.cs", "public static class Step0 { public static int Apply(int x) => x; }")
            .Edit("Plugin0/Plugin0.csproj", "Board.csproj\"", "Board.csproj\" GlobalPropertiesToRemove=\"Copy\"")
            .Write(
                "Copies.proj",
                $"""<Project><ItemGroup>{string.Concat(copies)}</ItemGroup><Target Name="Build"><MSBuild Projects="@(Copy)" /></Target></Project>"""
            )
            .Build("Plugin0")
            .Succeeds();
        BuildCopies(files);
        return files;
    }
}
