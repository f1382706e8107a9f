using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>Turns a project's items into requests.</summary>
/// <param name="Host">The project.</param>
/// <param name="Directory">The folder for the working files of all its generated modules.</param>
/// <param name="Kinds">The kinds that are not built in.</param>
public sealed record GenerationPlan(GenerationHost Host, string Directory, IReadOnlyList<LoaderKind> Kinds)
{
    public const int MaxFiles = 20_000;

    private const int FolderHashLength = 8;

    /// <summary>Where builds write, each with a separator at its end.</summary>
    public IReadOnlyList<string> OutputDirectories { get; init; } = [];

    public IReadOnlyList<string> References { get; init; } = [];

    public TimeSpan TimeLimit { get; init; }

    public bool IsWatch { get; init; }

    public static IEnumerable<Finding> CheckFiles(GeneratedModuleItem item, GenerationRequest request)
    {
        if (request.Files.Count > MaxFiles)
        {
            yield return Rules.MalformedModule.At(
                item.Place,
                $"{item.Module} matches {request.Files.Count} files, and the limit is {MaxFiles}. Narrow its Files."
            );
        }

        foreach (var missing in request.Files.Where(file => !File.Exists(file)))
        {
            const string Remedy = "Correct the path, which is relative to the project; for a folder, write folder/**/*.";
            yield return Rules.MalformedModule.At(item.Place, $"{item.Module} names {missing}, which does not exist. {Remedy}");
        }

        if (request.Files.Count == 0 && item.HasPatterns)
        {
            var cause = request.HasLoader
                ? $"{item.Module} gets no files, since no file matches '{item.Patterns}'."
                : $"{item.Module} is empty, since no file matches '{item.Patterns}'.";
            yield return Rules.EmptyModule.At(item.Place, $"{cause} Correct the pattern; it is relative to the project.");
        }
    }

    /// <summary>Loaders in different folders may have the same name.</summary>
    public static UserCode CodeIn(string directory, string loader) =>
        new(Path.Combine(directory, "loaders", ContentHash.Of(loader).Substring(0, FolderHashLength)), "IocLink.Loader") { Title = loader };

    public UserCode CodeOf(string loader) => CodeIn(Directory, loader);

    /// <param name="item">An item in which <see cref="GeneratedModuleRules"/> found no fault.</param>
    /// <param name="matches">The full paths that its patterns match.</param>
    public GenerationRequest RequestFor(GeneratedModuleItem item, IEnumerable<string> matches)
    {
        var kind = Kinds.FirstOrDefault(candidate => candidate.Name.Equals(item.Kind, StringComparison.OrdinalIgnoreCase));
        var loader = kind?.Loader ?? item.Loader;
        var root = item.RootIn(Host.ProjectDirectory);
        var files = matches.Where(file => IsSourceUnder(root, file)).Distinct();
        var request = new GenerationRequest(item.Module, item.Place, Path.Combine(Directory, item.Module.AssemblyName))
        {
            Host = Host,
            QueryText = item.Query,
            Files = [.. files.OrderBy(file => file.Replace('\\', '/'), StringComparer.Ordinal)],
            Root = root,
            IsPublic = bool.TryParse(item.Public, out var isPublic) && isPublic,
            TimeLimit = int.TryParse(item.Timeout, out var seconds) ? TimeSpan.FromSeconds(seconds) : TimeLimit,
        };
        if (loader.Length == 0)
        {
            return ForBuiltInKind(request, item.Kind);
        }

        request = request with { IsWatch = IsWatch, References = References };
        if (kind is { IsPackaged: true })
        {
            return request with { LoaderAssembly = loader };
        }

        return request with
        {
            LoaderSource = loader,
            LoaderAssembly = CodeOf(loader).AssemblyPath,
        };
    }

    private static GenerationRequest ForBuiltInKind(GenerationRequest request, string kind)
    {
        // Hidden files are those of tools, such as .gitkeep, and .env must not end up in a module by way of a wildcard.
        var visible = request.Files.Where(file => !request.SegmentsOf(file).Any(IsHidden));
        return request with { Kind = kind.ToLowerInvariant(), Files = [.. visible] };
    }

    private static bool IsHidden(string name) => name.StartsWith(".", StringComparison.Ordinal);

    private static bool IsUnder(string folder, string path) => path.StartsWith(folder, StringComparison.Ordinal);

    private bool IsSourceUnder(string root, string file)
    {
        if (!IsUnder(root, file))
        {
            return false;
        }

        // What a build writes counts only if the patterns themselves point into its folder.
        return !OutputDirectories.Any(output => IsUnder(output, file) && !IsUnder(output, root));
    }
}
