namespace IocLink.Scenarios.GeneratedModules;

/// <summary>Each way for a loader to fail is a coded error at its line.</summary>
public class LoaderFailureTests(LoaderFailureTests.Steps steps) : IClassFixture<LoaderFailureTests.Steps>
{
    [Fact]
    public void One_build_reports_all_failing_loaders() => steps.Failing.Result.Fails("IOC6002", "IOC6003", "IOC6003", "IOC6003");

    [Fact]
    public void An_exception_is_reported_where_the_project_s_code_threw_it() =>
        steps.Failing.Result.Says("Parser.cs(3,1)", "@throws threw FormatException");

    [Fact]
    public void A_loader_that_does_not_compile_is_reported_at_the_mistake() =>
        steps.Failing.Result.Says("broken.loader.cs(6,34)", "IOC6002", "@broken", "'missing'");

    [Fact]
    public void A_loader_that_hangs_is_stopped() => steps.Failing.Result.Says("hangs.loader.cs(4,42)", "did not finish in 3 seconds");

    [Fact]
    public void A_loader_that_ends_its_process_is_reported_with_the_exit_code() =>
        steps.Failing.Result.Says("exits.loader.cs(4,42)", "exit code 3");

    [Fact]
    public void A_generated_module_and_its_symbol_do_not_exist_outside_its_modes() => steps.InDevelopment.Result.Succeeds();

    [Fact]
    public void Returned_code_that_does_not_compile_is_reported_at_the_loader() =>
        steps.InProduction.Result.Fails("IOC6004").Says("types.loader.cs(6,1)", "@types", "'Missing'", "Types.g.cs(");

    public sealed class Steps
    {
        public Steps()
        {
            var types = Loader.Item("types", "Modes=\"production\"");
            var failing = Loader.Item("throws") + Loader.Item("broken") + Loader.Item("hangs", "Timeout=\"3\"") + Loader.Item("exits");
            using var solution = new Solution("a, b")
                .Project("App", failing + types, Exe)
                .Write("App/Program.cs", "Console.WriteLine();")
                .Write("App/throws.loader.cs", Loader.Source("return ModuleSource.Data(Parser.Number(\"x\"));"))
                .Write("App/Parser.cs", "static class Parser\n{\n    public static int Number(string text) => int.Parse(text);\n}")
                .Write("App/broken.loader.cs", Loader.Source("return ModuleSource.Data(missing);"))
                .Write("App/hangs.loader.cs", Loader.Source("while (true) { }"))
                .Write("App/exits.loader.cs", Loader.Source("Environment.Exit(3); return null!;"))
                .Write("App/types.loader.cs", Loader.Source("return ModuleSource.Code(\"public static Missing Value => null;\");"));
            Failing = Step.Run(() => solution.Build());

            solution
                .Project("App", types, Exe)
                .Write("App/Program.cs", "#if IOCLINK_MODULE_TYPES\n_ = Types.Value;\n#endif\nConsole.WriteLine();");
            InDevelopment = Step.Run(() => solution.Build());
            InProduction = Step.Run(() => solution.Build("App", "-p:IocLinkMode=production"));
        }

        public Step<Command> Failing { get; }
        public Step<Command> InDevelopment { get; }
        public Step<Command> InProduction { get; }
    }
}
