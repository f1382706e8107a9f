using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.GeneratedModules;

public sealed class LoaderEnvTests : IDisposable
{
    private const string Schema = """
        [ServerSchema] public class Settings
        {
            public int PageSize { get; init; } = 20;
            public bool Beta { get; init; }
            public string? Region { get; init; }
            public string? Database { get; init; }
            public required Smtp Mail { get; init; }
            [Secret] public Smtp? Hidden { get; init; }
            [Secret] public string? Pin { get; init; }
        }
        public class Smtp { public required string Host { get; init; } [Secret] public string? Word { get; init; } }
        """;

    private readonly EnvProject _env = new(
        Schema,
        "BETA=on\nPIN=1234\nHidden__Host=h\nMail__Host=m\nMail__Word=hush\nDATABASE=postgres://a:pw81Zq@db/x"
    )
    {
        Adjust = request => request with { ServesLoaders = true },
    };

    [Fact]
    public void A_loader_gets_validated_values_and_defaults_but_no_secret()
    {
        using var project = With("""return ModuleSource.Data(string.Join(" ", context.Env.Select(pair => $"{pair.Key}={pair.Value}")));""");

        Assert.Equal("PAGE_SIZE=20 BETA=true REGION= Mail__Host=m", project.Evaluate("Things.Value"));
    }

    [Fact]
    public void Asking_for_a_secret_says_what_there_is()
    {
        using var project = With("""return ModuleSource.Data(context.Env["PIN"]!);""");

        Assert.Contains(
            "context.Env has no PIN, which is secret or not in the schema. It has PAGE_SIZE",
            Assert.Single(project.Findings())
        );
    }

    [Theory]
    [InlineData("PAGE_SIZE", "5", 2)]
    [InlineData("REGION", "north", 1)]
    public void A_loader_runs_again_only_for_a_value_that_it_read(string name, string text, int runs)
    {
        using var project = With("""return ModuleSource.Data(context.Env["PageSize"]!);""");
        project.Build();

        _env.Process[name] = text;
        _env.Build();
        project.Build();

        Assert.Equal(runs, project.Runs);
    }

    public void Dispose() => _env.Dispose();

    private GeneratingProject With(string body)
    {
        Assert.False(_env.Build().HasErrors);
        var project = GeneratingProject.WithLoader(body);
        project.Adjust = request => request with { Host = request.Host with { SchemaDirectory = _env.Request.Directory } };
        return project;
    }
}
