namespace IocLink.Scenarios.Env;

/// <summary>samples/api is published once, and run in two environments.</summary>
public class ApiSampleTests(ApiSampleTests.Steps steps) : IClassFixture<ApiSampleTests.Steps>
{
    [Fact]
    public void Its_tests_override_settings_for_one_host() => steps.Test.Result.Succeeds().Says("Passed:     3");

    [Fact]
    public void Staging_has_its_own_settings_file() =>
        Assert.Equal(
            """{"mode":"staging","isDev":false,"mailHost":"mail.staging.example","origins":["https://staging.example"]}""",
            steps.Staging.Result
        );

    [Fact]
    public void Production_has_its_variables_and_a_mounted_secret() =>
        Assert.Equal(
            """{"mode":"production","isDev":false,"mailHost":"smtp.test","origins":["https://shop.test"]}""",
            steps.Production.Result
        );

    [Fact]
    public void Without_its_values_it_does_not_start()
    {
        Assert.NotEqual(0, steps.Unset.Result.ExitCode);
        steps.Unset.Result.Says("Mail__Password is required", "PAGE_SIZE is '0'");
    }

    [Fact]
    public void The_development_password_is_not_published() => Assert.Empty(steps.FilesWithPassword.Result);

    public sealed class Steps
    {
        private const string App = "Orders.Api.dll";

        public Steps()
        {
            using var solution = Solution.FromSample("api");
            Test = Step.Run(() => solution.DotNet("test", "Orders.Tests", "-m:1"));

            var published = Step.Run(() => solution.DotNet("publish", "Orders.Api", "-o", "out", "--no-restore", "-m:1").Succeeds());
            FilesWithPassword = published.Then(() => Bytes.FilesHolding(solution["out"], "development-only"));
            Unset = published.Then(() => Command.Run(Start(solution, "PageSize=0")));
            Staging = published.Then(() => About(solution, "ASPNETCORE_ENVIRONMENT=Staging", "Mail__Password=staging-password"));

            solution.Write("mounted", "production-password\n");
            string[] production = ["MAIL__HOST=smtp.test", "Origins__0=https://shop.test", $"Mail__Password_FILE={solution["mounted"]}"];
            Production = published.Then(() => About(solution, production));
        }

        public Step<Command> Test { get; }
        public Step<string[]> FilesWithPassword { get; }
        public Step<Command> Unset { get; }
        public Step<string> Staging { get; }
        public Step<string> Production { get; }

        private static System.Diagnostics.ProcessStartInfo Start(Solution solution, params string[] variables)
        {
            var pairs = variables.Select(variable => variable.Split('=', 2)).Select(pair => KeyValuePair.Create(pair[0], pair[1]));
            return Command.Describe("dotnet", [App, "--urls", "http://127.0.0.1:0"], solution["out"], pairs);
        }

        private static string About(Solution solution, params string[] variables)
        {
            using var server = new Running(Start(solution, variables));
            var address = server.WaitFor("Now listening on").Split(' ').Last();
            using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
            return Task.Run(() => client.GetStringAsync(new Uri($"{address}/about"))).GetAwaiter().GetResult();
        }
    }
}
