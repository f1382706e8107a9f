using System.Collections.Immutable;

namespace IocLink.Examples;

/// <summary>A whole solution, before or after a fix, and what to run in it.</summary>
/// <param name="Files">Their texts, by paths with forward slashes.</param>
/// <param name="Setup">What is run once for all of a page's examples.</param>
/// <param name="Commands">The last one gives the example's result.</param>
internal sealed record Example(ImmutableSortedDictionary<string, string> Files, ExampleCommand[] Setup, ExampleCommand[] Commands)
{
    public static Example Empty { get; } =
        new(
            ImmutableSortedDictionary<string, string>.Empty.Add(ProjectText.MapFile, ProjectText.Complete(ProjectText.MapFile, "")),
            [],
            []
        );

    public Example With(IEnumerable<ExampleBlock> blocks, Func<ExampleBlock, string> textOf) =>
        blocks.Aggregate(this, (example, block) => example.With(block.Label, textOf(block)));

    /// <summary>The files at any depth under a folder, by their paths from there.</summary>
    public Dictionary<string, string> FilesUnder(string folder) =>
        Files
            .Where(file => file.Key.StartsWith(folder + "/", StringComparison.Ordinal))
            .ToDictionary(file => file.Key[(folder.Length + 1)..], file => file.Value);

    public IEnumerable<KeyValuePair<string, string>> SourcesUnder(string folder) =>
        FilesUnder(folder).Where(file => Path.GetExtension(file.Key) == ".cs");

    private Example With(string label, string text) =>
        (label, text) switch
        {
            ("Setup", _) => this with { Setup = ExampleCommand.AllIn(text) },
            ("Commands", _) => this with { Commands = ExampleCommand.AllIn(text) },
            (_, "") => this with { Files = Files.Remove(label) },
            _ => this with { Files = Files.SetItem(label, ProjectText.Complete(label, text)) },
        };
}
