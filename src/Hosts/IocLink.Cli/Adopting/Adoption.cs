using System.Xml;
using IocLink.Core.Diagnostics;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;

namespace IocLink.Cli.Adopting;

/// <summary>The edits that give a solution the SDK. They are all worked out before any is saved.</summary>
public sealed class Adoption
{
    public const string SdkName = "IocLink.Sdk";

    private readonly List<TextFile> _edits = [];
    private readonly List<Finding> _findings = [];
    private readonly HashSet<string> _pins = [];

    public IReadOnlyList<TextFile> Edits => _edits;

    public IReadOnlyList<Finding> Findings => _findings;

    /// <param name="path">The full path of a solution or project.</param>
    /// <param name="version">The SDK's version.</param>
    public static Adoption Plan(string path, string version)
    {
        var (adoption, folder) = (new Adoption(), Path.GetDirectoryName(path)!);
        adoption.Try(path, () =>
        {
            foreach (var project in ProjectsOf(path).Where(IsCSharp).Distinct().Order(StringComparer.Ordinal))
            {
                adoption.Try(project, () => adoption.Add(project, folder, version));
            }
        });
        foreach (var pin in adoption._pins.Order(StringComparer.Ordinal))
        {
            adoption.Try(pin, () =>
            {
                var file = File.Exists(pin) ? TextFile.Read(pin) : new TextFile(pin, "{}\n");
                adoption.Change(file, GlobalJson.Pin(file, version));
            });
        }

        return adoption;
    }

    private static bool IsCSharp(string path) => path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);

    private static List<string> ProjectsOf(string path)
    {
        FindingException Refuse(string cause) => new(Rules.InvalidSetting.At(new Place(path, 1, 1), cause));
        try
        {
            return IsCSharp(path)
                ? [path]
                :
                [
                    .. (
                        SolutionSerializers.GetSerializerByMoniker(path)
                        ?? throw Refuse("This is no solution or C# project. Name a .sln, .slnx or .csproj file.")
                    )
                        .OpenAsync(path, CancellationToken.None)
                        .GetAwaiter()
                        .GetResult()
                        .SolutionProjects.Select(project =>
                            Path.GetFullPath(project.FilePath.Replace('\\', '/'), Path.GetDirectoryName(path)!)
                        ),
                ];
        }
        catch (Exception failure) when (failure is SolutionException or XmlException or ArgumentException)
        {
            throw Refuse($"This solution cannot be read: {failure.Message} Correct it, and try again.");
        }
    }

    private void Add(string path, string solutionFolder, string version)
    {
        var file = TextFile.Read(path);
        var project = new ProjectFile(file);
        var mention = project.Mentions.FirstOrDefault();
        if (mention is null && !project.IsSdkStyle)
        {
            _findings.Add(
                Rules
                    .InvalidSetting.At(
                        new Place(path, 1, 1),
                        "This project was passed over, because it names no SDK in its <Project> element. Convert it to the SDK style to use IocLink in it."
                    )
                    .AsWarning()
            );
            return;
        }

        // A project outside the solution's folder may be built by itself, where no global.json reaches it.
        var isInside = path.StartsWith(
            Path.TrimEndingDirectorySeparator(solutionFolder) + Path.DirectorySeparatorChar,
            StringComparison.Ordinal
        );
        var ownPin = GlobalJson.Above(Path.GetDirectoryName(path));
        if (mention is null)
        {
            Change(
                file,
                project.With(
                    ownPin is null && !isInside ? $"<Sdk Name=\"{SdkName}\" Version=\"{version}\" />" : $"<Sdk Name=\"{SdkName}\" />"
                )
            );
        }

        if (mention?.Contains('/') != true)
        {
            _pins.UnionWith(
                new[] { ownPin, GlobalJson.Above(solutionFolder) ?? Path.Combine(solutionFolder, GlobalJson.FileName) }.OfType<string>()
            );
        }
    }

    private void Change(TextFile before, TextFile after)
    {
        if (after.Text == before.Text)
        {
            return;
        }

        _edits.Add(after);
        if (File.Exists(after.Path) && new FileInfo(after.Path).IsReadOnly)
        {
            _findings.Add(Rules.FileAccess.At(new Place(after.Path, 1, 1), "This file is read-only. Make it writable, and try again."));
        }
    }

    private void Try(string path, Action step)
    {
        try
        {
            step();
        }
        catch (Exception failure) when (failure is FindingException or IOException or UnauthorizedAccessException)
        {
            _findings.Add(FindingException.Explain(failure, new Place(path)));
        }
    }
}
