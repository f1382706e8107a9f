using System.Text;
using IocLink.Cli.Commands;
using IocLink.Core.Diagnostics;
using IocLink.Env.Deploying;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

public sealed class DeploymentTests : IDisposable
{
    private readonly TempFolder _client = new();

    [Fact]
    public void Apply_exposes_only_declared_variables_escaped_and_keeps_the_old_file_on_a_bad_value()
    {
        using var project = new EnvProject(
            """
            [ClientSchema] public class Client : IValidatableObject
            {
                public int PublicMax { get; init; }
                [Runtime] public required string PublicTitle { get; init; }
                [Runtime] public Size PublicSize { get; init; }
                public IEnumerable<ValidationResult> Validate(ValidationContext context) => PublicTitle.Length > PublicMax ? [new("Too long.", [nameof(PublicTitle)])] : [];
            }
            """,
            "PUBLIC_MAX=20\nPUBLIC_TITLE=local"
        );
        project.AddSource("app/Size.cs", "public enum Size { Small, Large }");
        var rules = Compiler.Create(
            "IocLink.ClientRules",
            project.Build().ClientSources.Select(path => (path, File.ReadAllText(path))),
            Compiler.Syntax
        );
        File.WriteAllBytes(project.Request.ClientRules.AssemblyPath, rules.ToImage());
        project.Folder.Write("obj/env-request.ioclink", project.Request.ToString());
        new Deployment(project.Request.Directory).WritePublished(_client["wwwroot"], (_, _) => []);

        Assert.Empty(Apply(("PUBLIC_TITLE", "</script>\"\\\u2028"), ("PUBLIC_OTHER", "x"), ("PUBLIC_MAX", "1")));
        Assert.Equal(["IOC4006", "IOC4007"], Apply(("PUBLIC_TITLE", new string('x', 21)), ("PUBLIC_SIZE", "huge")));

        Assert.Equal(
            "globalThis.iocLinkEnv = Object.freeze({\n  \"PUBLIC_TITLE\": \"\\u003c/script\\u003e\\u0022\\u005c\\u2028\",\n});\n",
            File.ReadAllText(_client["wwwroot/ioclink-env.js"])
        );
    }

    /// <summary>The file was published by the first release of the format, and must never be replaced.</summary>
    [Fact]
    public void A_client_published_in_format_1_still_opens()
    {
        _client.Write("ioclink-env.rules", File.ReadAllBytes(Repository.PathOf("tests/IocLink.Tests/Libraries/Env/client-1.rules")));

        Assert.Equal(["IOC4007"], Apply(("PUBLIC_LIMIT_KG", "99")));
        Assert.Empty(Apply(("PUBLIC_LIMIT_KG", "9")));
        Assert.Contains("\"PUBLIC_LIMIT_KG\": \"9\"", File.ReadAllText(_client["ioclink-env.js"]));
    }

    [Fact]
    public void A_folder_without_a_readable_client_is_refused()
    {
        Assert.Contains("has no ioclink-env.rules", Assert.Throws<FindingException>(() => Apply()).Message);
        _client.Write("ioclink-env.rules", "not a zip");
        Assert.Contains("error IOC5006", CliRun.Of("env", "apply", _client.Root).Error);
    }

    [Theory]
    [InlineData("<head><base href=\"/a/\"><script src=x></script></head>", "<head><base href=\"/a/\">TAG<script src=x></script></head>")]
    [InlineData(
        "<HEAD><script>1</script><!-- </head> --><BASE href=/></HEAD>é",
        "<HEAD><script>1</script><!-- </head> --><BASE href=/>TAG</HEAD>é"
    )]
    [InlineData("<!-- ioclink-env.js --><p>", "<!-- ioclink-env.js --><p>TAG")]
    [InlineData("<script src=\"ioclink-env.js\" nonce=\"n\"></script>", null)]
    public void The_script_goes_after_the_base_and_before_other_scripts(string page, string expected) =>
        Assert.Equal(
            expected?.Replace("TAG", "<script src=\"ioclink-env.js\"></script>"),
            IndexPage.WithScript(Encoding.UTF8.GetBytes(page)) is { } changed ? Encoding.UTF8.GetString(changed) : null
        );

    public void Dispose() => _client.Dispose();

    private string[] Apply(params (string Name, string Text)[] process) =>
        [
            .. EnvApplyCommand
                .Apply(_client.Root, process.ToDictionary().GetValueOrDefault, TextWriter.Null)
                .Select(finding => finding.Rule.Id),
        ];
}
