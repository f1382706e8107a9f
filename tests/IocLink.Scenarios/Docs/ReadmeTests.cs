namespace IocLink.Scenarios.Docs;

/// <summary>The README's example works as written, with the README's set-up.</summary>
public class ReadmeTests(ReadmeTests.Steps steps) : IClassFixture<ReadmeTests.Steps>
{
    private static readonly DocPage Readme = new("README.md");

    [Fact]
    public void The_app_prints_what_is_shown() => steps.Run.Result.Succeeds().Says(Readme.Output("Hello").Trim());

    [Fact]
    public void The_swapped_app_prints_what_is_shown() => Assert.Equal(Readme.Output("Bonjour").Trim(), steps.Swapped.Result);

    [Fact]
    public void The_test_passes() => steps.Test.Result.Succeeds().Says("Passed:     1");

    [Fact]
    public void The_error_of_a_mismatch_is_quoted_truly()
    {
        var error = steps.Mismatch.Result.Fails("IOC3003").Diagnostics.Single();

        Assert.Contains(error.Replace(steps.Root + Path.DirectorySeparatorChar, "").Replace('\\', '/'), Readme.Text.Replace('\n', ' '));
    }

    public sealed class Steps
    {
        public Steps()
        {
            using var solution = new Solution();
            Root = solution.Root;
            foreach (var (file, code) in Readme.Section("Set up").Snippets)
            {
                solution.Write(file, code.Replace("VERSION", Packages.Version).Replace("FOLDER", Packages.Feed));
            }

            foreach (var heading in new[] { "Declare and call", "Implement", "Link and run", "Fake" })
            {
                Readme.Section(heading).WriteTo(solution);
            }

            Run = Step.Run(() => solution.DotNet("run", "--project", "App"));
            Test = Step.Run(() => solution.DotNet("test", "Tests"));
            Swapped = Step.Run(() => Swap(solution).BuildAndRun());
            Mismatch = Swapped.Then(() =>
                solution.Edit("French/Greeter.cs", "static string", "static object").Build("App", "--no-restore")
            );
        }

        public string Root { get; }
        public Step<Command> Run { get; }
        public Step<Command> Test { get; }
        public Step<string> Swapped { get; }
        public Step<Command> Mismatch { get; }

        private static Solution Swap(Solution solution)
        {
            var section = Readme.Section("Swap");
            solution.Copy("English/English.csproj", "French/French.csproj");
            section.WriteTo(solution, "French/Greeter.cs");
            return section.ChangeLinkIn(solution);
        }
    }
}
