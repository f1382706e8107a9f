using System.Text;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>What evaluating a project's environment gave. It holds no secret, and is kept so that a build with no change runs nothing.</summary>
public sealed record EnvResponse
{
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

    /// <summary>The last result if nothing that it depends on has changed, and otherwise a new one.</summary>
    public static EnvResponse Ensure(EnvRequest request, Func<string, string?> process, Func<EnvResponse> evaluate)
    {
        // By content, since a checkout or a copy can bring other text under an old timestamp. Read first, so that an edit meanwhile is not lost.
        var files = string.Concat(
            Dotenv
                .FilesOf(request.EnvDirectory, request.Mode)
                .Select(file => File.Exists(file) ? ContentHash.Of(DotenvText.ReadBytes(file)) : "-")
        );
        string Key(EnvResponse result) =>
            string.Join(
                "\n",
                [
                    request.ToString(),
                    files,
                    .. result.ConsultedVariables.Select(name => process(name) is { } text ? $"{text.Length}={text}" : "-"),
                    .. result
                        .Files.Concat(result.Sources)
                        .Concat(result.ClientSources)
                        .Append(request.Schema.AssemblyPath)
                        .Select(GeneratedFile.VersionOf),
                ]
            );

        var path = Path.Combine(request.Directory, "result.ioclink");
        if (File.Exists(path) && Parse(File.ReadAllText(path)) is var last && GeneratedFile.IsCurrent(path, Key(last)))
        {
            return last;
        }

        GeneratedFile.Invalidate(path);
        var fresh = evaluate();
        if (!fresh.Findings.Any(finding => finding.IsError))
        {
            GeneratedFile.Write(path, Key(fresh), Encoding.UTF8.GetBytes(fresh.ToString()));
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
}
