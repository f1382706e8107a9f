using IocLink.Env.Drafting;
using IocLink.Env.Leaks;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

/// <summary>Classes, lists and dictionaries, spelt as .NET's configuration spells them.</summary>
public class NestedBindingTests
{
    private const string Secret = "sk9-Tr0ub4dor-x71";

    private const string Mail = """
        [ServerSchema] public class Settings { public required Smtp Mail { get; init; } }
        public class Smtp
        {
            public required string Host { get; init; }
            [Range(1, 65535)] public int SmtpPort { get; init; } = 25;
            [Secret, MinLength(8)] public required string Password { get; init; }
        }
        """;

    [Theory]
    [InlineData("public int PageSize { get; init; }", "PageSize=5", "PageSize", "5")]
    [InlineData("public int PageSize { get; init; }", "PageSize=5\nPAGE_SIZE=6", "PageSize", "6")]
    [InlineData("public int PageSize { get; init; }", "page_size=5", "PageSize", "0")]
    [InlineData(
        "public string[] Origins { get; init; } = [];",
        "Origins__1=b\nOrigins__0=a,x",
        "Origins[0] + Env.Server.Origins[1]",
        "a,xb"
    )]
    [InlineData("public List<int> Ports { get; init; } = [9];", "Ports__10=3\nPorts__2=1", "Ports[0] * 10 + Env.Server.Ports[1]", "13")]
    [InlineData("public int[] Ports { get; init; } = [];", "Ports__0=1\nPORTS=7,8", "Ports[0]", "7")]
    [InlineData("public int[] Ports { get; init; } = [];", "PORTS=7,8\nPorts__0=1", "Ports[0]", "1")]
    public void A_value_is_found_under_each_spelling(string member, string dotenv, string read, string expected)
    {
        using var project = new EnvProject($"[ServerSchema] public class Settings {{ {member} }}", dotenv);

        Assert.Equal(expected, project.Evaluate($"Env.Server.{read}"));
    }

    [Fact]
    public void The_process_beats_the_dotenv_files_which_beat_appsettings()
    {
        using var project = new EnvProject(
            "[ServerSchema] public class Settings { public required int Aa { get; init; } public int Bb { get; init; } public int Cc { get; init; } public int DdDd { get; init; } }",
            "CC=3\nDD_DD=3"
        );
        project.Folder.Write("app/appsettings.json", """{ "aa": 1, "Bb": 1, "Cc": 1, "DdDd": 1 }""");
        project.Folder.Write("app/appsettings.Development.json", """{ "Bb": 2, "Cc": 2 }""");
        project.Folder.Write("app/appsettings.Production.json", """{ "Aa": 9 }""");
        project.Process["DdDd"] = "4";

        Assert.Equal("1234", project.Evaluate("string.Concat(Env.Server.Aa, Env.Server.Bb, Env.Server.Cc, Env.Server.DdDd)"));
    }

    [Fact]
    public void Each_problem_inside_a_class_is_reported_at_its_own_line()
    {
        using var project = new EnvProject(Mail, "\nMAIL__PASSWORD=tiny5");
        project.Folder.Write("app/appsettings.json", "{ \"Mail\": {\n\"SmtpPort\": 0 } }");

        var findings = project.Findings();

        Assert.Collection(
            findings,
            finding => Assert.StartsWith("env.schema.cs(5,28): error IOC4005: Mail__Host is required", finding),
            finding => Assert.StartsWith("appsettings.json(2,1): error IOC4007: Mail__SmtpPort is '0'", finding),
            finding => Assert.StartsWith(".env(2,1): error IOC4007: Mail__Password is ***", finding)
        );
        Assert.DoesNotContain("tiny5", string.Concat(findings));
    }

    [Theory]
    [InlineData("""{ "Price": { "Curency": "EUR" } }""", "appsettings.json(1) has the key Curency. Did you mean Currency there?")]
    [InlineData("""{ "Prise": { "Currency": "EUR" } }""", "appsettings.json(1) has the key Prise. Did you mean Price there?")]
    [InlineData("""{ "Price": { "Currency2": "EUR" }, "Other": { "Curency": "EUR" } }""", "appsettings.json, in ")]
    public void A_missing_value_is_traced_to_a_misspelt_key_in_appsettings(string json, string remedy)
    {
        using var project = new EnvProject(
            """
            [ServerSchema] public class Settings { public required Price Price { get; init; } }
            public class Price { public required string Currency { get; init; } public string? Currency2 { get; init; } }
            """
        );
        project.Folder.Write("app/appsettings.json", json);

        Assert.Contains(remedy, Assert.Single(project.Findings()));
    }

    [Fact]
    public void A_section_that_is_spelt_right_is_not_suggested()
    {
        using var project = new EnvProject(
            """[ServerSchema] public class Settings { [EnvName("Mail__Host")] public required string Host { get; init; } }"""
        );
        project.Folder.Write("app/appsettings.json", """{ "Mail": { "Sender": "ada" } }""");

        Assert.Contains("Set it in ", Assert.Single(project.Findings()));
    }

    [Fact]
    public void A_secret_inside_keeps_the_whole_class_out_of_the_output_and_is_sought_in_clients()
    {
        using var project = new EnvProject(Mail, $"Mail__Host=mail.test\nMail__Password={Secret}");

        var sources = string.Concat(project.Build().Sources.Select(File.ReadAllText));

        Assert.DoesNotContain(Secret, sources);
        Assert.DoesNotContain("mail.test", sources);
        Assert.Contains(SoughtValue.In([project.Request], _ => null), value => value is { Name: "Mail__Password", IsSecret: true });
    }

    [Fact]
    public void A_key_that_no_member_reads_is_not_compiled_in()
    {
        using var project = new EnvProject(
            "[ServerSchema] public class Settings { public required Db Db { get; init; } } public record Db(string Host);"
        );
        project.Folder.Write("app/appsettings.json", $$"""{ "Db": { "Host": "h", "Password": "{{Secret}}" } }""");

        Assert.DoesNotContain(Secret, string.Concat(project.Build().Sources.Select(File.ReadAllText)));
    }

    [Fact]
    public void An_unmarked_secret_inside_is_a_warning()
    {
        using var project = new EnvProject(Mail.Replace("Secret, ", ""), $"Mail__Host=h\nMail__Password={Secret}");

        Assert.Contains(
            "warning IOC4011: Smtp.Password looks like a secret, but is not marked, so its value is compiled in",
            Assert.Single(project.Findings())
        );
    }

    [Theory]
    [InlineData("", "Mail__Password_FILE=pass.txt", "")]
    [InlineData("Mail__Password=another-one\n", "MAIL__PASSWORD_FILE=pass.txt", "Both Mail__Password and Mail__Password_FILE are set")]
    [InlineData("", $"Mail__Password_FILE={Secret}", "Mail__Password_FILE names a file that does not exist")]
    public void A_secret_may_come_from_a_file(string before, string assignment, string problem)
    {
        using var project = new EnvProject(Mail, $"Mail__Host=h\n{before}{assignment}");
        project.Folder.Write("app/pass.txt", Secret + "\r\n");

        var findings = string.Concat(project.Findings());

        Assert.Equal(problem.Length == 0, findings.Length == 0);
        Assert.Contains(problem, findings);
        Assert.DoesNotContain(Secret, findings);
    }

    [Fact]
    public void A_variable_of_the_schema_is_no_pointer_to_a_file()
    {
        using var project = new EnvProject(
            "[ServerSchema] public class Settings { [Secret] public string? Cert { get; init; } public string? CertFile { get; init; } }",
            "CERT=abc\nCERT_FILE=elsewhere.pem"
        );

        Assert.Empty(project.Findings());
    }

    [Fact]
    public void The_example_of_a_runtime_schema_lists_the_members()
    {
        using var project = new EnvProject(Mail.Replace("[ServerSchema]", "[ServerSchema, Runtime]"));
        project.Build();

        Assert.Contains("# Expects text; required; secret.\nMail__Password=\n", ExampleFile.Of(project.Request.ReadReport()));
    }
}
