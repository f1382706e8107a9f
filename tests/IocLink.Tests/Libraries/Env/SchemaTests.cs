using IocLink.Env.Drafting;
using IocLink.Env.Schemas;
using IocLink.Generated;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

public class SchemaTests
{
    [Fact]
    public async Task All_findings_come_at_once_each_at_its_line()
    {
        using var project = new EnvProject(
            """
            [ServerSchema] public class Server : IValidatableObject
            {
                [Secret] public required Uri DatabaseUrl { get; init; }
                [Range(1, 100, ErrorMessage = "Keep {0} between {1} and {2}.")] public int DbPoolSize { get; init; } = 10;
                [Even] public int Shards { get; init; }
                public bool Verbose { get; init; }
                [RequiredIn("development")] public string? MailHost { get; init; }
                [RequiredIn("production")] public string? SentryDsn { get; init; }
                public string Region { get; init; }
                public string StripeApiKey { get; init; } = "";
                public int Min { get; init; }
                public int Max { get; init; }
                public IEnumerable<ValidationResult> Validate(ValidationContext context) => Min > Max ? [new("Min exceeds Max.", [nameof(Min), nameof(Max)])] : [];
            }
            [ClientSchema] public class Client { public string? ApiUrl { get; init; } [Secret] public string? PublicPin { get; init; } }
            public class EvenAttribute : ValidationAttribute { public override bool IsValid(object? value) => (int)value! % 2 == 0; }
            """,
            "DATABSE_URL=https://db.test\nDB_POOL_SIZE=500\nSHARDS=3\nREGION=\nMIN=5\nMAX=4\nOTHER_TOOL=$NOPE\n"
        );
        project.Process["VERBOSE"] = "loud";

        await Verify(string.Join("\n", project.Findings()));
    }

    [Fact]
    public void Defaults_empty_values_names_and_transforms_work()
    {
        using var project = new EnvProject(
            """
            [ServerSchema] public class Server
            {
                public int Size { get; init; } = 7;
                [AllowEmpty] public string Suffix { get; init; } = "x";
                [Url] public string Optional { get; init; } = "";
                [EnvName("ConnectionStrings__Main")] public required string Main { get; init; }
                [Separator(';')] public string[] Paths { get; init; } = [];
                public required string Root { get; init => field = value + "/"; }
                public string Computed => Root + "ignored";
            }
            """,
            "SIZE=\nSUFFIX=\nConnectionStrings__Main=Host=db\nPATHS=a,b;c\nROOT=/srv\n"
        );

        Assert.Equal(
            "7||Host=db|2|/srv/",
            project.Evaluate(
                "string.Join('|', Env.Server.Size, Env.Server.Suffix, Env.Server.Main, Env.Server.Paths.Length, Env.Server.Root)"
            )
        );
    }

    [Fact]
    public void The_project_s_own_definition_beats_a_shared_one_which_beats_a_preset()
    {
        using var project = new EnvProject(
            """[ServerSchema(EnvPreset.GitHubActions)] public class Own { public string Level { get; init; } = "own"; }""",
            "GITHUB_RUN_ID=9007199254740993\n"
        );
        project.AddSchema(
            "shared/base.cs",
            """[ServerSchema] public class Shared { public int Level { get; init; } public string GithubSha { get; init; } = "shared"; }"""
        );

        Assert.Equal(
            "own shared 9007199254740993",
            project.Evaluate("string.Join(' ', Env.Server.Level, Env.Server.GithubSha, Env.Server.GithubRunId)")
        );
    }

    [Fact]
    public void The_presets_have_the_names_and_types_of_their_sources()
    {
        var platforms = System
            .Text.Json.JsonDocument.Parse(File.ReadAllText(Repository.PathOf("tests/IocLink.Tests/Cases/presets.json")))
            .RootElement.EnumerateObject()
            .ToList();
        var types = new Dictionary<string, string>
        {
            ["url"] = "global::System.Uri",
            ["integer"] = "long",
            ["port"] = "int",
            ["boolean"] = "bool",
            ["string"] = "string",
            ["enum"] = "string",
        };

        Assert.Equal(
            platforms.Select(platform => platform.Name.Replace("-", "")),
            Enum.GetNames<EnvPreset>(),
            StringComparer.OrdinalIgnoreCase
        );
        foreach (var (platform, preset) in platforms.Zip(Enum.GetNames<EnvPreset>()))
        {
            using var project = new EnvProject($"[ServerSchema(EnvPreset.{preset})] public class Server;")
            {
                Adjust = request => request with { ChecksRuntimeValues = false },
            };
            Assert.Empty(project.Findings());
            Assert.Equal(
                platform
                    .Value.GetProperty("variables")
                    .EnumerateObject()
                    .Select(variable =>
                        $"{variable.Name} {types[variable.Value.Text("type")]}{(variable.Value.GetProperty("optional").GetBoolean() ? "?" : "")}"
                    ),
                project.Request.ReadReport().Variables.Select(variable => $"{variable.Name} {variable.Type}")
            );
        }
    }

    [Fact]
    public void A_schema_borrows_the_project_s_own_types_and_global_usings()
    {
        using var project = new EnvProject("[ServerSchema] public class Server { [Short] public Tier Tier { get; init; } }", "TIER=gold");
        project.AddSource("app/Usings.cs", "global using Shop.Models; global using static Shop.Models.Page;");
        project.AddSource(
            "app/Models.cs",
            """
            namespace Shop.Models;
            public enum Tier { Free, Gold }
            public class ShortAttribute : System.ComponentModel.DataAnnotations.ValidationAttribute { public override bool IsValid(object? value) => value!.IsShort(); }
            public static class Checks { public static bool IsShort(this object value) => value.ToString()!.Length < 5; }
            public static class Page { public const Tier Shown = Env.Server.Tier; }
            """
        );

        Assert.Equal("Gold", project.Evaluate("Shown"));
    }

    [Fact]
    public void A_schema_class_may_have_the_name_of_one_of_the_project_s_namespaces()
    {
        using var project = new EnvProject(
            "[ClientSchema] public class Client { public Client() { } public enum Size { S } public Size PublicSize { get; init; } [Runtime] public int PublicN { get; init; } = 4; }"
        );
        project.AddSource("app/Page.cs", "namespace Client.Pages; class Home;");

        Assert.Equal("S4", project.Evaluate("Env.Client.PublicSize.ToString() + Env.Client.PublicN"));
    }

    [Theory]
    [InlineData("[ServerSchema] class S { public object? A { get; init; } }", "cannot be read from text")]
    [InlineData("[ServerSchema] class S { public int A { get; } = 1; }", "cannot be set")]
    [InlineData("[ServerSchema] class S { public int A; }", "cannot be set")]
    [InlineData("[ServerSchema] record S(int A);", "cannot be created")]
    [InlineData("[ServerSchema] class S : Exception;", "compiled already")]
    [InlineData("[ServerSchema] class S { [Secret] public string A { get; init; } = \"dev\"; }", "default would be compiled in")]
    [InlineData("[ServerSchema] class S { [EnvName(\"A B\")] public int A { get; init; } }", "cannot be set in a .env file")]
    [InlineData("[ServerSchema] class S { public int Server { get; init; } }", "of its own name")]
    [InlineData(
        "[ServerSchema] class S { public int A { get; init; } } [ServerSchema] class T { public int A { get; init; } }",
        "defined twice"
    )]
    [InlineData("class S { public int A { get; init; } }", "No class here is marked")]
    public void A_wrong_schema_is_explained(string schema, string cause)
    {
        using var project = new EnvProject(schema);

        var finding = Assert.Single(project.Findings());

        Assert.Contains("error IOC4009", finding);
        Assert.Contains(cause, finding);
    }

    [Theory]
    [InlineData("DbPoolSize", "DB_POOL_SIZE", false)]
    [InlineData("APIUrl", "API_URL", false)]
    [InlineData("S3Bucket", "S3_BUCKET", false)]
    [InlineData("TokenUrl", "TOKEN_URL", false)]
    [InlineData("CacheKey", "CACHE_KEY", false)]
    [InlineData("StripeApiKey", "STRIPE_API_KEY", true)]
    [InlineData("JWT_SECRET", "JWT_SECRET", true)]
    public void A_member_names_its_variable(string member, string name, bool looksSecret) =>
        Assert.Equal((name, looksSecret), (VariableNames.OfMember(member), SecretPolicy.NameLooksSecret(name)));

    [Fact]
    public async Task The_example_lists_each_variable_with_no_real_value()
    {
        using var project = new EnvProject(
            """
            [ServerSchema] public class Server
            {
                /// <summary>Where orders go &amp; stay.</summary>
                [Secret] public required Uri DatabaseUrl { get; init; }
                public string Motto { get; init; } = "it's $5";
                public DayOfWeek Day { get; init; } = DayOfWeek.Friday;
            }
            """,
            "DATABASE_URL=https://real.test\n"
        );
        project.Build();

        await Verify(ExampleFile.Of(project.Request.ReadReport().Variables));
    }

    [Fact]
    public void Init_drafts_a_schema_that_accepts_the_files_and_holds_none_of_their_values()
    {
        const string Dotenv = "PORT=5080\nZIP=00420\nDB=Host=db;Password=fern#9\nMail:Relay=https://mail.test\nPUBLIC_DEBUG=true\nLATER=\n";
        using var folder = new TempFolder();
        folder.Write(".env", Dotenv);

        Assert.Equal(
            (0, 2),
            (CliRun.Of("env", "init", "--dir", folder.Root).ExitCode, CliRun.Of("env", "init", "--dir", folder.Root).ExitCode)
        );
        using var project = new EnvProject(File.ReadAllText(folder["env.schema.cs"]).Replace("using IocLink;", ""), Dotenv);
        Assert.Empty(project.Findings());
        Assert.DoesNotContain("fern", File.ReadAllText(folder["env.schema.cs"]));
        Assert.Equal(
            [
                "DB string Runtime",
                "LATER string? Runtime",
                "Mail:Relay global::System.Uri Runtime",
                "PORT int Runtime",
                "ZIP string Runtime",
                "PUBLIC_DEBUG bool Constant",
            ],
            project.Request.ReadReport().Variables.Select(variable => $"{variable.Name} {variable.Type} {variable.Form}")
        );
    }

    [Fact]
    public void A_client_gets_nothing_of_the_server()
    {
        using var project = new EnvProject(
            """
            // HiddenComment
            public enum HiddenEnum { A }
            public enum Shown { A }
            [ServerSchema] public class HiddenClass { public required HiddenEnum HiddenName { get; init; } public string Other { get; init; } = "HiddenDefault"; }
            public class HiddenValidator { public bool Check(HiddenClass value) => true; }
            [ClientSchema] public class Client { [Runtime, EnumDataType(typeof(Shown))] public Shown PublicShown { get; init; } }
            """
        )
        {
            Server = ServerValues.Absent,
        };

        var compilation = project.Compile("class C { object M() => Env.Client.PublicShown; object N() => Env.Server.Other; }");

        Assert.Equal("CS0117", Assert.Single(compilation.Errors()).Id);
        Assert.DoesNotContain(
            "Hidden",
            string.Concat(
                compilation.SyntaxTrees.Select(tree => tree.ToString()).Concat(project.Build().ClientSources.Select(File.ReadAllText))
            )
        );
    }
}
