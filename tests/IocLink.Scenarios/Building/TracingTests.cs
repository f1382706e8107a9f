namespace IocLink.Scenarios.Building;

public class TracingTests(TracingTests.Steps steps) : IClassFixture<TracingTests.Steps>
{
    [Fact]
    public void The_compilers_response_file_reaches_the_contracts() => Assert.Equal(Shop.Output, steps.FirstBuild.Result);

    [Theory]
    [InlineData("running the compile of IocLink.Schema, because", "env.schema.cs changed")]
    [InlineData("running the link, because", "One.dll changed")]
    [InlineData("running the symbol check, because", "One.dll changed")]
    [InlineData("skipping the facade of @one, because", "nothing")]
    [InlineData("skipping the stamp, because", "nothing")]
    public void A_detailed_log_says_why_a_step_ran_or_was_skipped(string decision, string reason) =>
        steps.AfterEdits.Result.Succeeds().Says($"IocLink cache: {decision}", reason);

    [Fact]
    public void An_internal_error_is_one_line() => steps.WithDamagedFile.Result.Fails("IOC9004").Says("IndexOutOfRangeException");

    [Fact]
    public void The_detailed_log_has_an_internal_errors_stack_trace() => Assert.Contains("LinkResult.Parse", steps.DetailedLog.Result);

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = Shop.Create()
                .Project("Board", properties: "<CompilerResponseFile>board.rsp</CompilerResponseFile>")
                .Write("Board/board.rsp", "-define:HAS_REPORT")
                .Edit("Board/two.abstract.cs", "public static class", "#if HAS_REPORT\npublic static class")
                .Edit("Board/two.abstract.cs", "}\n", "}\n#endif\n")
                .Project("App", Reference("Board") + Uses("@env/server"), Exe)
                .Write("App/env.schema.cs", "[IocLink.ServerSchema] public class Server { public int Port { get; init; } = 80; }");
            FirstBuild = Step.Run(() => shop.BuildAndRun());
            AfterEdits = FirstBuild.Then(() =>
                shop.Edit("One/Cart.cs", "\"one\"", "\"edited\"").Edit("App/env.schema.cs", "80", "81").Build("App", "-v:d")
            );
            WithDamagedFile = FirstBuild.Then(() =>
                shop.Write("App/obj/Debug/net10.0/ioclink/link.ioclink", "module\t@one\n")
                    .Build("App", "-flp:logfile=log.txt;verbosity=detailed")
            );
            DetailedLog = WithDamagedFile.Then(() => shop.Read("log.txt"));
        }

        public Step<string> FirstBuild { get; }

        public Step<Command> AfterEdits { get; }

        public Step<Command> WithDamagedFile { get; }

        public Step<string> DetailedLog { get; }
    }
}
