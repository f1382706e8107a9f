using System.Globalization;

namespace IocLink.Core.Formats;

/// <summary>
/// How an assembly uses the environment. It is compiled in, so it is a stored format: see docs/formats.md before changing it.
/// </summary>
public sealed record EnvStamp
{
    public const int Version = 1;
    public const string FileName = "env-stamp.ioclink";
    public const string TypeName = "EnvStamp";

    public bool UsesServer { get; init; }

    /// <summary>Whether the value of any server variable is compiled in.</summary>
    public bool HoldsServerValues { get; init; }

    public bool ReadsAtStartup { get; init; }

    /// <summary>Whether it can tell which of its compiled-in values the process sets otherwise.</summary>
    public bool FindsIgnored { get; init; }

    /// <summary>Whether its code calls <c>Env.Load</c>, and so decides when variables are read.</summary>
    public bool CallsLoad { get; init; }

    /// <summary>Its client variables that are set when the app is deployed.</summary>
    public IReadOnlyList<string> DeployedVariables { get; init; } = [];

    /// <exception cref="InvalidDataException">The text is damaged, or has a later version.</exception>
    public static EnvStamp Parse(string text)
    {
        var records = Records.Parse(text);
        records.RequireVersion("env-stamp", Version);
        return new EnvStamp
        {
            UsesServer = records.Has("uses-server"),
            HoldsServerValues = records.Has("holds-server-values"),
            ReadsAtStartup = records.Has("reads-at-startup"),
            FindsIgnored = records.Has("finds-ignored"),
            CallsLoad = records.Has("calls-load"),
            DeployedVariables = [.. records.Values("deployed")],
        };
    }

    public override string ToString() =>
        new Records()
            .Add("env-stamp", Version.ToString(CultureInfo.InvariantCulture))
            .AddFlag("uses-server", UsesServer)
            .AddFlag("holds-server-values", HoldsServerValues)
            .AddFlag("reads-at-startup", ReadsAtStartup)
            .AddFlag("finds-ignored", FindsIgnored)
            .AddFlag("calls-load", CallsLoad)
            .AddEach("deployed", DeployedVariables)
            .ToString();
}
