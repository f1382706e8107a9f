namespace IocLink.Checking.Faking;

/// <summary>Hands out the names of one scope.</summary>
internal sealed class UniqueNames(IEnumerable<string> reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];

    /// <summary>The name, with a number if it is taken.</summary>
    public string Take(string wanted)
    {
        var name = wanted;
        for (var number = 2; _taken.Contains(name); number++)
        {
            name = $"{wanted}_{number}";
        }

        _taken.Add(name);
        return name;
    }
}
