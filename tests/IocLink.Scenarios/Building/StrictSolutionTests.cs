using System.Security.Cryptography;

namespace IocLink.Scenarios.Building;

/// <summary>A signed solution with lock files, artifacts output and warnings as errors, in a folder with an odd name.</summary>
public class StrictSolutionTests(StrictSolutionTests.Steps steps) : IClassFixture<StrictSolutionTests.Steps>
{
    [Fact]
    public void A_solution_that_lists_only_the_app_builds_its_plugins() => Assert.Equal(Shop.Output, steps.AppOnly.Result);

    [Fact]
    public void Plugins_outside_the_solution_get_the_app_s_configuration() => Assert.Empty(steps.DebugFolders.Result);

    [Fact]
    public void The_lock_files_hold_for_a_restore_of_all_projects() => steps.LockedRestore.Result.Succeeds();

    [Fact]
    public void An_isolated_graph_build_links() => Assert.Equal(Shop.Output, steps.Graph.Result);

    [Fact]
    public void Cleaning_leaves_no_assembly_and_no_file_of_IocLink() =>
        Assert.DoesNotContain(steps.AfterClean.Result, file =>
            file.Contains("debug") && (file.EndsWith(".dll", StringComparison.Ordinal) || file.Contains(".ioclink"))
        );

    [Fact]
    public void A_parallel_build_links_after_cleaning() => Assert.Equal(Shop.Output, steps.Parallel.Result);

    [Fact]
    public void A_locked_restore_notices_a_changed_link() => steps.SwappedRestore.Result.Fails().Says("NU1004");

    public sealed class Steps
    {
        private const string Settings = """
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            <UseArtifactsOutput>true</UseArtifactsOutput>
            <SignAssembly>true</SignAssembly>
            <AssemblyOriginatorKeyFile>$(MSBuildThisFileDirectory)key.snk</AssemblyOriginatorKeyFile>
            <RestorePackagesWithLockFile>true</RestorePackagesWithLockFile>
            <RestoreUseStaticGraphEvaluation>true</RestoreUseStaticGraphEvaluation>
            """;

        public Steps()
        {
            using var key = new RSACryptoServiceProvider(2048);
            using var shop = Shop.Create("mon dépôt (1)")
                .Map(Shop.Links, Settings)
                .Write("key.snk", key.ExportCspBlob(includePrivateParameters: true))
                .Slnx("App", "Board", "One", "Two");
            shop.DotNet("new", "sln", "-n", "AppOnly", "--format", "sln").Succeeds();
            shop.DotNet("sln", "AppOnly.sln", "add", "App", "--include-references", "false").Succeeds();

            AppOnly = Step.Run(() => BuildAndRun(shop, "release", "AppOnly.sln", "-c", "Release", "-warnaserror"));
            DebugFolders = AppOnly.Then(() => Directory.GetDirectories(shop["artifacts/bin"], "debug", SearchOption.AllDirectories));
            LockedRestore = AppOnly.Then(() => shop.DotNet("restore", "All.slnx", "--locked-mode").Succeeds());

            shop.WithoutServer();
            Graph = LockedRestore.Then(() =>
                BuildAndRun(shop, "debug", "All.slnx", "--no-restore", "-m:2", "-graph", "-isolate", "-warnaserror")
            );
            var clean = Graph.Then(() => shop.DotNet("clean", "All.slnx").Succeeds());
            AfterClean = clean.Then(() => shop.FilesUnder("artifacts"));
            Parallel = clean.Then(() => BuildAndRun(shop, "debug", "All.slnx", "-m:2"));

            shop.Edit("Directory.Build.props", "One/One.csproj", "Alt/Alt.csproj");
            SwappedRestore = LockedRestore.Then(() => shop.DotNet("restore", "App", "--locked-mode"));
        }

        public Step<string> AppOnly { get; }
        public Step<string[]> DebugFolders { get; }
        public Step<Command> LockedRestore { get; }
        public Step<string> Graph { get; }
        public Step<string[]> AfterClean { get; }
        public Step<string> Parallel { get; }
        public Step<Command> SwappedRestore { get; }

        private static string BuildAndRun(Solution shop, string outputFolder, params string[] arguments)
        {
            shop.DotNet(["build", .. arguments]).Succeeds();
            return shop.DotNet($"artifacts/bin/App/{outputFolder}/App.dll").Succeeds().Output.Trim();
        }
    }
}
