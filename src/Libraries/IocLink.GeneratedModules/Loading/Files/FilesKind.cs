using System.Text.Json;
using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Loading.Data;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Files;

/// <summary>The <c>files</c> kind. Each file is a property of its own, so that the trimmer can drop it.</summary>
internal sealed class FilesKind(GenerationRequest request, List<Finding> findings)
{
    private static readonly string[] TextExtensions =
    [
        ".TXT",
        ".CSV",
        ".TSV",
        ".HTML",
        ".HTM",
        ".XML",
        ".SVG",
        ".CSS",
        ".JS",
        ".SQL",
        ".YAML",
        ".YML",
        ".TOML",
        ".INI",
    ];
    private static readonly string[] BinaryExtensions =
    [
        ".BIN",
        ".DAT",
        ".PNG",
        ".JPG",
        ".JPEG",
        ".GIF",
        ".WEBP",
        ".ICO",
        ".PDF",
        ".ZIP",
        ".GZ",
        ".WOFF",
        ".WOFF2",
        ".TTF",
        ".WASM",
    ];
    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = DataReader.MaxDepth,
    };

    private readonly CodeWriter _code = new();
    private readonly DataBudget _budget = new();

    public string Write()
    {
        var entries = FileTree.Of(request, findings);
        WriteFolder($"The module {request.Module}.", request.ClassHeader, request.ClassName, $"global::{request.ClassName}", entries);
        if (request.Host.HasBlazor)
        {
            MarkdownFile.WriteComponents(_code, entries, $"{request.ClassName}Components", $"global::{request.ClassName}");
        }

        return _code.ToString();
    }

    private void WriteFolder(string summary, string header, string name, string fullName, IReadOnlyList<FileEntry> entries) =>
        _code
            .Summary(summary)
            .Block(header, () =>
            {
                var scope = new NameScope([name, .. entries.Select(entry => entry.Name)]);
                foreach (var entry in entries)
                {
                    _code.Line();
                    if (entry.Children is { } children)
                    {
                        WriteFolder("A folder.", $"public static class {entry.Name}", entry.Name, $"{fullName}.{entry.Name}", children);
                    }
                    else if (TryWriteFile(entry, new DataTypes(fullName, scope, _budget)) is { } problem)
                    {
                        findings.Add(problem);
                    }
                }
            });

    private Finding? TryWriteFile(FileEntry file, DataTypes types)
    {
        var (place, shown) = (new Place(file.Path, 1, 1), string.Join('/', request.SegmentsOf(file.Path)));
        try
        {
            WriteFile(file, shown, types);
            return null;
        }
        catch (JsonException failure)
        {
            // For a misspelt literal, the reader quotes the whole rest of the file.
            var cause = failure.Message.Contains("invalid JSON literal")
                ? "A word here is not true, false or null."
                : failure.Message.Split(" LineNumber:")[0];
            return Rules.UnusableEntry.At(
                new Place(file.Path, (int)(failure.LineNumber ?? 0) + 1, (int)(failure.BytePositionInLine ?? 0) + 1),
                $"{shown} of {request.Module} is not valid JSON. {cause} Correct it, or give the file another extension."
            );
        }
        catch (BadDataException failure)
        {
            return Rules.BadData.At(
                place,
                $"{shown}{(failure.Path.Length > 0 ? $" at ${failure.Path}" : "")} of {request.Module} {failure.Message}"
            );
        }
        catch (Exception failure) when (failure is FindingException or IOException or UnauthorizedAccessException)
        {
            return FindingException.Explain(failure, place);
        }
    }

    private void WriteFile(FileEntry file, string shown, DataTypes types)
    {
        // A pipe or a device has no length, and reading it might never end.
        var info = new FileInfo(file.Path);
        var length = (info.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? info).Length;
        var bytes =
            length > DataBudget.MaxBytes
                ? throw new BadDataException("is larger than the limit of 4 MiB. Ship it as a file, and read it at run time.")
            : length == 0 ? []
            : File.ReadAllBytes(file.Path);
        var extension = Path.GetExtension(file.Path).ToUpperInvariant();
        if (extension is ".JSON" or ".JSONC")
        {
            new DataClass(_code, types, _budget).WriteMember(
                file.Name,
                JsonElement.Parse(SourceFiles.Decode(file.Path, bytes), Lenient),
                $"The data of {shown}."
            );
        }
        else if (file.IsMarkdown)
        {
            WriteText(
                file,
                MarkdownFile.ToHtml(
                    SourceFiles.Decode(file.Path, bytes),
                    allowsHtml: request.Query.GetValueOrDefault("html") is "" or "true"
                ),
                $"{shown} as HTML."
            );
        }
        else if (TextExtensions.Contains(extension) || (!BinaryExtensions.Contains(extension) && IsText(file.Path, bytes)))
        {
            WriteText(file, SourceFiles.Decode(file.Path, bytes), $"The text of {shown}.");
        }
        else
        {
            _budget.SpendBytes(bytes.Length);
            _code
                .Summary($"The bytes of {shown}.")
                .Line(
                    "#if NETCOREAPP || NETSTANDARD2_1\npublic static global::System.ReadOnlySpan<byte>\n#else\npublic static byte[]\n#endif"
                )
                .Line(
                    $"{file.Name} => new byte[] {{{string.Concat(bytes.Chunk(64).Select(row => $"\n    {string.Join(',', row)},"))}\n}};"
                );
        }
    }

    private static bool IsText(string path, byte[] bytes)
    {
        try
        {
            return SourceFiles.Decode(path, bytes) is not null;
        }
        catch (FindingException)
        {
            return false;
        }
    }

    private void WriteText(FileEntry file, string text, string summary)
    {
        _budget.SpendText(text.Length);
        _code.Summary(summary).Line($"public static string {file.Name} => {CSharpLiteral.Of(text)};");
    }
}
