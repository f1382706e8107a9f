namespace IocLink.Core.Formats;

/// <summary>What an app must do about the environment before its Main runs.</summary>
/// <param name="IsClient">Whether server variables are off limits.</param>
/// <param name="IsLoadedByHand">Whether a library calls <c>Env.Load</c>.</param>
/// <param name="Readers">The libraries and plugins that read variables at start-up.</param>
public sealed record EnvStartup(bool IsClient, bool IsLoadedByHand, IReadOnlyList<string> Readers)
{
    public const string FileName = "env-startup.ioclink";

    /// <summary>The libraries and plugins that can tell which of their compiled-in values the process sets otherwise.</summary>
    public IReadOnlyList<string> Finders { get; init; } = [];

    /// <summary>The [Runtime] variables of a browser app whose page it renders.</summary>
    public IReadOnlyList<string> Served { get; init; } = [];

    public static EnvStartup Parse(string text)
    {
        var records = Records.Parse(text);
        return new EnvStartup(records.Has("client"), records.Has("by-hand"), [.. records.Values("reader")])
        {
            Finders = [.. records.Values("finder")],
            Served = [.. records.Values("served")],
        };
    }

    public override string ToString() =>
        new Records()
            .AddFlag("client", IsClient)
            .AddFlag("by-hand", IsLoadedByHand)
            .AddEach("served", Served)
            .AddEach("reader", Readers)
            .AddEach("finder", Finders)
            .ToString();
}
