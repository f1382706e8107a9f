using IocLink.Core.Caching;
using IocLink.Core.Formats;

namespace IocLink.Env.Building;

/// <summary>
/// What an app's libraries and plugins add to its environment. It is kept for the steps after the compile, and for publishing.
/// </summary>
/// <param name="Directories">The working folders of those that are projects.</param>
/// <param name="Deployed">The client [Runtime] variables of all of them, packages too.</param>
public sealed record EnvParts(IReadOnlyList<string> Directories, IReadOnlyList<string> Deployed)
{
    private const string FileName = "parts.ioclink";

    public static EnvParts Read(string directory)
    {
        var path = Path.Combine(directory, FileName);
        var records = Records.Parse(File.Exists(path) ? File.ReadAllText(path) : "");
        return new EnvParts([.. records.Values("directory")], [.. records.Values("deployed")]);
    }

    /// <summary>The requests of an app and its parts, and of the parts of a client that it hosts.</summary>
    public static List<EnvRequest> RequestsOf(string directory)
    {
        List<string> folders = [directory];
        foreach (var part in Read(directory).Directories)
        {
            folders.Add(part);
            folders.AddRange(Read(part).Directories);
        }

        return [.. folders.Distinct().Select(EnvRequest.ReadIfReported).OfType<EnvRequest>()];
    }

    public void Write(string directory) =>
        GeneratedFile.Write(
            Path.Combine(directory, FileName),
            new Records().AddEach("directory", Directories).AddEach("deployed", Deployed).ToString()
        );
}
