using IocLink.Cli.Adopting;
using IocLink.Core.Diagnostics;
using IocLink.Linking;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Cli.Extracting;

/// <param name="Path">The file's full path.</param>
/// <param name="Before">Null for a new file.</param>
/// <param name="After">Null for one that is deleted.</param>
internal sealed record FileEdit(string Path, TextFile? Before, TextFile? After)
{
    public string Verb =>
        this switch
        {
            { Before: null } => "Created",
            { After: null } => "Deleted",
            _ => "Changed",
        };
}

/// <summary>Changes to the user's files, held in memory until all are known.</summary>
internal sealed class FileEdits
{
    private readonly Dictionary<string, FileEdit> _edits = new(PathComparer.Instance);
    private readonly Dictionary<string, HashSet<TextSpan>> _cuts = new(PathComparer.Instance);

    public IReadOnlyList<FileEdit> All =>
        [.. _edits.Values.Where(edit => edit.Before?.Text != edit.After?.Text).OrderBy(edit => edit.Path, StringComparer.Ordinal)];

    /// <summary>The file with the edits so far, or null if there is none.</summary>
    public TextFile? Current(string path) => EditOf(path).After;

    public void Write(TextFile file) => _edits[file.Path] = EditOf(file.Path) with { After = file };

    public void Delete(string path) => _edits[path] = EditOf(path) with { After = null };

    public void EditProject(string path, Func<ProjectFile, TextFile> edit) =>
        Write(edit(new ProjectFile(Current(path) ?? new TextFile(path, "<Project>\n</Project>\n"))));

    /// <summary>Removes a span of the file as it is on disk.</summary>
    public void Cut(string path, TextSpan span)
    {
        _cuts.TryAdd(path, []);
        _cuts[path].Add(span);
        var original = EditOf(path).Before!;
        Write(original with { Text = _cuts[path].OrderByDescending(cut => cut.Start).Aggregate(original.Text, Lines.Cut) });
    }

    public IEnumerable<Finding> ReadOnlyFiles() =>
        All.Where(edit => edit.Before is not null && new FileInfo(edit.Path).IsReadOnly)
            .Select(edit => Rules.FileAccess.At(new Place(edit.Path, 1, 1), "This file is read-only. Make it writable, and try again."));

    public void Save() =>
        TextFile.SaveAll(
            [.. All.Select(edit => edit.After).OfType<TextFile>()],
            deleted: [.. All.Where(edit => edit.After is null).Select(edit => edit.Path)]
        );

    private FileEdit EditOf(string path)
    {
        if (_edits.TryGetValue(path, out var known))
        {
            return known;
        }

        var file = File.Exists(path) ? TextFile.Read(path) : null;
        return new FileEdit(path, file, file);
    }
}
