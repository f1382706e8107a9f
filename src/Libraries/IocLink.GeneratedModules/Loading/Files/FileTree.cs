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
internal sealed class FileTree(GenerationRequest request, List<Finding> findings)
{
    private const int MaxDepth = 32;

    public IReadOnlyList<FileEntry> Read() => EntriesOf(request.ClassName, request.Files, depth: 0);

    private static string MemberNameOf(Child child, string className, Dictionary<string, int> timesWanted)
    {
        var name = child.ShortName;
        if (child.IsFolder)
        {
            return name == className ? name + "Folder" : name;
        }

        // logo.png beside logo.svg gives LogoPng and LogoSvg.
        return timesWanted[name] > 1 ? CSharpName.Pascal(child.Name) : name;
    }

    private List<FileEntry> EntriesOf(string className, IEnumerable<string> files, int depth)
    {
        var children = files.GroupBy(file => request.SegmentsOf(file)[depth]).Select(group => ToChild(group, depth)).ToList();
        var timesWanted = children.Select(child => child.ShortName).Append(className).CountBy(name => name).ToDictionary();
        var owners = new Dictionary<string, string> { [className] = $"the class {className} that holds it" };
        var entries = new List<FileEntry>();
        foreach (var child in children)
        {
            var name = MemberNameOf(child, className, timesWanted);
            if (CheckName(child, name, depth, owners) is { } finding)
            {
                findings.Add(finding);
                continue;
            }

            owners.Add(name, child.DisplayPath);
            var nested = child.IsFolder ? EntriesOf(name, child.Files, depth + 1) : null;
            entries.Add(new FileEntry(name, child.Files[0], nested));
        }

        return entries;
    }

    private Child ToChild(IGrouping<string, string> files, int depth)
    {
        var segments = request.SegmentsOf(files.First());
        return new Child(files.Key, string.Join('/', segments.Take(depth + 1)), [.. files], IsFolder: segments.Length > depth + 1);
    }

    private Finding? CheckName(Child child, string name, int depth, Dictionary<string, string> owners)
    {
        var place = new Place(child.Files[0], 1, 1);
        if (name == "_" || name.Length > NameScope.LongestName || depth >= MaxDepth)
        {
            var cause = $"{child.DisplayPath} cannot be a member of {request.Module}.";
            var limits = $"A name needs 1 to {NameScope.LongestName} letters or digits, and folders may be {MaxDepth} deep.";
            return Rules.UnusableEntry.At(place, $"{cause} {limits} Rename or move it.");
        }

        if (owners.TryGetValue(name, out var owner))
        {
            var cause = $"{child.DisplayPath} and {owner} would both be called {name} in {request.Module}.";
            return Rules.EntryClash.At(place, $"{cause} Rename one of them.");
        }

        return null;
    }

    /// <summary>A file or folder directly inside a folder, with all the files that it stands for.</summary>
    private sealed record Child(string Name, string DisplayPath, IReadOnlyList<string> Files, bool IsFolder)
    {
        public string ShortName => CSharpName.Pascal(IsFolder ? Name : Path.GetFileNameWithoutExtension(Name));
    }
}
