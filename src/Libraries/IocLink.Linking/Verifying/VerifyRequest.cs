using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;

namespace IocLink.Linking.Verifying;

/// <summary>What a build hands to the command-line tool when a link needs the checker, since tasks cannot load Roslyn.</summary>
public sealed record VerifyRequest(
    LinkResult Link,
    string AppAssembly,
    IReadOnlyList<string> References,
    IReadOnlyDictionary<ModuleName, Place> Places
)
{
    public static VerifyRequest Parse(string text)
    {
        var records = Records.Parse(text);
        return new VerifyRequest(
            LinkResult.Parse(text),
            records.Values("app").Single(),
            [.. records.Values("reference")],
            records["place"].ToDictionary(fields => new ModuleName(fields[0]), fields => Records.PlaceAt(fields, 1))
        );
    }

    public override string ToString()
    {
        var records = new Records().Add("app", AppAssembly).AddEach("reference", References);
        foreach (var place in Places)
        {
            records.Add("place", [place.Key.Text, .. Records.Fields(place.Value)]);
        }

        return Link.ToString() + records;
    }
}
