using System.Reflection;
using System.Text.Json;
using IocLink.Tests.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace IocLink.Tests.Libraries.Env;

/// <summary>AddIocLinkEnv, in real hosts. The project is compiled once, and each test has a content root of its own.</summary>
public sealed class HostTests : IDisposable
{
    private const string Schema = """
        [ServerSchema, Runtime] public class Settings
        {
            [Range(1, 100)] public int PageSize { get; init; } = 20;
            public required Smtp Mail { get; init; }
            public Limits Limits { get; init; } = new(1, 2);
            public List<Node> Nodes { get; init; } = [];
            [Secret] public Dictionary<string, string> ConnectionStrings { get; init; } = new();
        }
        [ServerSchema] public class Built { public string Edition { get; init; } = "none"; public string Region { get; init; } = "none"; }
        public class Smtp { public required string Host { get; init; } [Secret] public string? Password { get; init; } }
        public record Limits(int Low, int High, int Step = 5);
        public class Node { public required Uri Url { get; init; } public string[] Tags { get; init; } = []; }
        """;

    private const string Code = """
        public static class Probe
        {
            public static void Add(Microsoft.Extensions.Hosting.IHostApplicationBuilder builder) => builder.AddIocLinkEnv().AddIocLinkEnv();
            public static bool IsDev() => Env.IsDev;
        }
        """;

    private static readonly Lazy<Assembly> App = new(() =>
    {
        using var project = new EnvProject(Schema, "Mail__Host=built\nEDITION=pro") { IsHosted = true };
        project.Folder.Write("app/appsettings.Development.json", """{ "Region": "built" }""");
        return EnvProject.Load(project.Compile(Code).WithGenerated([Frameworks.JsonGenerator]));
    });

    private readonly TempFolder _root = new();

    public HostTests() => _root.Write("appsettings.json", """{ "PageSize": 1, "Mail": { "Host": "json" } }""");

    [Fact]
    public void Appsettings_alone_is_enough() => Assert.Equal("json", Read(Create(), "Mail").GetProperty("Host").GetString());

    [Theory]
    [InlineData("PAGE_SIZE=2", "", 2)]
    [InlineData("PAGE_SIZE=2", "--PageSize=3", 3)]
    [InlineData("PageSize=2", "--PAGE_SIZE=4", 4)]
    public void The_dotenv_files_lie_between_appsettings_and_the_command_line(string dotenv, string argument, int expected)
    {
        _root.Write(".env", dotenv);

        Assert.Equal(expected, Read(Create("Production", argument), "PageSize").GetInt32());
    }

    [Fact]
    public void They_are_in_the_configuration_for_the_host_s_environment()
    {
        _root.Write(".env.staging", "Other__Key=a\nMail__Host=${Other__Key}b");

        Assert.Equal("ab", Create("Staging").Configuration["Mail:Host"]);
    }

    [Fact]
    public void A_provider_that_is_added_later_wins_in_its_own_host_only()
    {
        var (first, second) = (Create(), Create());
        first.Configuration.AddInMemoryCollection([new("PageSize", "7")]);

        Assert.Equal((7, 1), (Read(first, "PageSize").GetInt32(), Read(second, "PageSize").GetInt32()));
    }

    [Theory]
    [InlineData("Limits__High=9", "Limits", """{"Low":1,"High":9,"Step":5}""")]
    [InlineData("LIMITS='{\"low\":3,\"high\":4}'", "Limits", """{"Low":3,"High":4,"Step":5}""")]
    [InlineData("Nodes__0__Url=https://a.test\nNodes__0__Tags__0=x", "Nodes", """[{"Url":"https://a.test","Tags":["x"]}]""")]
    [InlineData("ConnectionStrings__Main_FILE=db.txt", "ConnectionStrings", """{"Main":"Host=db"}""")]
    public void Records_lists_and_dictionaries_are_bound(string dotenv, string member, string expected)
    {
        _root.Write(".env", dotenv);
        _root.Write("db.txt", "Host=db\n");

        Assert.Equal(expected, Read(Create(), member).GetRawText());
    }

    [Fact]
    public void A_section_that_a_test_host_passes_as_empty_keeps_its_parts()
    {
        var mail = Read(Create("Production", "--Mail=", "--Mail:Password=set"), "Mail");

        Assert.Equal("""{"Host":"json","Password":"set"}""", mail.GetRawText());
    }

    [Fact]
    public void What_the_build_took_from_appsettings_stays_out_of_a_host_that_has_other_files() =>
        Assert.Equal("none", Read(Create(), "Region", "Built").GetString());

    [Fact]
    public void What_was_compiled_in_is_the_lowest_layer()
    {
        Assert.Equal("pro", Read(Create(), "Edition", "Built").GetString());
        Assert.Equal("max", Read(Create("Production", "--Edition=max"), "Edition", "Built").GetString());
    }

    [Fact]
    public async Task The_start_fails_with_all_problems_at_once()
    {
        await using var app = Create("Production", "--PageSize=0", "--Mail:Host=", "--Nodes:0:Url=nowhere").Build();

        var failure = await Assert.ThrowsAsync<OptionsValidationException>(() => app.StartAsync());

        Assert.Equal(["Mail__Host", "Nodes__0__Url", "PAGE_SIZE"], failure.Failures.Select(problem => problem.Split(' ')[0]));
    }

    [Fact]
    public void A_host_in_staging_does_not_see_IsDev()
    {
        Create("Staging");
        Create("Development");

        Assert.Equal(false, App.Value.GetType("Probe").GetMethod("IsDev").Invoke(null, null));
    }

    [Fact]
    public void A_host_without_ASP_NET_Core_works_too()
    {
        var builder = Host.CreateApplicationBuilder(
            new HostApplicationBuilderSettings { ContentRootPath = _root.Root, EnvironmentName = "Local" }
        );
        Add(builder);
        using var host = builder.Build();

        Assert.Equal(1, OptionsOf(host.Services, "Settings").GetProperty("PageSize").GetInt32());
    }

    public void Dispose() => _root.Dispose();

    private static void Add(IHostApplicationBuilder builder) => App.Value.GetType("Probe").GetMethod("Add").Invoke(null, [builder]);

    private static JsonElement OptionsOf(IServiceProvider services, string schema)
    {
        var type = typeof(IOptions<>).MakeGenericType(App.Value.GetType(schema));
        return JsonSerializer.SerializeToElement(type.GetProperty("Value").GetValue(services.GetRequiredService(type)));
    }

    private static JsonElement Read(WebApplicationBuilder builder, string member, string schema = "Settings")
    {
        using var app = builder.Build();
        return OptionsOf(app.Services, schema).GetProperty(member);
    }

    private WebApplicationBuilder Create(string environment = "Production", params string[] arguments)
    {
        var options = new WebApplicationOptions
        {
            ContentRootPath = _root.Root,
            EnvironmentName = environment,
            Args = arguments,
        };
        var builder = WebApplication.CreateBuilder(options);
        Add(builder);
        return builder;
    }
}
