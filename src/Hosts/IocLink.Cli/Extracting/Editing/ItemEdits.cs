using System.Security;
using IocLink.Cli.Adopting;
using IocLink.Core.Diagnostics;
using IocLink.Linking;

namespace IocLink.Cli.Extracting;

/// <summary>Writes the planned references into the project files.</summary>
internal sealed class ItemEdits(Subject subject, FileEdits edits)
{
    public static ItemPattern ReferenceTo(Project target, Project from) =>
        new("ProjectReference", include => Names(include, target.File, from));

    public static ItemPattern Source(string path, Project project) => new("Compile", include => Names(include, path, project));

    public static Place PlaceOfReference(Project from, Project to) =>
        new ProjectFile(TextFile.Read(from.File)).PlaceOf(ReferenceTo(to, from));

    /// <summary>Text as the value of an item's attribute.</summary>
    public static string Escape(string text) =>
        SecurityElement.Escape(string.Concat(text.Select(letter => "%$@;'*?".Contains(letter) ? $"%{(int)letter:X2}" : $"{letter}")));

    public static string PathFrom(string file, string target) =>
        Escape(Path.GetRelativePath(Path.GetDirectoryName(file)!, target).Replace('\\', '/'));

    public void Apply(Rewiring rewiring)
    {
        foreach (var (project, supplier) in rewiring.After.Added)
        {
            AddReference(project, supplier);
        }

        foreach (var (project, module) in rewiring.VirtualReferences)
        {
            Add(project.File, $"""<VirtualReference Include="{module}" />""");
        }

        if (!subject.Plugin.Implements.Contains(subject.Module))
        {
            Add(subject.Plugin.File, $"""<VirtualImplementation Include="{subject.Module}" />""");
        }

        // Last, so that the new items take the old one's place.
        foreach (var (project, plugin) in rewiring.After.Dropped)
        {
            edits.EditProject(project.File, file => file.WithoutItem(ReferenceTo(plugin, project)));
        }
    }

    // A property in the path cannot be evaluated here, so then the file's name decides.
    private static bool Names(string include, string path, Project project)
    {
        var written = Uri.UnescapeDataString(include.Trim().Replace('\\', '/'));
        if (written.Contains("$("))
        {
            return !written.Contains(';') && written.Split('/', ')')[^1] == Path.GetFileName(path);
        }

        return PathComparer.Instance.Equals(Path.GetFullPath(written, project.Folder), path);
    }

    private void AddReference(Project project, Supplier supplier)
    {
        if (supplier.Kind == SupplierKind.Project)
        {
            var path = PathFrom(project.File, supplier.Name);
            edits.EditProject(project.File, file =>
                file.WithItem($"""<ProjectReference Include="{(file.UsesBackslashes ? path.Replace('/', '\\') : path)}" />""")
            );
            return;
        }

        var include = $"Include=\"{Escape(supplier.Name)}\"";
        var version = $"Version=\"{Escape(supplier.Version)}\"";
        if (supplier.Kind == SupplierKind.Framework)
        {
            Add(project.File, $"<FrameworkReference {include} />");
            return;
        }

        if (project.CentralVersions is not { } central)
        {
            Add(project.File, $"<PackageReference {include} {version} />");
            return;
        }

        Add(project.File, $"<PackageReference {include} />");
        var line = $"<PackageVersion {include} {version} />";
        if (
            !project.CentralPackages.Contains(supplier.Name, StringComparer.OrdinalIgnoreCase)
            && !edits.Current(central)!.Text.Contains(line)
        )
        {
            Add(central, line);
        }
    }

    private void Add(string path, string item) => edits.EditProject(path, file => file.WithItem(item));
}
