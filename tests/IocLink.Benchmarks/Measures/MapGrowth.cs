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
        var solutions = sizes.Select(size => (Name: $"{size} links", Files: Create(size, hasSdk: true))).ToList();
        var guarded = Create(sizes[^1], hasSdk: true)
            .Edit("Directory.Build.props", "<ItemGroup>", $"<ItemGroup Condition=\"{OnlyInApps}\">");
        BuildCopies(guarded);
        solutions.Add(($"{sizes[^1]} links, only in apps", guarded));
        solutions.Add(("No IocLink", Create(sizes[0], hasSdk: false)));
        (string, Action) Contender((string Name, Solution Files) solution) => (solution.Name, () => BuildCopies(solution.Files));
        var totals = Race.Run("One project as the map grows", rounds, [.. solutions.Select(Contender)]);
        var each = totals.ConvertAll(times => times with { Rounds = [.. times.Rounds.Select(total => total / Copies)] });
        foreach (var times in each.SkipLast(1))
        {
            report.Add("One plugin, no change", times.Name, "ms", [times with { Name = "IocLink" }, each[^1]]);
        }

        solutions.ForEach(solution => solution.Files.Dispose());
    }

    private static void BuildCopies(Solution files) => files.DotNet("msbuild", "Copies.proj", "-m:1", "-v:q").Succeeds();

    private static Solution Create(int links, bool hasSdk)
    {
        Progress.Say($"Building a motherboard of {links} modules");
        var files = Builds.NewSolution("growth");
        files.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "1";
        var modules = Enumerable.Range(0, links).ToList();
        files.Map(hasSdk ? string.Concat(modules.Select(i => Link($"@step{i}", $"Plugin{i}"))) : "");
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
