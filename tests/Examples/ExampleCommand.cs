namespace IocLink.Examples;

/// <summary>A line for a shell, without quotes. It may start with variables, as in <c>NAME=value dotnet build</c>.</summary>
internal sealed record ExampleCommand(Dictionary<string, string> Variables, string[] Words)
{
    public static ExampleCommand[] AllIn(string text) => [.. text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Parse)];

    /// <summary>The word after each use of an option.</summary>
    public string[] ValuesOf(string option) => [.. Words.Skip(1).Where((_, index) => Words[index] == option)];

    public override string ToString() => string.Join(' ', Words);

    private static ExampleCommand Parse(string line)
    {
        var words = line.Split(' ');
        var variables = words.TakeWhile(word => word.Contains('=')).Select(word => word.Split('=', 2)).ToList();
        return new(variables.ToDictionary(pair => pair[0], pair => pair[1]), words[variables.Count..]);
    }
}
