using System.Diagnostics;
using System.Globalization;

namespace IocLink.Scenarios.GeneratedModules;

/// <summary><c>dotnet build</c> alone gets SIGINT while a loader hangs.</summary>
public class CancellationTests(CancellationTests.Steps steps) : IClassFixture<CancellationTests.Steps>
{
    private const string Tools = "sh";

    [FactWithTools(Tools)]
    public void Cancelling_a_build_ends_the_loader_s_process() => Assert.True(steps.HasLoaderEnded, steps.Build.Output);

    [FactWithTools(Tools)]
    public void A_cancelled_build_fails_with_no_error_of_IocLink_and_no_stack_trace() => steps.Build.Fails().Says("cancel");

    public sealed class Steps
    {
        // The file appears whole, or not at all.
        private const string Hang = """
            File.WriteAllText("../id.part", $"{Environment.ProcessId}");
            File.Move("../id.part", "../loader.id");
            await Task.Delay(Timeout.Infinite);
            return null!;
            """;

        public Steps()
        {
            if (FactWithToolsAttribute.Skips(Tools))
            {
                return;
            }

            // The loader's time limit is far beyond the test's patience, so that only cancelling can end it.
            using var solution = new Solution()
                .WithoutServer()
                .Project("App", Loader.Item("hangs", "Timeout=\"3600\""))
                .Write("App/hangs.loader.cs", Loader.Source(Hang));
            using var build = new Running(DescribeBuild(solution));
            build.WaitUntil(() => File.Exists(solution["loader.id"]));
            using var loader = Process.GetProcessById(int.Parse(solution.Read("loader.id"), CultureInfo.InvariantCulture));
            try
            {
                Build = build.Interrupt();
                HasLoaderEnded = loader.WaitForExit(Running.Patience);
            }
            finally
            {
                loader.Kill();
            }
        }

        public Command Build { get; }
        public bool HasLoaderEnded { get; }

        private static ProcessStartInfo DescribeBuild(Solution solution)
        {
            if (!OperatingSystem.IsLinux())
            {
                return solution.Describe("dotnet", "build", "App", "-m:1");
            }

            // A script's background job ignores SIGINT, and so does all that it starts. env undoes that, and keeps the process id.
            return solution.Describe("env", "--default-signal=INT", "dotnet", "build", "App", "-m:1");
        }
    }
}
