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
        var name = wanted = wanted[..Math.Min(wanted.Length, LongestName)];
        while (!_taken.Add(name))
        {
            name = $"{wanted}{_lastNumber[wanted] = _lastNumber.GetValueOrDefault(wanted, 1) + 1}";
        }

        return name;
    }
}
