using System.Text.RegularExpressions;

namespace IocLink.Examples;

/// <summary>A page of examples/diagnostics, whose README.md describes the format.</summary>
internal sealed class ExamplePage
{
    public const string Folder = "examples/diagnostics";

    private readonly ILookup<string, ExampleBlock> _sections;

    public ExamplePage(string name)
    {
        var text = File.ReadAllText(Repository.PathOf($"{Folder}/{name}.md")).ReplaceLineEndings("\n");
        var sections = Regex.Matches(text, @"^## ([^\n]+)\n(.*?)(?=^## |\z)", RegexOptions.Multiline | RegexOptions.Singleline);
        _sections = sections
            .SelectMany(
                section => ExampleBlock.AllIn(section.Groups[2].Value),
                (section, block) => (Heading: section.Groups[1].Value, block)
            )
            .ToLookup(entry => entry.Heading, entry => entry.block);
    }

    /// <summary>The pages that IocLink.Tests builds, with the library calls that the SDK's tasks make.</summary>
    public static string[] InProcess { get; } = ["declaring", "linking", "checking", "environment", "clients", "modules", "commands"];

    /// <summary>The pages whose commands IocLink.Scenarios runs as they are written.</summary>
    public static string[] WithMSBuild { get; } = ["shipping", "packages", "frameworks", "entity-framework", "projects"];

    /// <summary>The ids that have an example here.</summary>
    public IEnumerable<string> Ids =>
        _sections.Select(section => section.Key).Where(heading => heading.StartsWith("IOC", StringComparison.Ordinal));

    public Example Start => Example.Empty.With(_sections["Starting solution"], block => block.Fixed);

    public Example Broken(string id) => Start.With(_sections[id], block => block.Broken);

    public Example Fixed(string id) => Start.With(_sections[id], block => block.Fixed);
}
