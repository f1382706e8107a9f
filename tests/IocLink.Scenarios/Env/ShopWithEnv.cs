namespace IocLink.Scenarios.Env;

/// <summary>The shop, whose plugin Two has variables that are read at start-up.</summary>
internal static class ShopWithEnv
{
    private const string Schema = """
        using System.ComponentModel.DataAnnotations;
        using IocLink;
        [ServerSchema(EnvPreset.Heroku)] class Settings
        {
            [Secret, MinLength(12)] public required string ApiKey { get; init; }
            [Runtime, Range(1, 8)] public int Workers { get; init; } = 2;
            [Runtime] public Theme Theme { get; init; } = new("none", []);
            [Runtime] public IReadOnlyList<DayOfWeek> Days { get; init; } = [];
            public System.Net.IPAddress? Bind { get; init; }
        }
        record Theme(string Ink, DayOfWeek[] On);
        """;
    private const string Dotenv = """
        API_KEY=local-key-91
        THEME='{ "ink": "red", "on": [] }'
        DAYS=friday
        BIND=10.0.0.1
        """;
    private const string Report = """
        namespace @two;
        public static class Report
        {
            public static string Text() =>
                $"{Env.Server.ApiKey.Length} {Env.Server.Workers} {Env.Server.Theme.Ink} {Env.Server.Days[0]} {Env.Server.Bind}";
        }
        """;

    public static Solution Create() =>
        Shop.Create()
            .Project("Two", Reference("Board") + Implements("@two") + Uses("@env/server"))
            .Write("Two/env.schema.cs", Schema)
            .Write("Two/.env", Dotenv)
            .Write("Two/Report.cs", Report);
}
