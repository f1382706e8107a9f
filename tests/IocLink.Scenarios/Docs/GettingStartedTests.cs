namespace IocLink.Scenarios.Docs;

/// <summary>The guide works as written, with the README's setup.</summary>
public class GettingStartedTests(GettingStartedTests.Steps steps) : IClassFixture<GettingStartedTests.Steps>
{
    private static readonly DocPage Readme = new("README.md");

    [Fact]
    public void The_guide_s_app_greets() => steps.Run.Result.Succeeds().Says("Hello, Ada!");

    [Fact]
    public void The_guide_s_test_passes() => steps.Test.Result.Succeeds().Says("Passed:     1");

    [Fact]
    public void The_README_quotes_the_guide_s_files_truly() =>
        Assert.All(steps.Quotes.Result, quote => Assert.Contains(quote.Quoted, quote.Whole));

    [Fact]
    public void The_README_quotes_the_error_of_a_mismatch_truly()
    {
        var error = steps.Mismatch.Result.Fails("IOC3003").Diagnostics.Single();

        Assert.Contains(error.Replace(steps.Root + Path.DirectorySeparatorChar, "").Replace('\\', '/'), Readme.Text.Replace('\n', ' '));
    }

    public sealed class Steps
    {
        private static readonly string[] SetupFiles = ["global.json", "nuget.config"];

        public Steps()
        {
            using var solution = new DocPage("docs/getting-started.md").WriteTo(new Solution());
            Root = solution.Root;
            foreach (var file in SetupFiles)
            {
                solution.Write(file, Readme[file].Replace("VERSION", Packages.Version).Replace("FOLDER", Packages.Feed));
            }

            var quoted = Readme.Snippets.Where(snippet => !SetupFiles.Contains(snippet.File));
            Quotes = Step.Run(() => quoted.Select(snippet => (snippet.Code, solution.Read(snippet.File))).ToArray());
            Run = Step.Run(() => solution.DotNet("run", "--project", "App"));
            Test = Step.Run(() => solution.DotNet("test", "Tests"));
            Mismatch = Step.Run(() => solution.Edit("English/Greeter.cs", "static string", "static object").Build());
        }

        public string Root { get; }
        public Step<(string Quoted, string Whole)[]> Quotes { get; }
        public Step<Command> Run { get; }
        public Step<Command> Test { get; }
        public Step<Command> Mismatch { get; }
    }
}
