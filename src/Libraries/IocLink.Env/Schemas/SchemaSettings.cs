using IocLink.Core.Formats;

namespace IocLink.Env.Schemas;

/// <summary>What a project gets of the server's variables.</summary>
public enum ServerValues
{
    /// <summary>Nothing, not even their names.</summary>
    Absent,
    Present,

    /// <summary>All are read at start-up, so that the assembly holds none and can also go into a client.</summary>
    Deferred,

    /// <summary>Members that throw.</summary>
    Throwing,
}

/// <summary>What the compiler must know to read a schema.</summary>
public sealed record SchemaSettings(
    string ProjectDirectory,
    string RootNamespace,
    string Prefix,
    ServerValues Server,
    bool IsClient,
    IReadOnlyList<string> Files
)
{
    public const string FileName = "env-settings.ioclink";

    /// <summary>Whether the project calls <c>AddIocLinkEnv</c>.</summary>
    public bool IsHosted { get; init; }

    public bool ReadsServer => Server is ServerValues.Present or ServerValues.Deferred;

    public static SchemaSettings Parse(string text)
    {
        var records = Records.Parse(text);
        return new SchemaSettings(
            records.Value("project-directory"),
            records.Value("root-namespace"),
            records.Value("prefix"),
            (ServerValues)Enum.Parse(typeof(ServerValues), records.Value("server")),
            records.Has("client"),
            [.. records.Values("schema")]
        )
        {
            IsHosted = records.Has("hosted"),
        };
    }

    public override string ToString() =>
        new Records()
            .Add("project-directory", ProjectDirectory)
            .Add("root-namespace", RootNamespace)
            .Add("prefix", Prefix)
            .Add("server", Server.ToString())
            .AddFlag("client", IsClient)
            .AddFlag("hosted", IsHosted)
            .AddEach("schema", Files)
            .ToString();
}
