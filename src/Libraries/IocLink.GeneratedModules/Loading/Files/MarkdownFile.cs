using IocLink.Core.CodeWriting;
using IocLink.GeneratedModules.Loading.Data;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace IocLink.GeneratedModules.Loading.Files;

internal static class MarkdownFile
{
    /// <param name="markdown">The file's text.</param>
    /// <param name="allowsHtml">If false, tags stay text and links cannot run script.</param>
    public static string ToHtml(string markdown, bool allowsHtml)
    {
        var builder = new MarkdownPipelineBuilder()
            .UseYamlFrontMatter()
            .UsePipeTables()
            .UseTaskLists()
            .UseEmphasisExtras()
            .UseAutoLinks()
            .UseFootnotes()
            .UseAutoIdentifiers();
        var pipeline = (allowsHtml ? builder : builder.DisableHtml()).Build();
        try
        {
            var document = Markdown.Parse(markdown, pipeline);
            if (!allowsHtml)
            {
                document
                    .Descendants<LinkInline>()
                    .Where(link => RunsScript(link.Url, link.IsImage))
                    .ToList()
                    .ForEach(link => link.Url = "");
                document
                    .Descendants<AutolinkInline>()
                    .Where(link => RunsScript(link.Url, isImage: false))
                    .ToList()
                    .ForEach(link => link.ReplaceBy(new LiteralInline(link.Url)));
            }

            return document.ToHtml(pipeline);
        }
        catch (ArgumentException)
        {
            throw new BadDataException("is nested too deeply to be rendered. Flatten its lists, quotes or emphasis.");
        }
    }

    /// <summary>Razor finds only public, top-level components. So here namespaces mirror the folders, instead of classes.</summary>
    public static void WriteComponents(CodeWriter code, IEnumerable<FileEntry> entries, string space, string owner)
    {
        foreach (var entry in entries)
        {
            WriteComponents(code, entry.Children ?? [], $"{space}.{entry.Name}", $"{owner}.{entry.Name}");
            if (entry.IsMarkdown)
            {
                code.Line()
                    .Block($"namespace {space}", () =>
                        code.Summary($"{Path.GetFileName(entry.Path)} as a component.")
                            .Block($"public sealed class {entry.Name} : global::Microsoft.AspNetCore.Components.ComponentBase", () =>
                                code.Line(
                                        "protected override void BuildRenderTree(global::Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder builder) =>"
                                    )
                                    .Line($"    builder.AddMarkupContent(0, {owner}.{entry.Name});")
                            )
                    );
            }
        }
    }

    // Browsers ignore white space and control characters in a scheme.
    private static bool RunsScript(string? url, bool isImage) =>
        string.Concat(url?.Where(c => c > ' ') ?? []).ToUpperInvariant().Split(':') is [var scheme, _, ..]
        && (scheme is "JAVASCRIPT" or "VBSCRIPT" || (scheme == "DATA" && !isImage));
}
