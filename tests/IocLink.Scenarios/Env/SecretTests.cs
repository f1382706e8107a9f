namespace IocLink.Scenarios.Env;

/// <summary>Three builds with a secret, each logging all that MSBuild can.</summary>
public class SecretTests(SecretTests.Steps steps) : IClassFixture<SecretTests.Steps>
{
    private const string Secret = "Tr0ub4dor-x71-q";

    [Fact]
    public void The_debug_listing_masks_a_secret_and_gives_its_origin() =>
        steps.Good.Says("Build succeeded.").Says("App: DATABASE_URL = ***", ".env.local:1");

    [Fact]
    public void The_debug_listing_shows_a_plain_value() => steps.Good.Says("PUBLIC_API_URL = 'https://api.example'");

    [Fact]
    public void A_client_variable_may_not_refer_to_a_secret() => Assert.Contains("IOC4008", steps.Referred.Output);

    [Fact]
    public void A_secret_is_validated() => Assert.Contains("IOC4006", steps.Invalid.Output);

    [Fact]
    public void No_build_prints_the_secret() =>
        Assert.All([steps.Good, steps.Referred, steps.Invalid], build => Assert.DoesNotContain(Secret, build.Output));

    [Fact]
    public void The_secret_is_nowhere_in_bin_obj_or_binary_logs()
    {
        Assert.Equal(["App/.env.local"], steps.FilesWithSecret);

        // The search does see into a binary log.
        Assert.Contains("good.binlog", steps.FilesWithTaskName);
    }

    public sealed class Steps
    {
        public Steps()
        {
            using var solution = EnvGuide.Create().Write("App/.env.local", $"DATABASE_URL=postgres://app:{Secret}@db.test/shop\n");
            Good = Build(solution, "good");
            solution.Write("App/.env.development", "PUBLIC_API_URL=${DATABASE_URL}");
            Referred = Build(solution, "referred");
            solution.Environment["DATABASE_URL"] = Secret;
            Invalid = Build(solution, "invalid");
            FilesWithSecret = Bytes.FilesHolding(solution.Root, Secret);
            FilesWithTaskName = Bytes.FilesHolding(solution.Root, "GenerateEnv");
        }

        public Command Good { get; }
        public Command Referred { get; }
        public Command Invalid { get; }
        public string[] FilesWithSecret { get; }
        public string[] FilesWithTaskName { get; }

        private static Command Build(Solution solution, string log) =>
            solution.Build("App", $"-bl:{log}.binlog;ProjectImports=ZipFile", "-v:diag", "-p:IocLinkEnvDebug=true");
    }
}
