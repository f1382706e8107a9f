using IocLink.Core.CodeWriting;
using IocLink.GeneratedModules.Loading.Data;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace IocLink.GeneratedModules.Loading.Files;

internal static class MarkdownFile
{
    private const string Components = "global::Microsoft.AspNetCore.Components";

    /// <param name="markdown">The file's text.</param>
    /// <param name="allowsHtml">If false, tags stay text and links cannot run script.</param>
    public static string ToHtml(string markdown, bool allowsHtml)
    {
        var pipeline = CreatePipeline(allowsHtml);
        try
        {
            var document = Markdown.Parse(markdown, pipeline);
            if (!allowsHtml)
            {
                DisarmScriptLinks(document);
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
                code.Line();
                code.Block($"namespace {space}", () => WriteComponent(code, entry, owner));
            }
        }
    }

    private static void WriteComponent(CodeWriter code, FileEntry file, string owner)
    {
        code.Summary($"{Path.GetFileName(file.Path)} as a component.");
        code.Block($"public sealed class {file.Name} : {Components}.ComponentBase", () =>
        {
            code.Line($"protected override void BuildRenderTree({Components}.Rendering.RenderTreeBuilder builder) =>");
            code.Line($"    builder.AddMarkupContent(0, {owner}.{file.Name});");
        });
    }

    private static MarkdownPipeline CreatePipeline(bool allowsHtml)
    {
        var builder = new MarkdownPipelineBuilder();
        builder.UseYamlFrontMatter();
        builder.UsePipeTables();
        builder.UseTaskLists();
        builder.UseEmphasisExtras();
        builder.UseAutoLinks();
        builder.UseFootnotes();
        builder.UseAutoIdentifiers();
        if (!allowsHtml)
        {
            builder.DisableHtml();
        }

        return builder.Build();
    }

    private static void DisarmScriptLinks(MarkdownDocument document)
    {
        foreach (var link in document.Descendants<LinkInline>().Where(link => RunsScript(link.Url, link.IsImage)))
        {
            link.Url = "";
        }

        // Listed first, since replacing one changes the tree.
        var autolinks = document.Descendants<AutolinkInline>().Where(link => RunsScript(link.Url, isImage: false)).ToList();
        foreach (var link in autolinks)
        {
            link.ReplaceBy(new LiteralInline(link.Url));
        }
    }

    private static bool RunsScript(string? url, bool isImage) =>
        SchemeOf(url ?? "") switch
        {
            "JAVASCRIPT" or "VBSCRIPT" => true,
            "DATA" => !isImage,
            _ => false,
        };

    /// <summary>In upper case, or null if the URL has none.</summary>
    private static string? SchemeOf(string url)
    {
        // Browsers ignore white space and control characters in a scheme.
        var visible = string.Concat(url.Where(c => c > ' '));
        var colon = visible.IndexOf(':');
        return colon < 0 ? null : visible[..colon].ToUpperInvariant();
    }
}
