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

    public static IReadOnlyList<Signature> Signatures { get; } =
    [
        new(MarkKind.Gzip, [0x1F, 0x8B, 0x08]),
        new(MarkKind.EmbeddedPdb, EmbeddedPdbStart.ToArray()),
        new(MarkKind.ZipEntry, ZipStart.ToArray()),
        // The SHA-256 of ".net core bundle", which follows the position of a single-file app's manifest.
        new(MarkKind.SingleFileBundle, Convert.FromHexString("8B1202B96A612038727B930214D7A03213F5B9E6EFAE3318EE3B2DCE24B36AAE")),
    ];

    public static int LongestSignature { get; } = Signatures.Max(signature => signature.Bytes.Length);

    private static ReadOnlySpan<byte> ZipStart => "PK\u0003\u0004"u8;

    private static ReadOnlySpan<byte> PortablePdbStart => "BSJB"u8;

    private static ReadOnlySpan<byte> EmbeddedPdbStart => "MPDB"u8;

    /// <summary>The parts of a file that is compressed or structured as a whole.</summary>
    public static List<Packed> Of(string name, Stream content)
    {
        if (IsBrotli(name))
        {
            return [new Packed(Path.GetFileNameWithoutExtension(name), () => OpenBrotli(content))];
        }

        if (StartsWith(content, PortablePdbStart))
        {
            return SourcesOfPdb(content);
        }

        if (StartsWith(content, ZipStart))
        {
            var archive = new ZipArchive(Seek(content, 0), ZipArchiveMode.Read, leaveOpen: true);
            return [.. archive.Entries.Select(entry => new Packed(entry.FullName, entry.Open))];
        }

        return [];
    }

    /// <summary>Whether <see cref="Of"/> may find parts in a file that starts with these bytes.</summary>
    public static bool IsStructured(string name, ReadOnlySpan<byte> start) =>
        IsBrotli(name) || start.StartsWith(PortablePdbStart) || start.StartsWith(ZipStart);

    /// <summary>The parts that a mark announces, if it is not there by chance.</summary>
    public static List<Packed> AtMark(Mark mark, string name, Stream content) =>
        mark.Kind switch
        {
            MarkKind.Gzip => [GzipData(content, mark.Position, name)],
            MarkKind.EmbeddedPdb => [EmbeddedPdb(content, mark.Position)],
            MarkKind.ZipEntry => EmbeddedZipEntry(content, mark.Position),
            _ => FilesOfBundle(content, mark.Position),
        };

    private static bool IsBrotli(string name) => name.EndsWith(".br", StringComparison.OrdinalIgnoreCase);

    private static Stream Seek(Stream content, long position)
    {
        content.Position = position;
        return content;
    }

    private static BrotliStream OpenBrotli(Stream content) => new(Seek(content, 0), CompressionMode.Decompress, leaveOpen: true);

    private static DeflateStream OpenDeflate(Stream content, long position) =>
        new(Seek(content, position), CompressionMode.Decompress, leaveOpen: true);

    private static bool StartsWith(Stream content, ReadOnlySpan<byte> expected)
    {
        Span<byte> start = stackalloc byte[expected.Length];
        var count = Seek(content, 0).ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start[..count].SequenceEqual(expected);
    }

    private static Packed GzipData(Stream content, long position, string name)
    {
        var partName = position == 0 ? Path.GetFileNameWithoutExtension(name) : "gzip data";
        return new Packed(partName, () => new GZipStream(Seek(content, position), CompressionMode.Decompress, leaveOpen: true));
    }

    private static Packed EmbeddedPdb(Stream content, long position)
    {
        // The signature is followed by the unpacked size.
        var dataStart = position + EmbeddedPdbStart.Length + sizeof(int);
        return new Packed("embedded PDB", () => OpenDeflate(content, dataStart));
    }

    private static List<Packed> SourcesOfPdb(Stream content)
    {
        const MetadataStreamOptions Options = MetadataStreamOptions.LeaveOpen | MetadataStreamOptions.PrefetchMetadata;
        using var pdb = MetadataReaderProvider.FromPortablePdbStream(Seek(content, 0), Options);
        var reader = pdb.GetMetadataReader();
        var sources = new List<Packed>();
        foreach (var handle in reader.CustomDebugInformation)
        {
            var information = reader.GetCustomDebugInformation(handle);
            if (reader.GetGuid(information.Kind) != EmbeddedSource)
            {
                continue;
            }

            var document = reader.GetDocument((DocumentHandle)information.Parent);
            var name = Path.GetFileName(reader.GetString(document.Name));
            var blob = reader.GetBlobBytes(information.Value);

            // The blob starts with the unpacked size, which is zero for a source that is stored as it is.
            if (MemoryMarshal.Read<int>(blob) > 0)
            {
                sources.Add(new Packed(name, () => OpenDeflate(new MemoryStream(blob), sizeof(int))));
            }
        }

        return sources;
    }

    // An archive inside a resource has no directory at the end of the file, so each entry is read from its own header.
    private static List<Packed> EmbeddedZipEntry(Stream content, long position)
    {
        const int HeaderLength = 30;
        const int MethodOffset = 8;
        const int NameLengthOffset = 26;
        const int ExtraLengthOffset = 28;
        const int DeflateMethod = 8;

        // The entries of a file that is an archive as a whole come from its directory.
        if (StartsWith(content, ZipStart))
        {
            return [];
        }

        var header = new byte[HeaderLength];
        Seek(content, position).ReadExactly(header);
        if (BitConverter.ToUInt16(header, MethodOffset) != DeflateMethod)
        {
            return [];
        }

        var nameLength = BitConverter.ToUInt16(header, NameLengthOffset);
        var extraLength = BitConverter.ToUInt16(header, ExtraLengthOffset);
        var dataStart = position + HeaderLength + nameLength + extraLength;
        return [new Packed("zip entry", () => OpenDeflate(content, dataStart))];
    }

    private static List<Packed> FilesOfBundle(Stream content, long position)
    {
        if (position < sizeof(long))
        {
            return [];
        }

        var reader = new BinaryReader(Seek(content, position - sizeof(long)));
        var manifestPosition = reader.ReadInt64();
        if (manifestPosition <= 0)
        {
            return [];
        }

        content.Position = Math.Min(manifestPosition, content.Length);
        return ReadBundleManifest(reader, content);
    }

    private static List<Packed> ReadBundleManifest(BinaryReader reader, Stream content)
    {
        const int FirstCompressingVersion = 6;
        const int RestOfHeader = (4 * sizeof(long)) + sizeof(ulong);

        var majorVersion = reader.ReadUInt32();
        if (majorVersion < FirstCompressingVersion)
        {
            return [];
        }

        reader.ReadUInt32(); // The minor version.
        var fileCount = reader.ReadInt32();
        reader.ReadString(); // The bundle's id.
        reader.ReadBytes(RestOfHeader);

        var files = new List<Packed>();
        for (var i = 0; i < fileCount; i++)
        {
            var offset = reader.ReadInt64();
            reader.ReadInt64(); // The unpacked size.
            var compressedSize = reader.ReadInt64();
            reader.ReadByte(); // The file's type.
            var path = reader.ReadString();
            if (compressedSize > 0)
            {
                files.Add(new Packed(path, () => OpenDeflate(content, offset)));
            }
        }

        return files;
    }
}
