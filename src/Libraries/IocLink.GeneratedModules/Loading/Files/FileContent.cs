using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Loading.Data;

namespace IocLink.GeneratedModules.Loading.Files;

/// <summary>Reads a file of a <c>files</c> module, and tells what it holds.</summary>
internal static class FileContent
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

    public static byte[] Read(string path)
    {
        var file = new FileInfo(path);
        var target = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
        if (target.Length > DataBudget.MaxBytes)
        {
            throw new BadDataException("is larger than the limit of 4 MiB. Ship it as a file, and read it at run time.");
        }

        // A pipe or a device has no length, and reading it might never end.
        if (target.Length == 0)
        {
            return [];
        }

        return File.ReadAllBytes(path);
    }

    public static bool IsJson(string path) => ExtensionOf(path) is ".JSON" or ".JSONC";

    public static bool IsText(string path, byte[] bytes)
    {
        if (TextExtensions.Contains(ExtensionOf(path)))
        {
            return true;
        }

        if (BinaryExtensions.Contains(ExtensionOf(path)))
        {
            return false;
        }

        return CanDecode(path, bytes);
    }

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToUpperInvariant();

    private static bool CanDecode(string path, byte[] bytes)
    {
        try
        {
            SourceFiles.Decode(path, bytes);
            return true;
        }
        catch (FindingException)
        {
            return false;
        }
    }
}
