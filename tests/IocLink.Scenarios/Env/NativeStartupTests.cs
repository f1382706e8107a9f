namespace IocLink.Scenarios.Env;

/// <summary>An app that is published with Native AOT, and whose plugin has variables.</summary>
public class NativeStartupTests(NativeStartupTests.Steps steps) : IClassFixture<NativeStartupTests.Steps>
{
    private const string Tools = "gcc";

    [FactWithTools(Tools)]
    public void In_its_build_folder_the_app_reads_the_plugin_s_dotenv() =>
        Assert.Equal("one 3, 12 2 red Friday 10.0.0.1", steps.Local.Result);

    [FactWithTools(Tools)]
    public void No_dotenv_is_published() => Assert.Empty(steps.PublishedDotenvs.Result);

    [FactWithTools(Tools)]
    public void A_local_secret_is_not_published() => Assert.Empty(steps.FilesWithLocalKey.Result);

    [FactWithTools(Tools)]
    public void The_native_app_lists_every_wrong_variable_before_Main()
    {
        const string Message = """
            The environment is not valid:
              - API_KEY is required, but is not set. Expected text.
              - WORKERS is '9': The field WORKERS must be between 1 and 8.
              - PORT is 'http', which is not valid. Expected a whole number (32-bit).
            """;

        Assert.Equal((1, Message), (steps.Invalid.Result.ExitCode, steps.Invalid.Result.Output.Trim()));
    }

    [FactWithTools(Tools)]
    public void The_native_app_reads_its_variables_from_the_process() =>
        steps.Valid.Result.Succeeds().Says("one 3, 16 8 blue Sunday 10.0.0.1");

    [FactWithTools(Tools)]
    public void It_names_a_compiled_in_variable_that_the_process_sets_in_vain()
    {
        steps.Valid.Result.Says("are ignored: BIND.");
        Assert.DoesNotContain("10.9.9.9", steps.Valid.Result.Output);
    }

    public sealed class Steps
    {
        public Steps()
        {
            if (FactWithToolsAttribute.Skips(Tools))
            {
                return;
            }

            using var shop = ShopWithEnv
                .Create()
                .Map(Shop.Links, "<IsAotCompatible>true</IsAotCompatible>")
                .Project(
                    "App",
                    Reference("Board"),
                    Exe + "<PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization>"
                );
            Local = Step.Run(() => shop.BuildAndRun());

            var publish = Step.Run(() => shop.DotNet("publish", "App", "-o", "out").Succeeds());
            PublishedDotenvs = publish.Then(() => shop.FileNames("out", "*.env*"));
            FilesWithLocalKey = publish.Then(() => Bytes.FilesHolding(shop["out"], "local-key-91"));

            shop.Environment["WORKERS"] = "9";
            shop.Environment["PORT"] = "http";
            Invalid = publish.Then(() => shop.Execute(shop["out/App"]));

            shop.Environment["WORKERS"] = "8";
            shop.Environment["PORT"] = "80";
            shop.Environment["API_KEY"] = "deployed-key-123";
            shop.Environment["THEME"] = """{"ink":"blue","on":["Monday"]}""";
            shop.Environment["DAYS"] = "sunday";
            shop.Environment["BIND"] = "10.9.9.9";
            Valid = publish.Then(() => shop.Execute(shop["out/App"]));
        }

        public Step<string> Local { get; }
        public Step<string[]> PublishedDotenvs { get; }
        public Step<string[]> FilesWithLocalKey { get; }
        public Step<Command> Invalid { get; }
        public Step<Command> Valid { get; }
    }
}
