using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

public class ValueTypeTests
{
    private const string Types = """
        public enum Tier { Free, DeployPreview, @class }
        [Flags] public enum Days { Mon = 1, Tue = 2 }
        """;

    [Theory]
    [InlineData("bool", "YES", "True")]
    [InlineData("bool", "Off", "False")]
    [InlineData("bool?", "0", "False")]
    [InlineData("int", "-2147483648", "-2147483648")]
    [InlineData("long", "9007199254740993", "9007199254740993")]
    [InlineData("byte", "255", "255")]
    [InlineData("double", "1e-3", "0.001")]
    [InlineData("float", "0.1", "0.1")]
    [InlineData("decimal", "1.50", "1.50")]
    [InlineData("char", "\"'\"", "'")]
    [InlineData("Tier", "deploy-preview", "DeployPreview")]
    [InlineData("Tier?", "CLASS", "class")]
    [InlineData("Days", "mon, tue", "Mon, Tue")]
    [InlineData("Uri", "postgres://db.test:5432/shop", "postgres://db.test:5432/shop")]
    [InlineData("TimeSpan", "1.5m", "00:01:30")]
    [InlineData("TimeSpan", "1.02:00:00", "1.02:00:00")]
    [InlineData("Guid", "f81d4fae-7dec-11d0-a765-00a0c91e6bf6", "f81d4fae-7dec-11d0-a765-00a0c91e6bf6")]
    [InlineData("DateOnly", "2030-02-01", "02/01/2030")]
    [InlineData("TimeOnly", "23:59", "23:59")]
    [InlineData("DateTime", "2030-02-01T12:00:00+02:00", "02/01/2030 10:00:00")]
    [InlineData("DateTimeOffset", "2030-02-01T12:00:00+02:00", "02/01/2030 12:00:00 +02:00")]
    [InlineData("System.Net.IPAddress", "10.0.0.1", "10.0.0.1")]
    [InlineData("Version", "1.2.3", "1.2.3")]
    [InlineData("string", "\"a\\\"b\\\\ {x} */ \u2028\u0007\\n\U0001F600\"", "a\"b\\ {x} */ \u2028\u0007\n\U0001F600")]
    public void A_value_arrives_typed(string type, string text, string expected)
    {
        using var project = Project(type, text);

        Assert.Equal(expected, project.Evaluate($"({type})Env.Server.Value"));
    }

    [Theory]
    [InlineData("string[]", "a, b ,,c", "a|b|c")]
    [InlineData("IReadOnlyList<int>", "1,2", "1|2")]
    [InlineData("List<Tier>", "free,Free", "Free|Free")]
    [InlineData("IReadOnlySet<Uri>", "https://a.test,https://a.test", "https://a.test/")]
    [InlineData("System.Collections.Immutable.ImmutableArray<System.Net.IPAddress>", "::1,10.0.0.1", "::1|10.0.0.1")]
    public void A_list_is_split_at_commas(string type, string text, string expected)
    {
        using var project = Project(type, text);

        Assert.Equal(expected, project.Evaluate("string.Join('|', Env.Server.Value)"));
    }

    [Theory]
    [InlineData("bool", "maybe")]
    [InlineData("int", "1,000")]
    [InlineData("int", "3000000000")]
    [InlineData("double", "1,5")]
    [InlineData("double", "NaN")]
    [InlineData("Tier", "1")]
    [InlineData("Tier", "Free,class")]
    [InlineData("Uri", "/api")]
    [InlineData("Uri", "localhost:5432")]
    [InlineData("TimeSpan", "30")]
    [InlineData("TimeSpan", "30:00:00")]
    [InlineData("DateOnly", "01/02/2030")]
    [InlineData("int[]", "1,x", " at 'x'")]
    [InlineData("string[]", "[\"a\",\"b\"]")]
    [InlineData("Dictionary<string, int>", "{\"a\":\"x\"}", " at '$.a'")]
    public void What_would_be_misread_is_refused(string type, string text, string where = "")
    {
        using var project = Project(type, text);

        Assert.StartsWith(
            $".env(1,1): error IOC4006: VALUE is '{text}', which is not valid{where}. Expected ",
            Assert.Single(project.Findings())
        );
    }

    [Fact]
    public void Constants_work_in_attributes_and_switches_and_carry_their_docs()
    {
        using var project = new EnvProject(
            Types
                + "[ClientSchema] public class Client {\n/// <summary>Shown on <b>top</b>.</summary>\npublic string PublicTitle { get; init; } = \"Shop\"; public Tier PublicTier { get; init; } }"
        );

        var compilation = project.Compile(
            "[Obsolete(Env.Client.PublicTitle)] class C { int M(Tier t) => t switch { Env.Server.PublicTier => 1, _ => 0 }; const bool B = Env.IsDev; }"
        );

        Assert.Empty(compilation.Errors());
        Assert.Contains(
            "Shown on <b>top</b>.",
            compilation.GetTypeByMetadataName("Env+Client").GetMembers("PublicTitle")[0].GetDocumentationCommentXml()
        );
    }

    private static EnvProject Project(string type, string text) =>
        new($$"""{{Types}} [ServerSchema] public class Server { public required {{type}} Value { get; init; } }""", $"VALUE={text}");
}
