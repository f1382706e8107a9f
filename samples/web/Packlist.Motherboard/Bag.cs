using storage;

namespace Packlist;

/// <summary>What is packed for one trip. The same code runs in the browser and on the server.</summary>
public sealed class Bag(string key)
{
    private readonly SortedSet<string> _packed = new(
        Store.Read(key)?.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [],
        StringComparer.Ordinal
    );

    public bool Has(string item) => _packed.Contains(item);

    public void Toggle(string item) => Replace(Has(item) ? [.. _packed.Except([item])] : [.. _packed, item]);

    public void Replace(IReadOnlyList<string> items)
    {
        _packed.Clear();
        _packed.UnionWith(items);
        Store.Write(key, ToString());
    }

    public override string ToString() => string.Join('\n', _packed);
}
