using System.Text.RegularExpressions;

namespace IocLink.Examples;

/// <summary>A code block, and the bold line before it, which names a file or says that it has commands.</summary>
internal sealed record ExampleBlock(string Label, bool IsDiff, string[] Lines)
{
    public string Broken => Without('+');

    public string Fixed => Without('-');

    public static IEnumerable<ExampleBlock> AllIn(string markdown)
    {
        const string Pattern = @"^(?:\*\*`?(?<label>[^`*\n]+)`?\*\*\n\n)?```(?<language>\w+)\n(?<code>.*?)\n```$";
        foreach (Match block in Regex.Matches(markdown, Pattern, RegexOptions.Multiline | RegexOptions.Singleline))
        {
            Assert.True(block.Groups["label"].Success, $"This block has no name:\n{block}");
            yield return new(block.Groups["label"].Value, block.Groups["language"].Value == "diff", block.Groups["code"].Value.Split('\n'));
        }
    }

    private static string WithoutMark(string line) => line.Length == 0 ? line : line[1..];

    private string Without(char mark)
    {
        var kept = IsDiff ? Lines.Where(line => !line.StartsWith(mark)).Select(WithoutMark) : Lines;
        return string.Concat(kept.Select(line => line + "\n"));
    }
}
