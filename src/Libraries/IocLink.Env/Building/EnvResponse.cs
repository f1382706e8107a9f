using System.Globalization;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>
/// What evaluating a project's environment gave. It holds no secret, and is kept so that a build with no change runs nothing.
/// </summary>
public sealed record EnvResponse
{
    private const string Absent = "-";

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public IReadOnlyList<string> Listing { get; init; } = [];

    /// <summary>The files that the project compiles.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>The files of the rules that a published client carries.</summary>
    public IReadOnlyList<string> ClientSources { get; init; } = [];

    public IReadOnlyList<string> ConsultedVariables { get; init; } = [];

    /// <summary>The assemblies that the schema's code loaded, and the other files that were written.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public bool ReadsAtStartup { get; init; }

    public bool HasErrors => Findings.Any(finding => finding.IsError);

    public static EnvResponse Parse(string text)
    {
        var records = Records.Parse(text);
        return new EnvResponse
        {
            Findings = [.. records.Findings()],
            Listing = [.. records.Values("listing")],
            Sources = [.. records.Values("source")],
            ClientSources = [.. records.Values("client-source")],
            ConsultedVariables = [.. records.Values("consulted")],
            Files = [.. records.Values("file")],
            ReadsAtStartup = records.Has("reads"),
        };
    }

    /// <summary>The last response if nothing that it depends on has changed, and otherwise a new one.</summary>
    public static EnvResponse Ensure(
        EnvRequest request,
        IReadOnlyDictionary<string, string> process,
        CacheLog log,
        Func<EnvResponse> evaluate
    )
    {
        // Read first, so that an edit meanwhile is not lost.
        string[] paths = [.. Dotenv.FilesOf(request.EnvDirectory, request.Mode), .. request.FindSettingsFiles()];
        var dotenvFiles = Array.ConvertAll(paths, DotenvVersion.Read);
        var cache = new CachedFile($"the schema of {request.AssemblyName}", Path.Combine(request.Directory, "result.ioclink"), log);
        if (cache.Reuse(Parse, response => response.KeyFor(request, dotenvFiles, process)) is { } last)
        {
            return last;
        }

        cache.Invalidate();
        var fresh = evaluate();
        if (!fresh.HasErrors)
        {
            cache.Store(fresh.KeyFor(request, dotenvFiles, process), fresh.ToString());
        }

        return fresh;
    }

    public override string ToString() =>
        new Records()
            .Add(Findings)
            .AddEach("listing", Listing)
            .AddEach("source", Sources)
            .AddEach("client-source", ClientSources)
            .AddEach("consulted", ConsultedVariables)
            .AddEach("file", Files)
            .AddFlag("reads", ReadsAtStartup)
            .ToString();

    private CacheKey KeyFor(EnvRequest request, DotenvVersion[] dotenvFiles, IReadOnlyDictionary<string, string> process)
    {
        var key = new CacheKey().Add("a setting of the environment", request.ToString()).AddFile(request.Schema.AssemblyPath);

        // All values share one hash, since that of a single short secret could be guessed. A file's size only lets the log name it.
        var values = new List<string>();
        foreach (var file in dotenvFiles)
        {
            key.Add(file.Path, file.Size);
            values.Add(file.Hash);
        }

        values.AddRange(
            ProcessVariables
                .KinOf(ConsultedVariables, process)
                .Select(variable => $"{variable.Key} {variable.Value.Length}={variable.Value}")
        );

        return key.Add("a variable in a .env file or the process", values).AddFiles(Files).AddFiles(Sources).AddFiles(ClientSources);
    }

    /// <summary>A .env file by its content, since a checkout or a copy can bring other text under an old timestamp.</summary>
    private sealed record DotenvVersion(string Path, string Size, string Hash)
    {
        public static DotenvVersion Read(string path)
        {
            if (!File.Exists(path))
            {
                return new DotenvVersion(path, Absent, Absent);
            }

            var content = DotenvText.ReadBytes(path);
            return new DotenvVersion(path, content.Length.ToString(CultureInfo.InvariantCulture), ContentHash.Of(content));
        }
    }
}
