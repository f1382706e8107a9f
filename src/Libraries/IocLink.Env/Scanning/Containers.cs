using System.IO.Compression;
using System.Reflection.Metadata;
using System.Runtime.InteropServices;

namespace IocLink.Env.Scanning;

/// <summary>A compressed part of a file.</summary>
internal sealed record Packed(string Name, Func<Stream> Open);

/// <summary>Finds the compressed parts of a file. What is stored as it is needs no help: the search sees it anyway.</summary>
internal static class Containers
{
    private static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");

    /// <summary>The bytes that mark a part, wherever in a file they are.</summary>
    public static IReadOnlyList<byte[]> Marks { get; } =
    [
        [0x1F, 0x8B, 0x08],
        "MPDB"u8.ToArray(),
        "PK\u0003\u0004"u8.ToArray(),
        // The SHA-256 of ".net core bundle", which follows the position of a single-file app's manifest.
        Convert.FromHexString("8B1202B96A612038727B930214D7A03213F5B9E6EFAE3318EE3B2DCE24B36AAE"),
    ];

    /// <summary>The parts of a file that is compressed or structured as a whole.</summary>
    public static IEnumerable<Packed> Of(string name, Stream content) =>
        IsBrotli(name)
            ?
            [
                new(Path.GetFileNameWithoutExtension(name), () =>
                    new BrotliStream(At(content, 0), CompressionMode.Decompress, leaveOpen: true)
                ),
            ]
        : StartsWith(content, "BSJB"u8) ? SourcesOfPdb(content)
        : StartsWith(content, Marks[2])
            ? new ZipArchive(At(content, 0), ZipArchiveMode.Read, leaveOpen: true).Entries.Select(entry => new Packed(
                entry.FullName,
                entry.Open
            ))
        : [];

    /// <summary>Whether <see cref="Of"/> may find parts in a file that starts with these bytes.</summary>
    public static bool IsStructured(string name, ReadOnlySpan<byte> start) =>
        IsBrotli(name) || start.StartsWith("BSJB"u8) || start.StartsWith(Marks[2]);

    /// <summary>The parts that a mark announces, if it is not there by chance.</summary>
    public static IEnumerable<Packed> AtMark(int mark, long position, string name, Stream content) =>
        mark switch
        {
            0 =>
            [
                new(position == 0 ? Path.GetFileNameWithoutExtension(name) : "gzip data", () =>
                    new GZipStream(At(content, position), CompressionMode.Decompress, leaveOpen: true)
                ),
            ],
            1 => [new("embedded PDB", () => Deflated(content, position + 8))],
            2 => StartsWith(content, Marks[2]) ? [] : EmbeddedZipEntry(position, content),
            _ => position < sizeof(long) ? [] : Bundle(position, content),
        };

    private static bool IsBrotli(string name) => name.EndsWith(".br", StringComparison.OrdinalIgnoreCase);

    private static Stream At(Stream content, long position)
    {
        content.Position = position;
        return content;
    }

    private static DeflateStream Deflated(Stream content, long position) =>
        new(At(content, position), CompressionMode.Decompress, leaveOpen: true);

    private static bool StartsWith(Stream content, ReadOnlySpan<byte> mark)
    {
        Span<byte> start = stackalloc byte[mark.Length];
        return At(content, 0).ReadAtLeast(start, start.Length, throwOnEndOfStream: false) == start.Length && start.SequenceEqual(mark);
    }

    private static List<Packed> SourcesOfPdb(Stream content)
    {
        using var pdb = MetadataReaderProvider.FromPortablePdbStream(
            At(content, 0),
            MetadataStreamOptions.LeaveOpen | MetadataStreamOptions.PrefetchMetadata
        );
        var reader = pdb.GetMetadataReader();
        return
        [
            .. reader
                .CustomDebugInformation.Select(reader.GetCustomDebugInformation)
                .Where(information => reader.GetGuid(information.Kind) == EmbeddedSource)
                .Select(source =>
                    (
                        Name: Path.GetFileName(reader.GetString(reader.GetDocument((DocumentHandle)source.Parent).Name)),
                        Blob: reader.GetBlobBytes(source.Value)
                    )
                )
                .Where(source => MemoryMarshal.Read<int>(source.Blob) > 0)
                .Select(source => new Packed(source.Name, () => Deflated(new MemoryStream(source.Blob), sizeof(int)))),
        ];
    }

    // An archive inside a resource has no directory at the end of the file, so each entry is read from its own header.
    private static Packed[] EmbeddedZipEntry(long position, Stream content)
    {
        const int HeaderLength = 30,
            Deflate = 8;
        var header = new byte[HeaderLength];
        At(content, position).ReadExactly(header);
        int Field(int offset) => BitConverter.ToUInt16(header, offset);
        return Field(8) == Deflate ? [new("zip entry", () => Deflated(content, position + HeaderLength + Field(26) + Field(28)))] : [];
    }

    private static List<Packed> Bundle(long position, Stream content)
    {
        const int FirstCompressingVersion = 6,
            RestOfHeader = (4 * sizeof(long)) + sizeof(ulong);
        var reader = new BinaryReader(At(content, position - sizeof(long)));
        var manifest = reader.ReadInt64();
        content.Position = Math.Clamp(manifest, 0, content.Length);
        if (manifest <= 0 || reader.ReadUInt32() < FirstCompressingVersion)
        {
            return [];
        }

        var (_, count, _, _) = (reader.ReadUInt32(), reader.ReadInt32(), reader.ReadString(), reader.ReadBytes(RestOfHeader));
        var files = new List<Packed>();
        for (var i = 0; i < count; i++)
        {
            var (offset, _, compressedSize, _, path) = (
                reader.ReadInt64(),
                reader.ReadInt64(),
                reader.ReadInt64(),
                reader.ReadByte(),
                reader.ReadString()
            );
            files.AddRange(compressedSize > 0 ? [new Packed(path, () => Deflated(content, offset))] : []);
        }

        return files;
    }
}
