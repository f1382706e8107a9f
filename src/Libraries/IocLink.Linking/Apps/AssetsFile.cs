using System.Xml.Linq;
using static IocLink.Core.Formats.Json;

namespace IocLink.Linking.Apps;

/// <summary>Reads one target framework out of NuGet's project.assets.json.</summary>
internal sealed class AssetsFile
{
    private readonly XElement _assets;
    private readonly string?[] _frameworkNames;

    public AssetsFile(string path, string frameworkAlias, string frameworkMoniker)
    {
        _assets = Load(path);

        // Which of a framework's three names is the key depends on the section, and on NuGet's version.
        var frameworks = Members(_assets.Element("project")?.Element("frameworks"));
        var shortName = frameworks.FirstOrDefault(member => (string?)member.Value.Element("targetAlias") == frameworkAlias).Key;
        _frameworkNames = [frameworkAlias, shortName, frameworkMoniker];
    }

    public List<Library> Libraries(string projectDirectory)
    {
        var projects = new Dictionary<string, string>();
        foreach (var library in Members(_assets.Element("libraries")))
        {
            if (library.Value.Element("msbuildProject") is { } project)
            {
                projects[library.Key] = Path.GetFullPath(Path.Combine(projectDirectory, project.Value));
            }
        }

        var libraries = new List<Library>();
        foreach (var target in Members(Section("targets")))
        {
            var nameWithoutVersion = target.Key.Substring(0, target.Key.LastIndexOf('/'));
            var dependencies = Members(target.Value.Element("dependencies")).Select(dependency => dependency.Key);
            projects.TryGetValue(target.Key, out var project);
            libraries.Add(new Library(nameWithoutVersion, project, [.. dependencies]));
        }

        return libraries;
    }

    // Entries read "Name >= 1.0.0", and a project's name may hold spaces.
    public List<string> DirectReferences()
    {
        var entries = Section("projectFileDependencyGroups")?.Elements() ?? [];
        return [.. entries.Select(entry => entry.Value.Split('>', '<')[0].Trim())];
    }

    private XElement? Section(string name) =>
        Members(_assets.Element(name)).FirstOrDefault(member => _frameworkNames.Contains(member.Key)).Value;
}
