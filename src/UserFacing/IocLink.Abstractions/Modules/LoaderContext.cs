namespace IocLink;

/// <summary>
/// What a loader is asked for, and its way to tell the build what it read and found. Relative paths start at the project.
/// </summary>
public abstract class LoaderContext
{
    // Only the build derives from this, so that a later release can add members without breaking packed loaders.
    private protected LoaderContext() { }

    /// <summary>The module's name, such as <c>@dog-breeds</c>.</summary>
    public abstract string Name { get; }

    /// <summary>The name of the module's class, such as <c>DogBreeds</c>.</summary>
    public abstract string ClassName { get; }

    /// <summary>Whether the class is to be public.</summary>
    public abstract bool IsPublic { get; }

    /// <summary>The item's <c>Query</c>, such as <c>type=dog&amp;limit=3</c>. Keys are compared without regard to case.</summary>
    public abstract IReadOnlyDictionary<string, string> Query { get; }

    /// <summary>The full paths that the item's <c>Files</c> matches, sorted.</summary>
    public abstract IReadOnlyList<string> Files { get; }

    /// <summary>Such as <c>development</c> or <c>production</c>.</summary>
    public abstract string Mode { get; }

    /// <summary>Whether <c>dotnet watch</c> started the build.</summary>
    public abstract bool IsWatch { get; }

    /// <summary>
    /// The project's validated variables by name, such as <c>PAGE_SIZE</c>, with their defaults and without secrets. Null for an
    /// optional one that is unset. Each one that is read becomes an input.
    /// </summary>
    public abstract IReadOnlyDictionary<string, string?> Env { get; }

    /// <summary>Makes a file an input, whether it exists or not, and returns its full path. Call it before reading the file.</summary>
    public abstract string AddInput(string path);

    /// <summary>
    /// Makes the matching files in and below a folder inputs, future ones included, and returns their full paths, sorted.
    /// </summary>
    public abstract IReadOnlyList<string> AddInputs(string folder, string pattern = "*");

    /// <summary>Reads a variable from the process or the <c>.env</c> files, and makes it an input. Null if it is unset.</summary>
    public abstract string? GetVariable(string name);

    /// <summary>Makes the first build after this long run the loader again.</summary>
    public abstract void ExpireAfter(TimeSpan age);

    /// <summary>Fails the build at a line of a file, once the loader has returned.</summary>
    public abstract void ReportError(string file, int line, string message);

    /// <summary>Warns at a line of a file, in every build that uses this result.</summary>
    public abstract void ReportWarning(string file, int line, string message);
}
