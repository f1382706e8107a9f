using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>A kind that a project or a package adds.</summary>
/// <param name="Name">What <c>Kind</c> says to use it.</param>
/// <param name="Loader">The full path of its loader: a source, or an assembly in a package.</param>
/// <param name="Place">The <c>VirtualModuleKind</c> element.</param>
public sealed record LoaderKind(string Name, string Loader, Place Place)
{
    public bool IsPackaged => Loader.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);
}

/// <summary>Turns a project's items into requests.</summary>
/// <param name="Host">The project.</param>
/// <param name="Directory">The folder for the working files of all its modules.</param>
/// <param name="Kinds">The kinds that are not built in.</param>
public sealed record GenerationPlan(GenerationHost Host, string Directory, IReadOnlyList<LoaderKind> Kinds)
{
    public const int MaxFiles = 20_000;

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
            yield return Rules.MalformedModule.At(
                item.Place,
                $"{item.Module} names {missing}, which is no file. Correct the path, which is relative to the project; for a folder, write folder/**/*."
            );
        }

        if (request.Files.Count == 0 && item.Patterns.Trim().Length > 0)
        {
            yield return Rules.EmptyModule.At(
                item.Place,
                $"{item.Module} {(request.HasLoader ? "gets no files" : "is empty")}, since no file matches '{item.Patterns}'. Correct the pattern; it is relative to the project."
            );
        }
    }

    /// <summary>Loaders in different folders may have the same name.</summary>
    public static UserCode CodeIn(string directory, string loader) =>
        new(Path.Combine(directory, "loaders", ContentHash.Of(loader).Substring(0, 8)), "IocLink.Loader");

    public UserCode CodeOf(string loader) => CodeIn(Directory, loader);

    /// <param name="item">An item in which <see cref="GeneratedModuleRules"/> found no fault.</param>
    /// <param name="matches">The full paths that its patterns match.</param>
    public GenerationRequest RequestFor(GeneratedModuleItem item, IEnumerable<string> matches)
    {
        var kind = Kinds.FirstOrDefault(candidate => candidate.Name.Equals(item.Kind, StringComparison.OrdinalIgnoreCase));
        var (loader, root) = (kind?.Loader ?? item.Loader, item.RootIn(Host.ProjectDirectory));
        var isBuiltIn = loader.Length == 0;

        // Hidden files are those of tools, such as .gitkeep, and .env must not end up in a module by way of a wildcard.
        bool IsWanted(string file) =>
            file.StartsWith(root, StringComparison.Ordinal)
            && !OutputDirectories.Any(output =>
                file.StartsWith(output, StringComparison.Ordinal) && !root.StartsWith(output, StringComparison.Ordinal)
            )
            && !(
                isBuiltIn
                && file.Substring(root.Length)
                    .Split(Path.DirectorySeparatorChar)
                    .Any(name => name.StartsWith(".", StringComparison.Ordinal))
            );
        return new GenerationRequest(item.Module, item.Place, Path.Combine(Directory, item.Module.AssemblyName))
        {
            Host = Host,
            Kind = isBuiltIn ? item.Kind.ToLowerInvariant() : "",
            LoaderSource = kind?.IsPackaged == true ? "" : loader,
            LoaderAssembly = isBuiltIn || kind?.IsPackaged == true ? loader : CodeOf(loader).AssemblyPath,
            QueryText = item.Query,
            Files = [.. matches.Where(IsWanted).Distinct().OrderBy(file => file.Replace('\\', '/'), StringComparer.Ordinal)],
            Root = root,
            IsPublic = bool.TryParse(item.Public, out var isPublic) && isPublic,
            IsWatch = IsWatch && !isBuiltIn,
            TimeLimit = int.TryParse(item.Timeout, out var seconds) ? TimeSpan.FromSeconds(seconds) : TimeLimit,
            References = isBuiltIn ? [] : References,
        };
    }
}
