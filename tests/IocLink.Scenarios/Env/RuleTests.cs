namespace IocLink.Scenarios.Env;

public class RuleTests(RuleTests.Steps steps) : IClassFixture<RuleTests.Steps>
{
    [Fact]
    public void A_rule_from_a_package_really_runs() =>
        steps.Broken.Result.Fails("IOC4007").Says("Fluent/.env(2,1)", "MAX_WORKERS is '0'", "greater than or equal to '1'");

    [Fact]
    public void A_schema_cannot_hang_the_build() =>
        steps.Hanging.Result.Fails("IOC4012").Says("env.schema.cs", "did not finish in 2 seconds");

    [Fact]
    public void A_schema_cannot_end_the_build() => steps.Exiting.Result.Fails("IOC4012").Says("ended its process");

    public sealed class Steps
    {
        public Steps()
        {
            using var solution = EnvGuide
                .Create()
                .Project("Fluent", Uses("@env/server") + """<PackageReference Include="FluentValidation" Version="12.2.0" />""");
            Broken = Step.Run(() => solution.Write("Fluent/.env", "\nMAX_WORKERS=0").Build("Fluent"));
            Hanging = Step.Run(() =>
                solution
                    .Edit("Fluent/env.schema.cs", "MinWorkers { get; init; }", "MinWorkers { get; init => Thread.Sleep(value); }")
                    .Write("Fluent/.env", "MIN_WORKERS=-1")
                    .Build("Fluent", "-p:IocLinkTimeLimit=2")
            );
            Exiting = Step.Run(() => solution.Edit("Fluent/env.schema.cs", "Thread.Sleep(value)", "Environment.Exit(0)").Build("Fluent"));
        }

        public Step<Command> Broken { get; }
        public Step<Command> Hanging { get; }
        public Step<Command> Exiting { get; }
    }
}
