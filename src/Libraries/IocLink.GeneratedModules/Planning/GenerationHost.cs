using IocLink.Core.Formats;
using IocLink.Generated;

namespace IocLink.GeneratedModules.Planning;

/// <summary>What a generated module may need to know of the project that it is generated into.</summary>
public sealed record GenerationHost(string ProjectDirectory, string Mode)
{
    public string RootNamespace { get; init; } = "";

    public string BaseUrl { get; init; } = "/";

    public string EnvDirectory { get; init; } = ProjectDirectory;

    /// <summary>The working folder of the project's environment, whose schema says what is secret. Empty if it has none.</summary>
    public string SchemaDirectory { get; init; } = "";

    /// <summary>The project's preprocessor symbols.</summary>
    public IReadOnlyList<string> Symbols { get; init; } = [];

    public bool HasBlazor { get; init; }

    public bool HasEndpoints { get; init; }

    public static GenerationHost From(Records records) =>
        new(records.Value("project-directory"), records.Value("mode"))
        {
            RootNamespace = records.Value("namespace"),
            BaseUrl = records.Value("base-url"),
            EnvDirectory = records.Value("env-directory"),
            SchemaDirectory = records.Value("schema-directory"),
            Symbols = [.. records.Values("symbol")],
            HasBlazor = records.Has("blazor"),
            HasEndpoints = records.Has("endpoints"),
        };

    public Dotenv ReadVariables(Func<string, string?> process) => new(EnvDirectory, Mode, process, isSecret: _ => false);

    public Records AddTo(Records records) =>
        records
            .Add("project-directory", ProjectDirectory)
            .Add("mode", Mode)
            .Add("namespace", RootNamespace)
            .Add("base-url", BaseUrl)
            .Add("env-directory", EnvDirectory)
            .Add("schema-directory", SchemaDirectory)
            .AddEach("symbol", Symbols)
            .AddFlag("blazor", HasBlazor)
            .AddFlag("endpoints", HasEndpoints);
}
