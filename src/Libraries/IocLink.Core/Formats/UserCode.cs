using IocLink.Core.Caching;

namespace IocLink.Core.Formats;

/// <summary>
/// A schema or loader, compiled by itself so that the build can run it. The marker file holds the key of the inputs,
/// and the done file is touched when the compiler succeeds.
/// </summary>
public sealed record UserCode(string Directory, string AssemblyName)
{
    /// <summary>The preprocessor symbol that marks such a compile.</summary>
    public const string CompileSymbol = "IOCLINK_BUILD";

    /// <summary>The key of the assembly attribute that lists the project's files from which types were borrowed.</summary>
    public const string BorrowedKey = "IocLink.Borrowed";

    public const string LoaderSuffix = ".loader.cs";

    /// <summary>What logs call it.</summary>
    public string Title { get; init; } = AssemblyName;

    public string AssemblyPath => Path.Combine(Directory, AssemblyName + ".dll");

    public string DonePath => Path.Combine(Directory, AssemblyName + ".done");

    public string ErrorLogPath => Path.Combine(Directory, AssemblyName + ".sarif");

    private string MarkerPath => Path.Combine(Directory, AssemblyName + ".inputs");

    private string BorrowedPath => Path.Combine(Directory, AssemblyName + ".borrowed");

    public IEnumerable<string> Borrowed => File.Exists(BorrowedPath) ? Records.Parse(File.ReadAllText(BorrowedPath)).Values("file") : [];

    public bool IsCompiled => File.Exists(DonePath) && File.Exists(AssemblyPath);

    /// <summary>Whether the compiler must run. If so, the last result counts as gone until it has.</summary>
    public bool NeedsCompiling(string settings, IEnumerable<string> inputs, CacheLog log)
    {
        var step = $"the compile of {Title}";
        var marker = new CachedFile(step, MarkerPath, log);
        var key = new CacheKey().Add("a compiler setting", settings).AddFiles(inputs);
        if (!IsCompiled)
        {
            log.Runs(step, "it has not succeeded yet");
        }
        else if (Borrowed.FirstOrDefault(HasChangedSinceCompile) is { } changed)
        {
            log.Runs(step, $"{changed} changed");
        }
        else if (marker.IsCurrent(key))
        {
            return false;
        }

        System.IO.Directory.CreateDirectory(Directory);
        File.Delete(DonePath);
        marker.Store(key, "");
        return true;
    }

    public void RememberBorrowed(IEnumerable<string> files) =>
        GeneratedFile.Write(BorrowedPath, new Records().AddEach("file", files).ToString());

    private bool HasChangedSinceCompile(string file) =>
        !File.Exists(file) || File.GetLastWriteTimeUtc(file) > File.GetLastWriteTimeUtc(DonePath);
}
