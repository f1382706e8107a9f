using System.Text.RegularExpressions;

namespace IocLink.Scenarios.Support;

/// <summary>
/// A page of the manual, or a section of one. A code block is a file if a line such as <c>**`App/Program.cs`**</c> and a blank
/// line come before it. A block for a project or the map may show just the items.
/// </summary>
internal sealed class DocPage(string path)
{
    private const RegexOptions Blocks = RegexOptions.Multiline | RegexOptions.Singleline;
    private const string FileLabel = @"^\*\*`([^`\n]+)`\*\*\n\n";

    public string Text { get; private init; } = File.ReadAllText(Repository.PathOf(path));

    public IEnumerable<(string File, string Code)> Snippets =>
        Regex.Matches(Text, FileLabel + @"```\w+\n(.*?)^```", Blocks).Select(block => (block.Groups[1].Value, block.Groups[2].Value));

    /// <summary>The words of each line in the shell blocks that are not files.</summary>
    public IEnumerable<string[]> Commands =>
        Regex
            .Matches(Text, $@"(?<!{FileLabel})^```sh\n(?<lines>.*?)\n```", Blocks)
            .SelectMany(block => block.Groups["lines"].Value.Split('\n'))
            .Select(line => line.Split(' '));

    public string this[string file] => Snippets.Single(snippet => snippet.File == file).Code;

    /// <summary>The text from this heading to the next one of any level.</summary>
    public DocPage Section(string heading)
    {
        var section = Regex.Match(Text, $@"^#+ {Regex.Escape(heading)}\n(.*?)(?=^#+ |\z)", Blocks);
        Assert.True(section.Success, $"{path} has no heading '{heading}'.");
        return new DocPage(path) { Text = section.Groups[1].Value };
    }

    /// <summary>The first block of a program's output that starts with these words.</summary>
    public string Output(string start)
    {
        var block = Regex.Match(Text, $@"^```text\n({Regex.Escape(start)}.*?)^```", Blocks);
        Assert.True(block.Success, $"{path} has no output that starts with '{start}'.");
        return block.Groups[1].Value;
    }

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

    /// <summary>Replaces the map's only link with the one that this section shows.</summary>
    public Solution ChangeLinkIn(Solution solution)
    {
        const string Map = "Directory.Build.props";
        var link = Regex.Match(solution.Read(Map), "<VirtualLink .*/>").Value;
        return solution.Edit(Map, link, this[Map].Trim());
    }
}
