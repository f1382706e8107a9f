namespace IocLink.Scenarios.Docs;

public class GettingStartedTests
{
    [Fact]
    public void The_guide_works_as_written_and_the_README_quotes_it_truly()
    {
        var readme = new DocPage("README.md");
        using var solution = new DocPage("docs/getting-started.md").WriteTo(new Solution());
        foreach (var (file, code) in readme.Snippets)
        {
            if (file is "global.json" or "nuget.config")
            {
                solution.Write(file, code.Replace("VERSION", Packages.Version).Replace("FOLDER", Packages.Feed));
            }
            else
            {
                Assert.Contains(code, File.ReadAllText(solution[file]));
            }
        }

        solution.DotNet("run", "--project", "App").Succeeds().Says("Hello, Ada!");
        solution.DotNet("test", "Tests").Succeeds().Says("Passed:     1");
        var error = solution.Edit("English/Greeter.cs", "static string", "static object").Build().Fails("IOC3003").Diagnostics.Single();
        Assert.Contains(error.Replace(solution.Root + Path.DirectorySeparatorChar, "").Replace('\\', '/'), readme.Text.Replace('\n', ' '));
    }
}
