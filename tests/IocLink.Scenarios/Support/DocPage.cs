using System.Text.RegularExpressions;

namespace IocLink.Scenarios.Support;

/// <summary>A page of the manual. A code block names its file after the language, as in <c>```csharp App/Program.cs</c>.</summary>
internal sealed class DocPage(string path)
{
    public string Text { get; } = File.ReadAllText(Repository.PathOf(path));

    public IEnumerable<(string File, string Code)> Snippets =>
        Regex.Matches(Text, @"^```\w+ (\S+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline).Select(block => (block.Groups[1].Value, block.Groups[2].Value));

    public Solution WriteTo(Solution solution) => Snippets.Aggregate(solution, (current, snippet) => current.Write(snippet.File, snippet.Code));
}
