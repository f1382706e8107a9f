using System.Buffers;
using IocLink.Env.Leaks;

namespace IocLink.Env.Scanning;

/// <summary>A value that was found, and the names of the parts around it, from the file inwards.</summary>
internal sealed record Hit(Needle Needle, IReadOnlyList<string> Path);

/// <summary>Searches one file and all that is compressed in it, a block at a time.</summary>
internal sealed class FileSearch(NeedleSet needles, NeedleSet wrappable, ScanLimits limits)
{
    private const int BlockSize = 256 * 1024;
    private const int Mebibyte = 1024 * 1024;

    private readonly Dictionary<SoughtValue, Hit> _hits = new(ReferenceEqualityComparer.Instance);
    private long _unpackedBytes;
    private int _parts;

    /// <summary>The first place of each value.</summary>
    public IEnumerable<Hit> Hits => _hits.Values;

    /// <summary>Why a part of the file was not searched, if so.</summary>
    public string? Gap { get; private set; }

    private bool IsOverBudget => _unpackedBytes > limits.UnpackedBytes || _parts > limits.Parts;

    private string TooManyPartsGap => $"nests deeper than {limits.Depth} levels, or has more than {limits.Parts} compressed parts";

    public void Search(string file)
    {
        using var content = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        string[] path = [Path.GetFileName(file)];
        var marks = SearchBlocks(path, content, copy: null);
        Descend(path, content, marks);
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

    private static int ReadBlock(Stream content, Memory<byte> block) => Attempt(() => content.Read(block.Span), 0);

    // Lazy, so that no mark is followed once a limit is reached.
    private static IEnumerable<Packed> PartsOf(string name, Stream content, List<Mark> marks)
    {
        var ofWhole = Attempt(() => Containers.Of(name, content), []);
        var atMarks = marks.SelectMany(mark => Attempt(() => Containers.AtMark(mark, name, content), []));
        return ofWhole.Concat(atMarks);
    }

    private static bool SeemsToHaveParts(string name, MemoryStream start, List<Mark> marks) =>
        Containers.IsStructured(name, start.GetBuffer()) || marks.Exists(mark => !mark.IsLikelyChance);

    private void Descend(string[] path, Stream content, List<Mark> marks)
    {
        foreach (var part in PartsOf(path[^1], content, marks))
        {
            if (IsOverBudget)
            {
                return;
            }

            if (path.Length > limits.Depth)
            {
                Gap ??= TooManyPartsGap;
                return;
            }

            _parts++;
            if (_parts > limits.Parts)
            {
                Gap ??= TooManyPartsGap;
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
        else if (SeemsToHaveParts(path[^1], copy, marks))
        {
            Gap ??= $"holds a part of more than {limits.NestedBytes / Mebibyte} MiB that has compressed parts of its own";
        }
    }

    /// <param name="path">The names of the content and of what is around it.</param>
    /// <param name="content">What to search.</param>
    /// <param name="copy">For content that is being unpacked: gets its start, in which inner parts can be sought.</param>
    private List<Mark> SearchBlocks(string[] path, Stream content, MemoryStream? copy)
    {
        // Each block starts with the end of the one before it, so that nothing hides across the border.
        var overlap = Math.Max(needles.Longest, Containers.LongestSignature) - 1;
        var buffer = ArrayPool<byte>.Shared.Rent(BlockSize + overlap);
        var marks = new List<Mark>();
        var unwrapped = new UnwrappedSearch(wrappable);
        void Note(Needle needle) => _hits.TryAdd(needle.Value, new Hit(needle, path));
        var kept = 0;
        var blockPosition = 0L;
        while (true)
        {
            var count = ReadBlock(content, buffer.AsMemory(kept, BlockSize));
            if (count == 0)
            {
                break;
            }

            var block = buffer.AsSpan(0, kept + count);
            needles.Search(block, Note);
            unwrapped.Search(block[kept..], Note);
            AddMarks(marks, block, blockPosition, kept);
            if (copy is not null)
            {
                KeepUnpacked(copy, block[kept..]);
                if (_unpackedBytes > limits.UnpackedBytes)
                {
                    Gap ??= $"unpacks to more than {limits.UnpackedBytes / Mebibyte} MiB";
                    break;
                }
            }

            kept = Math.Min(overlap, block.Length);
            blockPosition += block.Length - kept;
            block[^kept..].CopyTo(buffer);
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return marks;
    }

    private void AddMarks(List<Mark> marks, ReadOnlySpan<byte> block, long blockPosition, int kept)
    {
        foreach (var signature in Containers.Signatures)
        {
            // A signature that lies wholly in the kept bytes was found in the block before.
            var from = Math.Max(0, kept - signature.Bytes.Length + 1);
            while (marks.Count <= limits.Parts)
            {
                var distance = block[from..].IndexOf(signature.Bytes);
                if (distance < 0)
                {
                    break;
                }

                marks.Add(new Mark(signature.Kind, blockPosition + from + distance));
                from += distance + 1;
            }
        }
    }

    private void KeepUnpacked(MemoryStream copy, ReadOnlySpan<byte> bytes)
    {
        _unpackedBytes += bytes.Length;
        if (copy.Length <= limits.NestedBytes)
        {
            copy.Write(bytes);
        }
    }
}
