using IocLink.Core.Formats;

namespace IocLink.Env.Deploying;

/// <summary>What one project adds to the deploy-time variables of a client. All of it is public.</summary>
/// <param name="Mode">The mode that it was built in.</param>
/// <param name="Deployed">The names of its client [Runtime] variables.</param>
/// <param name="CompiledIn">The text of its other client variables, for rules that look at both kinds.</param>
/// <param name="Local">The values that the [Runtime] variables have on the machine that builds. They are never published.</param>
public sealed record ClientPart(
    string Mode,
    IReadOnlyList<string> Deployed,
    IReadOnlyDictionary<string, string> CompiledIn,
    IReadOnlyDictionary<string, string> Local
)
{
    public static string PathIn(string directory) => Path.Combine(directory, "client.ioclink");

    public static ClientPart Parse(string text)
    {
        var records = Records.Parse(text);
        Dictionary<string, string> Texts(string kind) => records[kind].ToDictionary(fields => fields[0], fields => fields[1]);
        return new ClientPart(records.Value("mode"), [.. records.Values("deployed")], Texts("compiled-in"), Texts("local"));
    }

    public override string ToString()
    {
        var records = new Records().Add("mode", Mode).AddEach("deployed", Deployed);
        foreach (var text in CompiledIn)
        {
            records.Add("compiled-in", text.Key, text.Value);
        }

        foreach (var text in Local)
        {
            records.Add("local", text.Key, text.Value);
        }

        return records.ToString();
    }
}
