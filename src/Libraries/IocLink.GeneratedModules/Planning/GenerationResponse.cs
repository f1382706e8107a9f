using System.Globalization;
using System.Text;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>What making a module gave. It is kept, so that a build with no change runs nothing.</summary>
public sealed record GenerationResponse
{
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The line of the loader that made the source.</summary>
    public Place? Origin { get; init; }

    /// <summary>What the loader registered, and the assemblies that it loaded.</summary>
    public IReadOnlyList<LoaderInput> Inputs { get; init; } = [];

    public IReadOnlyList<string> Variables { get; init; } = [];

    public bool AskedIsWatch { get; init; }

    public DateTime Expires { get; init; } = DateTime.MaxValue;

    public bool HasErrors => Findings.Any(finding => finding.IsError);

    public static GenerationResponse Parse(string text)
    {
        var records = Records.Parse(text);
        return new GenerationResponse
        {
            Findings = [.. records.Findings()],
            Origin = records["origin"].Select(fields => Records.PlaceAt(fields, 0)).FirstOrDefault(),
            Inputs = [.. records["input"].Select(fields => new LoaderInput(fields[0], fields[1], fields[2]))],
            Variables = [.. records.Values("variable")],
            AskedIsWatch = records.Has("asked-watch"),
            Expires = long.TryParse(records.Value("expires"), out var ticks) ? new DateTime(ticks, DateTimeKind.Utc) : DateTime.MaxValue,
        };
    }

    /// <summary>The last run's result, whether it is current or not. Null if there was none, or it failed.</summary>
    public static GenerationResponse? Last(GenerationRequest request) =>
        File.Exists(PathOf(request)) && File.Exists(request.SourcePath) ? Parse(File.ReadAllText(PathOf(request))) : null;

    /// <summary>The last result if nothing that it depends on has changed, and otherwise a new one.</summary>
    public static GenerationResponse Ensure(GenerationRequest request, GenerationRun run, Func<GenerationResponse> make)
    {
        // Taken first, so that an edit during the run is not lost.
        var known = string.Join(
            "\n",
            [
                request.CacheKeyText(),
                request.HasLoader ? ContentHash.Of(File.ReadAllBytes(request.LoaderAssembly)) : "",
                .. request.Files.Select(GeneratedFile.VersionOf),
            ]
        );
        string Key(GenerationResponse result)
        {
            var variables = result.Variables.Count > 0 ? request.Host.ReadVariables(run.Process) : null;
            var values = result.Variables.Select(name => variables!.Resolve(name) is { } value ? $"{value.Text.Length}={value.Text}" : "-");
            return string.Join(
                "\n",
                [known, $"{result.AskedIsWatch && request.IsWatch}", GeneratedFile.VersionOf(request.SourcePath), .. values]
            );
        }

        if (
            !run.Refreshes
            && Last(request) is { } last
            && run.Now < last.Expires
            && last.Inputs.All(input => input.IsCurrent)
            && GeneratedFile.IsCurrent(PathOf(request), Key(last))
        )
        {
            return last;
        }

        // The source stays meanwhile: if it comes out the same, the project does not recompile.
        Forget(request);
        var fresh = make();
        if (!fresh.HasErrors)
        {
            GeneratedFile.Write(PathOf(request), Key(fresh), Encoding.UTF8.GetBytes(fresh.ToString()));
        }

        return fresh;
    }

    /// <summary>Makes sure that neither a build nor an editor goes on using the last result.</summary>
    public static void Forget(GenerationRequest request) => File.Delete(PathOf(request));

    /// <summary>
    /// The files whose edit must restart a program under <c>dotnet watch</c>. A page or handler is not among them, so
    /// that it can be hot-reloaded; the route table is.
    /// </summary>
    public IEnumerable<string> FilesToWatch(GenerationRequest request) =>
        request.Kind == BuiltInKinds.Routes
            ? [request.SourcePath]
            :
            [
                .. request.Files,
                .. Inputs.SelectMany(input => input.Files()).Except(request.References),
                .. request.OwnLoader?.Borrowed.Append(request.LoaderSource) ?? [],
                .. Variables.Count > 0 ? Generated.Dotenv.FilesOf(request.Host.EnvDirectory, request.Host.Mode) : [],
            ];

    public override string ToString()
    {
        var records = new Records()
            .Add(Findings)
            .AddEach("variable", Variables)
            .AddFlag("asked-watch", AskedIsWatch)
            .Add("expires", Expires.Ticks.ToString(CultureInfo.InvariantCulture));
        Inputs.ToList().ForEach(input => records.Add("input", input.Path, input.Pattern, input.Version));
        return (Origin is null ? records : records.Add("origin", Records.Fields(Origin))).ToString();
    }

    private static string PathOf(GenerationRequest request) => Path.Combine(request.Directory, "result.ioclink");
}

/// <summary>The circumstances of one build.</summary>
public sealed record GenerationRun(Func<string, string?> Process, DateTime Now, bool Refreshes = false);
