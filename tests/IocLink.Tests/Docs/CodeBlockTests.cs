using System.Text.RegularExpressions;

namespace IocLink.Tests.Docs;

public class CodeBlockTests
{
    /// <summary>A rendered page does not show such text. A file's name goes on a line before its block.</summary>
    [Fact]
    public void No_fence_has_anything_after_its_language()
    {
        var pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md"));

        var fences = pages.SelectMany(page => File.ReadLines(page).Where(HasHiddenText), (page, line) => $"{page}: {line}");

        Assert.Empty(fences);
    }

    private static bool HasHiddenText(string line) => Regex.IsMatch(line, @"^\s*```+\S*\s+\S");
}
