namespace IocLink.Scenarios.Env;

public class EnvChangeTests(EnvChangeTests.Steps steps) : IClassFixture<EnvChangeTests.Steps>
{
    [Fact]
    public void The_guide_s_app_prints_its_values() => Assert.Equal("Shop 10 db.example https://api.example/", steps.First.Result);

    [Fact]
    public void A_branch_on_a_false_flag_leaves_no_code() => Assert.Empty(steps.FilesWithDeadBranch.Result);

    [Fact]
    public void A_build_without_a_change_writes_nothing() => Assert.Empty(steps.WrittenWithoutChange.Result);

    [Fact]
    public void An_edit_that_keeps_the_file_s_size_and_time_is_picked_up() =>
        Assert.EndsWith("https://abc.example/", steps.QuietEdit.Result);

    [Fact]
    public void Another_mode_reads_its_own_file() => Assert.StartsWith("Shop 20 ", steps.OtherMode.Result);

    [Fact]
    public void A_variable_of_the_process_is_picked_up() => Assert.StartsWith("Shop 31 ", steps.Variable.Result);

    [Fact]
    public void A_reused_build_server_sees_a_variable_change() => Assert.StartsWith("Shop 32 ", steps.ChangedVariable.Result);

    public sealed class Steps
    {
        public Steps()
        {
            using var solution = EnvGuide.Create();
            First = Step.Run(() => solution.BuildAndRun());
            FilesWithDeadBranch = First.Then(() => Bytes.FilesHolding(solution.Output(), "Verbose logs"));
            WrittenWithoutChange = First.Then(() => solution.FilesWrittenBy(() => solution.Build().Succeeds()));

            var written = File.GetLastWriteTimeUtc(solution["App/.env"]);
            solution.Edit("App/.env", "api.example", "abc.example");
            File.SetLastWriteTimeUtc(solution["App/.env"], written);
            QuietEdit = First.Then(() => solution.BuildAndRun());
            OtherMode = Step.Run(() => solution.Write("App/.env.qa", "DB_POOL_SIZE=20").BuildAndRun("App", "-p:IocLinkMode=qa"));

            // One long-lived server runs all these builds.
            solution.Environment["DB_POOL_SIZE"] = "31";
            Variable = Step.Run(() => solution.BuildAndRun("App", "--no-restore"));
            solution.Environment["DB_POOL_SIZE"] = "32";
            ChangedVariable = Variable.Then(() => solution.BuildAndRun("App", "--no-restore"));
        }

        public Step<string> First { get; }
        public Step<string[]> FilesWithDeadBranch { get; }
        public Step<string[]> WrittenWithoutChange { get; }
        public Step<string> QuietEdit { get; }
        public Step<string> OtherMode { get; }
        public Step<string> Variable { get; }
        public Step<string> ChangedVariable { get; }
    }
}
