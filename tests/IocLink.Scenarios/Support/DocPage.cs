using System.Text.RegularExpressions;

namespace IocLink.Scenarios.Support;

/// <summary>
/// A page of the manual. A code block names its file after the language, as in <c>```csharp App/Program.cs</c>. A block
/// for a project or the map may show just the items.
/// </summary>
internal sealed class DocPage(string path)
{
    public string Text { get; } = File.ReadAllText(Repository.PathOf(path));

    public IEnumerable<(string File, string Code)> Snippets =>
        Regex
            .Matches(Text, @"^```\w+ (\S+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
            .Select(block => (block.Groups[1].Value, block.Groups[2].Value));

    public string this[string file] => Snippets.Single(snippet => snippet.File == file).Code;

    /// <summary>The block of a program's output that starts with these words.</summary>
    public string Output(string start) =>
        Regex.Match(Text, $@"^```text\n({Regex.Escape(start)}.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline).Groups[1].Value;

    /// <summary>Writes the named files, or all.</summary>
    public Solution WriteTo(Solution solution, params string[] files) =>
        Snippets
            .Where(snippet => files.Length == 0 || files.Contains(snippet.File))
            .Aggregate(solution, (current, snippet) => (Path.GetExtension(snippet.File), snippet.Code) switch
                {
                    (".csproj", var items) when !items.StartsWith("<Project ", StringComparison.Ordinal) => current.Project(
                        Path.GetDirectoryName(snippet.File),
                        items
                    ),
                    (".props", var items) when !items.StartsWith("<Project", StringComparison.Ordinal) => current.Map(items),
                    _ => current.Write(snippet.File, snippet.Code),
                });
}
