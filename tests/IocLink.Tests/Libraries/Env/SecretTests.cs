using IocLink.Generated;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

public class SecretTests
{
    private const string Secret = "sk9-Tr0ub4dor-x71";

    [Theory]
    [InlineData("[Secret] public int Key { get; init; }", "", "IOC4006")]
    [InlineData("[Secret, Separator('k')] public char[]? Key { get; init; }", "", "IOC4006")]
    [InlineData("[Secret, Echo] public string? Key { get; init; }", "", "IOC4007")]
    [InlineData("[Secret] public string? Key { get; init => throw new Exception(value![2..]); }", "", "IOC4012")]
    [InlineData("[Secret] public string? Key { get; init; } public string? Url { get; init; }", "URL=https://x/${KEY}", "IOC4008")]
    [InlineData("[Secret] public string? Key { get; init; } public string? Url { get; init; }", "VIA=$KEY\nURL=${NO:-$VIA}", "IOC4008")]
    [InlineData("[Secret] public string? Key { get; init; } public string? Url { get; init; }", $"URL=a{Secret}b", "IOC4008")]
    [InlineData("[Secret] public string? Key { get; init; } public string? Url { get => Key; init { } }", "", "IOC4008")]
    [InlineData("[Secret] public string? Key { get; init; } [Runtime] public int Port { get; init; }", "PORT=${KEY}", "IOC4006")]
    public void A_secret_is_in_no_message_listing_or_file(string members, string dotenv, string id)
    {
        using var project = new EnvProject(
            $$"""
            [ServerSchema] public class Server { {{members}} }
            class EchoAttribute : ValidationAttribute { protected override ValidationResult IsValid(object? value, ValidationContext _) => new($"Not {value}, nor {value!.ToString()!.ToUpper()}."); }
            """,
            $"KEY={Secret}\n{dotenv}"
        )
        {
            Adjust = request => request with { ListsValues = true },
        };

        var result = project.Build();

        Assert.Equal(id, Assert.Single(result.Findings).Rule.Id);
        Assert.Contains(result.Listing, line => line.StartsWith("KEY = ***", StringComparison.Ordinal));
        Assert.DoesNotContain(
            Secret[2..],
            result + string.Concat(Directory.GetFiles(project.Folder["obj"]).Select(File.ReadAllText)),
            StringComparison.OrdinalIgnoreCase
        );
    }

    [Fact]
    public void A_container_build_checks_only_what_is_compiled_in_and_keeps_defaults()
    {
        using var project = new EnvProject(
            """
            [ServerSchema] public class Server : IValidatableObject
            {
                [Secret] public required string ContainerKey { get; init; }
                [Runtime] public int Workers { get; init; } = 4;
                public int Size { get; init; } = 10;
                public IEnumerable<ValidationResult> Validate(ValidationContext context) => ContainerKey.Length < Size ? [new("Too short.")] : [];
            }
            """,
            "WORKERS=many"
        )
        {
            Adjust = request => request with { ChecksRuntimeValues = false },
        };

        Assert.Equal("10", project.Evaluate("Env.Server.Size"));
        var failure = Assert.Throws<InvalidOperationException>(() => project.Evaluate("Env.Server.Workers"));
        Assert.Contains("CONTAINER_KEY is required, but is not set.", failure.Message);
        project.Folder.Write("app/.env", "SIZE=big");
        Assert.Contains("IOC4006", Assert.Single(project.Findings()));
    }

    [Theory]
    [InlineData("postgres://app:p%40ss:w@db.test/x", "p%40ss:w|p@ss:w")]
    [InlineData("Host=db;Password=fern 9;Pooling=true", "fern 9|fern")]
    [InlineData("Server=db; Pwd = \"a;b\";", "a;b")]
    [InlineData("AccountName=a;AccountKey=YWJj==;Suffix=x", "YWJj==")]
    [InlineData("https://x.test/?sv=1&sig=abc&x=1", "abc&x=1|abc")]
    [InlineData("https://x.test:8080/a@b", "")]
    public void The_password_is_found_inside_a_value(string value, string expected) =>
        Assert.Equal(expected, string.Join('|', SecretPolicy.PasswordsIn(value)));
}
