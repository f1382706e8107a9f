using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

/// <summary>Values that are valid, and probably not what was meant.</summary>
public class WarningTests
{
    private const string Schema =
        "[ServerSchema] public class Settings { public string? Db { get; init; } public string? Username { get; init; } }";

    [Theory]
    [InlineData("DB=encrypted:BAbc", "IOC4015", "dotenvx run -- dotnet run")]
    [InlineData("DB=\"op://vault/db/name\"", "IOC4015", "op run --env-file=.env -- dotnet run")]
    [InlineData("DB=$(cat db.txt)", "IOC4015", "has a $(command), which is not run")]
    [InlineData(@"DB=""Server=db\node1""", "IOC4016", "becomes a line feed")]
    [InlineData(@"USERNAME=""corp\nick""", "IOC4016", "Use single quotes")]
    [InlineData("DB=sk_" + "live_51HxxxxxxxxxxxxxxxxxQ", "IOC4011", "DB holds a password or key, and is compiled in")]
    public void A_value_is_explained(string dotenv, string id, string text)
    {
        using var project = new EnvProject(Schema, dotenv);

        var finding = Assert.Single(project.Findings());

        Assert.StartsWith($".env(1,1): warning {id}", finding);
        Assert.Contains(text, finding);
    }

    [Fact]
    public void Plain_text_and_other_tools_variables_are_left_alone()
    {
        using var project = new EnvProject(
            Schema,
            "USERNAME='$(a) b\\nc'\nDB=\"Dear all,\\nwelcome\"\nOTHER=op://vault/a/b\nHOME=/other/tool"
        );
        project.Process["HOME"] = "/home/ada";

        Assert.Empty(project.Findings());
    }

    [Theory]
    [InlineData("USERNAME=dbuser", "ada", 1)]
    [InlineData("USERNAME=dbuser", "dbuser", 0)]
    public void A_variable_of_the_system_that_beats_the_file_is_a_warning(string dotenv, string inProcess, int count)
    {
        using var project = new EnvProject(Schema, dotenv);
        project.Process["USERNAME"] = inProcess;

        Assert.Equal(
            count,
            project.Findings().Count(finding => finding.StartsWith(".env(1,1): warning IOC4018", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("production", "", ".env.local", "DB=mine", true)]
    [InlineData("production", "DB=x${SUFFIX:-}", ".env.production.local", "SUFFIX=mine", true)]
    [InlineData("production", "DB=same", ".env.local", "DB=same", false)]
    [InlineData("development", "", ".env.local", "DB=mine", false)]
    public void A_local_value_in_a_production_build_is_a_warning(string mode, string dotenv, string file, string local, bool warns)
    {
        using var project = new EnvProject(Schema, dotenv) { Adjust = request => request with { Mode = mode } };
        project.Folder.Write($"app/{file}", local);

        Assert.Equal(warns ? ["IOC4017"] : [], project.Build().Findings.Select(finding => finding.Rule.Id));
    }

    [Fact]
    public void Runtime_on_the_class_compiles_nothing_in()
    {
        using var project = new EnvProject(Schema.Replace("[ServerSchema]", "[ServerSchema, Runtime]"))
        {
            Adjust = request => request with { Mode = "production" },
        };
        project.Folder.Write("app/.env.local", "DB=only-mine");

        var build = project.Build();

        Assert.Empty(build.Findings);
        Assert.DoesNotContain("only-mine", string.Concat(build.Sources.Select(File.ReadAllText)));
    }

    [Fact]
    public void A_variable_of_the_system_that_beats_appsettings_is_a_warning()
    {
        using var project = new EnvProject(Schema);
        project.Folder.Write("app/appsettings.json", """{ "Username": "dbuser" }""");
        project.Process["USERNAME"] = "ada";

        Assert.StartsWith("appsettings.json(1,1): warning IOC4018", Assert.Single(project.Findings()));
    }

    [Fact]
    public void A_password_in_a_default_is_a_warning()
    {
        using var project = new EnvProject(
            """[ServerSchema, Runtime] class S { public string Db { get; init; } = "Host=a;Password=fern"; }"""
        );

        Assert.Contains("warning IOC4011: DB has a password or key in its default", Assert.Single(project.Findings()));
    }

    [Fact]
    public void A_wrong_value_with_a_password_is_masked_although_it_is_not_marked()
    {
        using var project = new EnvProject("[ServerSchema, Runtime] class S { public int Cache { get; init; } }", "CACHE=a,password=fern");

        Assert.Contains("CACHE is ***, which is not valid", Assert.Single(project.Findings()));
    }

    [Fact]
    public void A_broken_appsettings_file_is_a_warning()
    {
        using var project = new EnvProject(Schema);
        project.Folder.Write("app/appsettings.json", "{\n\"Db\" 1 }");

        Assert.StartsWith("appsettings.json(2,1): warning IOC4004: This is not valid JSON", Assert.Single(project.Findings()));
    }
}
