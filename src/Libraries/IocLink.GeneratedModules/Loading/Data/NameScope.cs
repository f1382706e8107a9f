namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>Hands out the names inside one class, so that no two are the same.</summary>
internal sealed class NameScope(params IEnumerable<string> reserved)
{
    public const int LongestName = 200;

    private readonly HashSet<string> _taken = [.. reserved];
    private readonly Dictionary<string, int> _lastNumber = [];

    /// <summary>The name, or if that is taken <c>Name2</c>, <c>Name3</c> and so on.</summary>
    public string Take(string wanted)
    {
        var stem = wanted[..Math.Min(wanted.Length, LongestName)];
        var name = stem;
        while (_taken.Contains(name))
        {
            var number = _lastNumber.GetValueOrDefault(stem, 1) + 1;
            _lastNumber[stem] = number;
            name = $"{stem}{number}";
        }

        _taken.Add(name);
        return name;
    }
}
