using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Loading.Data;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Files;

/// <summary>A file, or a folder if it has children, with the name of its member.</summary>
internal sealed record FileEntry(string Name, string Path, IReadOnlyList<FileEntry>? Children = null)
{
    public bool IsMarkdown => Children is null && System.IO.Path.GetExtension(Path).ToUpperInvariant() is ".MD" or ".MARKDOWN";
}

/// <summary>Names the members of a <c>files</c> module.</summary>
internal static class FileTree
{
    private const int MaxDepth = 32;

    public static IReadOnlyList<FileEntry> Of(GenerationRequest request, List<Finding> findings) =>
        Entries(request, request.ClassName, request.Files, 0, findings);

    private static List<FileEntry> Entries(
        GenerationRequest request,
        string className,
        IEnumerable<string> files,
        int depth,
        List<Finding> findings
    )
    {
        var groups = files
            .GroupBy(file => request.SegmentsOf(file)[depth])
            .Select(group => (Text: group.Key, Files: group, IsFolder: request.SegmentsOf(group.First()).Length > depth + 1))
            .ToList();
        string ShortName(string text, bool isFolder) => CSharpName.Pascal(isFolder ? text : Path.GetFileNameWithoutExtension(text));
        var wanted = groups.Select(group => ShortName(group.Text, group.IsFolder)).Append(className).CountBy(name => name).ToDictionary();

        var (entries, owners) = (
            new List<FileEntry>(),
            new Dictionary<string, string> { [className] = $"the class {className} that holds it" }
        );
        foreach (var (text, members, isFolder) in groups)
        {
            // logo.png beside logo.svg gives LogoPng and LogoSvg.
            var name = ShortName(text, isFolder);
            name =
                isFolder ? name + (name == className ? "Folder" : "")
                : wanted[name] > 1 ? CSharpName.Pascal(text)
                : name;
            var entry = new FileEntry(name, members.First(), isFolder ? [] : null);
            var (place, shown) = (new Place(entry.Path, 1, 1), string.Join('/', request.SegmentsOf(entry.Path).Take(depth + 1)));
            if (name == "_" || name.Length > NameScope.LongestName || depth >= MaxDepth)
            {
                findings.Add(
                    Rules.UnusableEntry.At(
                        place,
                        $"{shown} cannot be a member of {request.Module}. A name needs 1 to {NameScope.LongestName} letters or digits, and folders may be {MaxDepth} deep. Rename or move it."
                    )
                );
            }
            else if (!owners.TryAdd(name, shown))
            {
                findings.Add(
                    Rules.EntryClash.At(
                        place,
                        $"{shown} and {owners[name]} would both be called {name} in {request.Module}. Rename one of them."
                    )
                );
            }
            else
            {
                entries.Add(isFolder ? entry with { Children = Entries(request, name, members, depth + 1, findings) } : entry);
            }
        }

        return entries;
    }
}
