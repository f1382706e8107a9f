namespace IocLink.Scenarios.Env;

/// <summary>The <c>ioclink env</c> commands, on a project that was never built.</summary>
public class EnvCommandTests(EnvCommandTests.Steps steps) : IClassFixture<EnvCommandTests.Steps>
{
    [Fact]
    public void Check_accepts_valid_values() => steps.Check.Result.Succeeds().Says("0 error(s)");

    [Fact]
    public void Check_reads_the_files_of_the_given_mode() => steps.CheckProduction.Result.Fails("IOC4007").Says(".env.production(1,1)");

    [Fact]
    public void Types_prints_the_Env_class() => steps.Types.Result.Succeeds().Says("public const int DbPoolSize = 10;");

    [Fact]
    public void Checking_the_example_fails_while_there_is_none() => steps.CheckMissingExample.Result.Fails("IOC4014");

    [Fact]
    public void Example_writes_the_defaults_although_values_are_missing() => Assert.Contains("DB_POOL_SIZE=10", steps.Example.Result);

    [Fact]
    public void Checking_the_example_passes_once_it_is_written() => steps.CheckWrittenExample.Result.Succeeds();

    public sealed class Steps
    {
        public Steps()
        {
            using var solution = EnvGuide.Create().Write("App/.env.production", "DB_POOL_SIZE=0");
            Check = Step.Run(() => solution.IocLink("env", "check", "App"));
            CheckProduction = Step.Run(() => solution.IocLink("env", "check", "App", "--mode", "production"));
            Types = Step.Run(() => solution.IocLink("env", "types", "App"));

            File.Delete(solution["App/.env"]);
            CheckMissingExample = Step.Run(() => solution.IocLink("env", "example", "App", "--check"));
            var write = Step.Run(() => solution.IocLink("env", "example", "App").Succeeds());
            CheckWrittenExample = write.Then(() => solution.IocLink("env", "example", "App", "--check"));
            Example = write.Then(() => solution.Read("App/.env.example"));
        }

        public Step<Command> Check { get; }
        public Step<Command> CheckProduction { get; }
        public Step<Command> Types { get; }
        public Step<Command> CheckMissingExample { get; }
        public Step<Command> CheckWrittenExample { get; }
        public Step<string> Example { get; }
    }
}
