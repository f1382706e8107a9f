using System.Text.RegularExpressions;
using IocLink.Core.Diagnostics;
using IocLink.Examples;

namespace IocLink.Tests.Docs;

public class CatalogueTests
{
    private const string Title = @"^#+ (IOC\d+)\s+\*\*(\w+): ([^*]+)\.\*\*";

    private static readonly string Catalogue = File.ReadAllText(Repository.PathOf("docs/diagnostics.md"));

    private static readonly string[] ExamplePages = Directory.GetFiles(Repository.PathOf(ExamplePage.Folder), "*.md");

    private static IEnumerable<string> Titles => Rules.All.Select(rule => $"{rule.Id} {rule.Severity} {rule.Title}");

    [Fact]
    public void The_manual_has_one_entry_with_a_remedy_and_a_link_to_its_example_for_each_rule_and_no_other()
    {
        Assert.Equal(Titles, TitlesIn(Catalogue, Title));
        Assert.Equal(
            Titles,
            TitlesIn(Catalogue, Title + $@"\s+\S(?:.|\n(?!\n))+\[Example\]\(\.\./{ExamplePage.Folder}/[\w-]+\.md#(?i:\1)\)")
        );
        Assert.All(Rules.All, rule =>
            Assert.Equal($"files/docs/diagnostics.md#{rule.Id.ToLowerInvariant()}", rule.HelpLinkUnder("files/"))
        );
    }

    [Fact]
    public void The_examples_have_the_rules_titles() =>
        Assert.Equal(Titles.Order(), ExamplePages.SelectMany(page => TitlesIn(File.ReadAllText(page), Title)).Order());

    /// <summary>Scripts and NoWarn lists depend on these. An id may be added, but never changed or reused.</summary>
    [Fact]
    public Task Released_ids_keep_their_meaning() => Verify(string.Join("\n", Titles));

    [Fact]
    public void Every_link_in_the_docs_leads_to_a_file_and_heading()
    {
        string[] pages =
        [
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md"),
            .. Directory.GetFiles(Repository.Root, "*.md"),
            .. ExamplePages,
        ];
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

    private static IEnumerable<string> TitlesIn(string page, string pattern) =>
        Regex.Matches(page, pattern, RegexOptions.Multiline).Select(entry => $"{entry.Groups[1]} {entry.Groups[2]} {entry.Groups[3]}");
}
