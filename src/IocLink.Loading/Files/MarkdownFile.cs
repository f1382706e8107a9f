using IocLink.Formats.Code;
using IocLink.Loading.Data;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace IocLink.Loading.Files;

internal static class MarkdownFile
{
    /// <param name="markdown">The file's text.</param>
    /// <param name="allowsHtml">If false, tags stay text and links cannot run script.</param>
    public static string ToHtml(string markdown, bool allowsHtml)
    {
        var builder = new MarkdownPipelineBuilder().UseYamlFrontMatter().UsePipeTables().UseTaskLists().UseEmphasisExtras().UseAutoLinks().UseFootnotes().UseAutoIdentifiers();
        var pipeline = (allowsHtml ? builder : builder.DisableHtml()).Build();
        try
        {
            var document = Markdown.Parse(markdown, pipeline);
            if (!allowsHtml)
            {
                document.Descendants<LinkInline>().Where(link => RunsScript(link.Url, link.IsImage)).ToList().ForEach(link => link.Url = "");
                document.Descendants<AutolinkInline>().Where(link => RunsScript(link.Url, isImage: false)).ToList().ForEach(link => link.ReplaceBy(new LiteralInline(link.Url)));
            }

            return document.ToHtml(pipeline);
        }
        catch (ArgumentException)
        {
            throw new BadDataException("is nested too deeply to be rendered. Flatten its lists, quotes or emphasis.");
        }
    }

    public static void WriteComponent(CodeWriter code, FileEntry file, string owner) => code.Block(
        $"public sealed class {file.ComponentName} : global::Microsoft.AspNetCore.Components.ComponentBase",
        () => code.Line("protected override void BuildRenderTree(global::Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder builder) =>")
            .Line($"    builder.AddMarkupContent(0, {owner}.{file.Name});"));

    // Browsers ignore white space and control characters in a scheme.
    private static bool RunsScript(string? url, bool isImage) =>
        string.Concat(url?.Where(c => c > ' ') ?? []).ToUpperInvariant().Split(':') is [var scheme, _, ..] && (scheme is "JAVASCRIPT" or "VBSCRIPT" || (scheme == "DATA" && !isImage));
}
