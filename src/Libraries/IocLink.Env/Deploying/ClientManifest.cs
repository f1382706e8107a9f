using System.Globalization;
using System.IO.Compression;
using System.Text;
using IocLink.Core.Formats;

namespace IocLink.Env.Deploying;

/// <summary>One project's rules for its deploy-time variables.</summary>
/// <param name="Assembly">The entry of its <see cref="ClientRules"/> assembly.</param>
/// <param name="Mode">The mode that it was built in.</param>
/// <param name="CompiledIn">The text of the client variables that are fixed.</param>
public sealed record RuleSet(string Assembly, string Mode, IReadOnlyDictionary<string, string> CompiledIn);

/// <summary>What a published client carries so that its values can be checked without its project. It is a stored format: see docs/formats.md before changing it.</summary>
/// <param name="Variables">The only variables that are ever exposed.</param>
/// <param name="RuleSets">The rules of each project that has some of them.</param>
/// <param name="Assemblies">The rules and what they need, by entry name.</param>
public sealed record ClientManifest(
    IReadOnlyList<string> Variables,
    IReadOnlyList<RuleSet> RuleSets,
    IReadOnlyDictionary<string, byte[]> Assemblies
)
{
    public const int Version = 1;
    public const string FileName = "ioclink-env.rules";
    public const int MaxBytes = 256 << 20;
    private const string IndexName = "manifest";

    /// <exception cref="InvalidDataException">The file is damaged, or has a later version.</exception>
    public static ClientManifest Read(string path)
    {
        using var stream = File.OpenRead(path);
        using var archive = new ZipArchive(stream);
        if (archive.Entries.Sum(entry => entry.Length) > MaxBytes)
        {
            throw new InvalidDataException($"It unpacks to more than {MaxBytes >> 20} MiB.");
        }

        var entries = archive
            .Entries.GroupBy(entry => entry.FullName)
            .ToDictionary(same => same.Key, same => new BinaryReader(same.First().Open()).ReadBytes((int)same.First().Length));
        var records = Records.Parse(entries.TryGetValue(IndexName, out var index) ? Encoding.UTF8.GetString(index) : "");
        records.RequireVersion("client", Version);
        if (
            records["rules"].Any(fields => fields.Length < 2 || !entries.ContainsKey(fields[0]))
            || records["compiled-in"].Any(fields => fields.Length < 3)
        )
        {
            throw new InvalidDataException("Its manifest is damaged.");
        }

        entries.Remove(IndexName);
        var sets = records["rules"]
            .Select(fields => new RuleSet(
                fields[0],
                fields[1],
                records["compiled-in"].Where(text => text[0] == fields[0]).ToDictionary(text => text[1], text => text[2])
            ));
        return new ClientManifest([.. records.Values("variable")], [.. sets], entries);
    }

    public byte[] ToBytes()
    {
        var records = new Records().Add("client", Version.ToString(CultureInfo.InvariantCulture)).AddEach("variable", Variables);
        foreach (var set in RuleSets)
        {
            records.Add("rules", set.Assembly, set.Mode);
            set.CompiledIn.ToList().ForEach(pair => records.Add("compiled-in", set.Assembly, pair.Key, pair.Value));
        }

        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (
                var pair in Assemblies
                    .OrderBy(pair => pair.Key, StringComparer.Ordinal)
                    .Prepend(new(IndexName, Encoding.UTF8.GetBytes(records.ToString())))
            )
            {
                var entry = archive.CreateEntry(pair.Key);
                entry.LastWriteTime = new DateTime(2000, 1, 1);
                using var content = entry.Open();
                content.Write(pair.Value, 0, pair.Value.Length);
            }
        }

        return bytes.ToArray();
    }
}
