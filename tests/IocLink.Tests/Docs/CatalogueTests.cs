using System.Text.RegularExpressions;
using IocLink.Core.Diagnostics;

namespace IocLink.Tests.Docs;

public class CatalogueTests
{
    [Fact]
    public void The_manual_has_one_entry_with_an_example_for_each_rule_and_no_other()
    {
        var entries = Regex.Matches(
            File.ReadAllText(Repository.PathOf("docs/diagnostics.md")),
            @"### (IOC\d+)\s+\*\*(\w+): ([^*]+)\.\*\*.*?\n- Example: .*?\n- Remedy: ",
            RegexOptions.Singleline
        );

        Assert.Equal(
            Rules.All.Select(rule => $"{rule.Id} {rule.Severity} {rule.Title}"),
            entries.Select(entry => $"{entry.Groups[1]} {entry.Groups[2]} {entry.Groups[3]}")
        );
        Assert.All(Rules.All, rule =>
            Assert.Equal($"files/docs/diagnostics.md#{rule.Id.ToLowerInvariant()}", rule.HelpLinkUnder("files/"))
        );
    }

    /// <summary>Scripts and NoWarn lists depend on these. An id may be added, but never changed or reused.</summary>
    [Fact]
    public Task Released_ids_keep_their_meaning() =>
        Verify(string.Join("\n", Rules.All.Select(rule => $"{rule.Id} {rule.Severity} {rule.Title}")));

    [Fact]
    public void Every_link_in_the_docs_leads_to_a_file_and_heading()
    {
        var pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md").Concat(Directory.GetFiles(Repository.Root, "*.md"));
        var links = pages.SelectMany(
            page => Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)"),
            (page, link) =>
                (
                    File: link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value),
                    Anchor: link.Groups[2].Value
                )
        );

        Assert.All(links, link =>
        {
            Assert.True(Path.Exists(link.File), link.File);
            if (link.Anchor.Length > 0)
            {
                Assert.Contains(
                    link.Anchor,
                    File.ReadLines(link.File)
                        .Where(line => line.StartsWith('#'))
                        .Select(line => Regex.Replace(line.Trim('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'))
                );
            }
        });
    }
}
