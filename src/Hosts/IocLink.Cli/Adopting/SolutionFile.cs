using System.Xml;
using IocLink.Core.Diagnostics;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;

namespace IocLink.Cli.Adopting;

/// <summary>Reads a <c>.sln</c> or <c>.slnx</c> file.</summary>
internal static class SolutionFile
{
    /// <summary>The full paths of its projects, in any language.</summary>
    /// <exception cref="FindingException">It is no solution, or cannot be read.</exception>
    public static List<string> ProjectsOf(string path)
    {
        try
        {
            var serializer = SolutionSerializers.GetSerializerByMoniker(path);
            if (serializer is null)
            {
                throw Refusal(path, "This is not a solution or project. Name a .sln, .slnx, .csproj, .fsproj or .vbproj file.");
            }

            var solution = serializer.OpenAsync(path, CancellationToken.None).GetAwaiter().GetResult();
            var folder = Path.GetDirectoryName(path)!;
            return [.. solution.SolutionProjects.Select(project => Path.GetFullPath(project.FilePath.Replace('\\', '/'), folder))];
        }
        catch (Exception failure) when (failure is SolutionException or XmlException or ArgumentException)
        {
            throw Refusal(path, $"This solution cannot be read: {failure.Message} Correct it, and try again.");
        }
    }

    private static FindingException Refusal(string path, string message) => new(Rules.InvalidSetting.At(new Place(path, 1, 1), message));
}
