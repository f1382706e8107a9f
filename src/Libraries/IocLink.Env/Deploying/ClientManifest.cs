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

/// <summary>
/// What a published client carries so that its values can be checked without its project. It is a stored format: see docs/formats.md
/// before changing it.
/// </summary>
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

    // The same content must give the same bytes.
    private static readonly DateTime EntryTime = new(2000, 1, 1);

    /// <exception cref="InvalidDataException">The file is damaged, or has a later version.</exception>
    public static ClientManifest Read(string path)
    {
        var entries = ReadEntries(path);
        var records = Records.Parse(entries.TryGetValue(IndexName, out var index) ? Encoding.UTF8.GetString(index) : "");
        records.RequireVersion("client", Version);
        var hasBrokenRules = records["rules"].Any(fields => fields is not [var assembly, _, ..] || !entries.ContainsKey(assembly));
        var hasBrokenTexts = records["compiled-in"].Any(fields => fields is not [_, _, _, ..]);
        if (hasBrokenRules || hasBrokenTexts)
        {
            throw new InvalidDataException("Its manifest is damaged.");
        }

        entries.Remove(IndexName);
        var sets = records["rules"].Select(fields => ReadRuleSet(records, assembly: fields[0], mode: fields[1]));
        return new ClientManifest([.. records.Values("variable")], [.. sets], entries);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            WriteEntry(archive, IndexName, Encoding.UTF8.GetBytes(Index().ToString()));
            foreach (var assembly in Assemblies.OrderBy(pair => pair.Key, StringComparer.Ordinal))
            {
                WriteEntry(archive, assembly.Key, assembly.Value);
            }
        }

        return bytes.ToArray();
    }

    private static Dictionary<string, byte[]> ReadEntries(string path)
    {
        using var stream = File.OpenRead(path);
        using var archive = new ZipArchive(stream);
        if (archive.Entries.Sum(entry => entry.Length) > MaxBytes)
        {
            throw new InvalidDataException($"It unpacks to more than {MaxBytes >> 20} MiB.");
        }

        var entries = new Dictionary<string, byte[]>();
        foreach (var entry in archive.Entries)
        {
            if (!entries.ContainsKey(entry.FullName))
            {
                using var content = new BinaryReader(entry.Open());
                entries.Add(entry.FullName, content.ReadBytes((int)entry.Length));
            }
        }

        return entries;
    }

    private static RuleSet ReadRuleSet(Records records, string assembly, string mode)
    {
        var texts = records["compiled-in"].Where(fields => fields[0] == assembly);
        return new RuleSet(assembly, mode, texts.ToDictionary(fields => fields[1], fields => fields[2]));
    }

    private static void WriteEntry(ZipArchive archive, string name, byte[] content)
    {
        var entry = archive.CreateEntry(name);
        entry.LastWriteTime = EntryTime;
        using var stream = entry.Open();
        stream.Write(content, 0, content.Length);
    }

    private Records Index()
    {
        var records = new Records().Add("client", Version.ToString(CultureInfo.InvariantCulture)).AddEach("variable", Variables);
        foreach (var set in RuleSets)
        {
            records.Add("rules", set.Assembly, set.Mode);
            foreach (var text in set.CompiledIn)
            {
                records.Add("compiled-in", set.Assembly, text.Key, text.Value);
            }
        }

        return records;
    }
}
