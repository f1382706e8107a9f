using IocLink.Env.Drafting;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

public class DraftTests
{
    private static readonly string[] Files = [".env", ".env", ".env", ".env.local", ".env.production", ".env.example", ".env.test"];

    private static readonly string[] Names =
    [
        .. "PORT HOST_NAME API_KEY STRIPE_KEY DB_URL SERVER CLIENT SERVER_ENV PageSize PAGE_SIZE Mail__Host Mail:Host MAIL 1ST".Split(' '),
        .. "class a.b TO_STRING SYSTEM API_KEY_FILE PUBLIC_URL PUBLIC_KEY PUBLIC_FLAG ENV Origins__0".Split(' '),
    ];

    private static readonly string[] Values =
    [
        "",
        "80",
        "007",
        "99999999999",
        "true",
        "False",
        "' true'",
        "text",
        "https://a.test/x",
        "https://a.test,https://b.test",
        "localhost:80",
        "file:///tmp/a",
        "http://",
        "${PORT}",
        "http://${HOST_NAME:-h}:${PORT:-1}",
        "${API_KEY:-none}",
        "${NOWHERE}",
        "\"open",
        "postgres://app:p4ss-Wq81@db.test/shop",
        "p4ss-Wq81",
        "Zx81kQ0pLm3Nv7Rt5Yw2Hs9D",
        "\"a\\nb\"",
        "op://vault/a/b",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, SeedCount)];

    // For a long run, set IOCLINK_DRAFT_SEEDS.
    private static int SeedCount => int.TryParse(Environment.GetEnvironmentVariable("IOCLINK_DRAFT_SEEDS"), out var count) ? count : 12;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_draft_accepts_the_files_that_it_was_made_from_in_each_mode(int seed)
    {
        var random = new Random(seed);
        string Pick(string[] choices) => choices[random.Next(choices.Length)];
        var lines = Enumerable.Range(0, 40).ToLookup(_ => Pick(Files), _ => $"{Pick(Names)}={Pick(Values)}\n");
        using var folder = new TempFolder();
        foreach (var file in lines)
        {
            folder.Write(file.Key, string.Concat(file));
        }

        var schema = new SchemaDraft(folder.Root, "PUBLIC_").ForEditing();
        var mode = seed % 2 == 0 ? "development" : "production";
        using var project = new EnvProject(schema.Replace("using IocLink;", ""))
        {
            Adjust = request => request with { EnvDirectory = folder.Root, Mode = mode },
        };
        project.AddSource("app/Own.cs", "public class Client; public class Server;");

        Assert.Empty(project.Compile("").Errors());
    }

    [Fact]
    public void A_draft_marks_secrets_by_name_and_value_and_leaves_out_the_key_of_dotenvx()
    {
        using var folder = new TempFolder();
        folder.Write(".env", "APP_KEY=\nSORT_KEY=name\nDEPLOY=ghp_" + "abcdefghijklmnopqrstu\nDOTENV_PUBLIC_KEY=02");
        folder.Write(".env.keys", "DOTENV_PRIVATE_KEY=ab\nDOTENV_PRIVATE_KEY_PRODUCTION=cd");

        Assert.Contains(
            """
            [ServerSchema, Runtime]
            public class ServerEnv
            {
                [Secret] public string? AppKey { get; init; }
                [Secret] public required string Deploy { get; init; }
                public required string SortKey { get; init; }
            }
            """,
            new SchemaDraft(folder.Root, "PUBLIC_").ForEditing()
        );
    }
}
