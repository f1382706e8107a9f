using System.Buffers;
using IocLink.Env.Leaks;

namespace IocLink.Env.Scanning;

/// <summary>A value that was found, and the names of the parts around it, from the file inwards.</summary>
internal sealed record Hit(Needle Needle, IReadOnlyList<string> Path);

/// <summary>Searches one file and all that is compressed in it, a block at a time.</summary>
internal sealed class FileSearch(NeedleSet needles, ScanLimits limits)
{
    private const int BlockSize = 256 * 1024;

    private readonly Dictionary<SoughtValue, Hit> _hits = new(ReferenceEqualityComparer.Instance);
    private long _unpackedBytes;
    private int _parts;

    /// <summary>The first place of each value.</summary>
    public IEnumerable<Hit> Hits => _hits.Values;

    /// <summary>Why a part of the file was not searched, if so.</summary>
    public string? Gap { get; private set; }

    public void Search(string file)
    {
        using var content = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        Descend([Path.GetFileName(file)], content, SearchBlocks([Path.GetFileName(file)], content, copy: null));
    }

    private static bool IsDamage(Exception exception) =>
        exception
            is InvalidDataException
                or InvalidOperationException
                or EndOfStreamException
                or BadImageFormatException
                or ArgumentException
                or FormatException
                or InvalidCastException
                or NotSupportedException;

    /// <summary>A mark may be there by chance, and a file may be damaged. What could be read of either has been searched.</summary>
    private static T Attempt<T>(Func<T> read, T otherwise)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            return otherwise;
        }
    }

    private void Descend(string[] path, Stream content, List<(int Mark, long Position)> marks)
    {
        var parts = Attempt(() => Containers.Of(path[^1], content).ToList(), [])
            .Concat(
                marks.SelectMany(found => Attempt(() => Containers.AtMark(found.Mark, found.Position, path[^1], content).ToList(), []))
            );
        foreach (var part in parts.TakeWhile(_ => _unpackedBytes <= limits.UnpackedBytes && _parts <= limits.Parts))
        {
            if (path.Length > limits.Depth || ++_parts > limits.Parts)
            {
                Gap ??= $"nests deeper than {limits.Depth} levels, or has more than {limits.Parts} compressed parts";
                return;
            }

            Unpack([.. path, part.Name], part);
        }
    }

    private void Unpack(string[] path, Packed part)
    {
        using var copy = new MemoryStream();
        using var unpacked = Attempt(part.Open, Stream.Null);
        var marks = SearchBlocks(path, unpacked, copy);
        if (copy.Length <= limits.NestedBytes)
        {
            Descend(path, copy, marks);
        }
        else if (Containers.IsStructured(path[^1], copy.GetBuffer()) || marks.Exists(found => found.Mark > 0 || found.Position == 0))
        {
            Gap ??= $"holds a part of more than {limits.NestedBytes >> 20} MiB that has compressed parts of its own";
        }
    }

    /// <param name="path">The names of the content and of what is around it.</param>
    /// <param name="content">What to search.</param>
    /// <param name="copy">For content that is being unpacked: gets its start, in which inner parts can be sought.</param>
    private List<(int Mark, long Position)> SearchBlocks(string[] path, Stream content, MemoryStream? copy)
    {
        var overlap = Math.Max(needles.Longest, Containers.Marks.Max(mark => mark.Length)) - 1;
        var (buffer, marks, kept, start) = (ArrayPool<byte>.Shared.Rent(BlockSize + overlap), new List<(int, long)>(), 0, 0L);
        for (int count; (count = ReadBlock(content, buffer.AsMemory(kept, BlockSize))) > 0; )
        {
            var block = buffer.AsSpan(0, kept + count);
            needles.Search(block, needle => _hits.TryAdd(needle.Value, new Hit(needle, path)));
            for (var mark = 0; mark < Containers.Marks.Count; mark++)
            {
                var bytes = Containers.Marks[mark];
                for (
                    int from = Math.Max(0, kept - bytes.Length + 1), at;
                    marks.Count <= limits.Parts && (at = block[from..].IndexOf(bytes)) >= 0;
                    from += at + 1
                )
                {
                    marks.Add((mark, start + from + at));
                }
            }

            copy?.Write(copy.Length <= limits.NestedBytes ? block[kept..] : []);
            if (copy is not null && (_unpackedBytes += count) > limits.UnpackedBytes)
            {
                Gap ??= $"unpacks to more than {limits.UnpackedBytes >> 20} MiB";
                break;
            }

            (start, kept) = (start + block.Length - Math.Min(overlap, block.Length), Math.Min(overlap, block.Length));
            block[^kept..].CopyTo(buffer);
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return marks;
    }

    private static int ReadBlock(Stream content, Memory<byte> block) => Attempt(() => content.Read(block.Span), 0);
}
