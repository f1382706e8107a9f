using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IocLink.Env.Scanning;

/// <summary>Finds all needles in one pass. A bit table over their first eight bytes rules out nearly every position at once.</summary>
internal sealed class NeedleSet
{
    public const int KeyLength = sizeof(ulong);
    private const int TableBits = 18;
    private const int KeyBits = 64;

    // A slot's low six bits choose a bit in one word of the table, and a shift ignores the others.
    private const int WordShift = 6;

    // 2^64 divided by the golden ratio, which spreads similar keys over the whole table.
    private const ulong FibonacciMultiplier = 0x9E3779B97F4A7C15UL;

    private readonly ulong[] _table = new ulong[1 << (TableBits - WordShift)];
    private readonly Dictionary<ulong, Needle[]> _byKey;

    public NeedleSet(IReadOnlyList<Needle> needles)
    {
        _byKey = needles.GroupBy(needle => MemoryMarshal.Read<ulong>(needle.Bytes)).ToDictionary(same => same.Key, same => same.ToArray());
        foreach (var slot in _byKey.Keys.Select(Slot))
        {
            _table[slot >> WordShift] |= 1UL << slot;
        }

        Longest = needles.Select(needle => needle.Bytes.Length).DefaultIfEmpty(KeyLength).Max();
    }

    public int Longest { get; }

    // The tool runs for a second, too short to wait for the JIT's second tier.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Search(ReadOnlySpan<byte> block, Action<Needle> found)
    {
        var table = _table;
        for (var at = 0; at <= block.Length - KeyLength; at++)
        {
            var key = MemoryMarshal.Read<ulong>(block[at..]);
            var slot = Slot(key);
            if ((table[slot >> WordShift] & (1UL << slot)) == 0)
            {
                continue;
            }

            if (!_byKey.TryGetValue(key, out var candidates))
            {
                continue;
            }

            foreach (var needle in candidates)
            {
                if (block[at..].StartsWith(needle.Bytes))
                {
                    found(needle);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Slot(ulong key) => (int)((key * FibonacciMultiplier) >> (KeyBits - TableBits));
}
