using System.Text.Json;
using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Loading.Data;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Files;

/// <summary>The <c>files</c> kind. Each file is a property of its own, so that the trimmer can drop it.</summary>
internal sealed class FilesKind(GenerationRequest request, List<Finding> findings)
{
    private const int BytesPerLine = 64;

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
        var entries = new FileTree(request, findings).Read();
        WriteFolder($"The module {request.Module}.", request.ClassHeader, request.ClassName, $"global::{request.ClassName}", entries);
        if (request.Host.HasBlazor)
        {
            MarkdownFile.WriteComponents(_code, entries, $"{request.ClassName}Components", $"global::{request.ClassName}");
        }

        return _code.ToString();
    }

    private void WriteFolder(string summary, string header, string name, string fullName, IReadOnlyList<FileEntry> entries)
    {
        var scope = new NameScope([name, .. entries.Select(entry => entry.Name)]);
        _code.Summary(summary);
        _code.Block(header, () =>
        {
            foreach (var entry in entries)
            {
                _code.Line();
                if (entry.Children is { } children)
                {
                    WriteFolder("A folder.", $"public static class {entry.Name}", entry.Name, $"{fullName}.{entry.Name}", children);
                }
                else
                {
                    WriteFileOrReport(entry, new DataTypes(fullName, scope, _budget));
                }
            }
        });
    }

    private void WriteFileOrReport(FileEntry file, DataTypes types)
    {
        try
        {
            WriteFile(file, types);
        }
        catch (JsonException failure)
        {
            findings.Add(ExplainInvalidJson(file, failure));
        }
        catch (BadDataException failure)
        {
            findings.Add(ExplainBadData(file, failure));
        }
        catch (Exception failure) when (failure is FindingException or IOException or UnauthorizedAccessException)
        {
            findings.Add(FindingException.Explain(failure, new Place(file.Path, 1, 1)));
        }
    }

    private Finding ExplainInvalidJson(FileEntry file, JsonException failure)
    {
        var place = new Place(file.Path, (int)(failure.LineNumber ?? 0) + 1, (int)(failure.BytePositionInLine ?? 0) + 1);
        var cause = $"{request.DisplayPathOf(file.Path)} of {request.Module} is not valid JSON.";

        // For a misspelt literal, the reader quotes the whole rest of the file.
        var detail = failure.Message.Contains("invalid JSON literal")
            ? "A word here is not true, false or null."
            : failure.Message.Split(" LineNumber:")[0];
        return Rules.UnusableEntry.At(place, $"{cause} {detail} Correct it, or give the file another extension.");
    }

    private Finding ExplainBadData(FileEntry file, BadDataException failure)
    {
        var subject = request.DisplayPathOf(file.Path);
        if (failure.Path.Length > 0)
        {
            subject += " at $" + failure.Path;
        }

        return Rules.BadData.At(new Place(file.Path, 1, 1), $"{subject} of {request.Module} {failure.Message}");
    }

    private void WriteFile(FileEntry file, DataTypes types)
    {
        var bytes = FileContent.Read(file.Path);
        var displayPath = request.DisplayPathOf(file.Path);
        if (FileContent.IsJson(file.Path))
        {
            var json = JsonElement.Parse(SourceFiles.Decode(file.Path, bytes), Lenient);
            new DataClass(_code, types, _budget).WriteMember(file.Name, json, $"The data of {displayPath}.");
        }
        else if (file.IsMarkdown)
        {
            var allowsHtml = request.Query.GetValueOrDefault("html") is "" or "true";
            WriteText(file, MarkdownFile.ToHtml(SourceFiles.Decode(file.Path, bytes), allowsHtml), $"{displayPath} as HTML.");
        }
        else if (FileContent.IsText(file.Path, bytes))
        {
            WriteText(file, SourceFiles.Decode(file.Path, bytes), $"The text of {displayPath}.");
        }
        else
        {
            WriteBytes(file, bytes, $"The bytes of {displayPath}.");
        }
    }

    private void WriteBytes(FileEntry file, byte[] bytes, string summary)
    {
        _budget.SpendBytes(bytes.Length);
        var rows = string.Concat(bytes.Chunk(BytesPerLine).Select(row => $"\n    {string.Join(',', row)},"));
        _code.Summary(summary);
        _code.Line("#if NETCOREAPP || NETSTANDARD2_1");
        _code.Line("public static global::System.ReadOnlySpan<byte>");
        _code.Line("#else");
        _code.Line("public static byte[]");
        _code.Line("#endif");
        _code.Line($"{file.Name} => new byte[] {{{rows}\n}};");
    }

    private void WriteText(FileEntry file, string text, string summary)
    {
        _budget.SpendText(text.Length);
        _code.Summary(summary).Line($"public static string {file.Name} => {CSharpLiteral.Of(text)};");
    }
}
