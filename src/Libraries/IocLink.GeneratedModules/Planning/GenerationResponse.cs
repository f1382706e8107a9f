using System.Globalization;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>What making a generated module gave. It is kept, so that a build with no change runs nothing.</summary>
public sealed record GenerationResponse
{
    /// <summary>Among <see cref="Settings"/>, says that the loader went through all of them.</summary>
    public const string AllSettings = "*";

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The line of the loader that made the source.</summary>
    public Place? Origin { get; init; }

    /// <summary>What the loader registered, and the assemblies that it loaded.</summary>
    public IReadOnlyList<LoaderInput> Inputs { get; init; } = [];

    public IReadOnlyList<string> Variables { get; init; } = [];

    /// <summary>The validated variables that it read.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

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
            Settings = [.. records.Values("setting")],
            AskedIsWatch = records.Has("asked-watch"),
            Expires = long.TryParse(records.Value("expires"), out var ticks) ? new DateTime(ticks, DateTimeKind.Utc) : DateTime.MaxValue,
        };
    }

    /// <summary>
    /// The files whose edit must restart a program under <c>dotnet watch</c>. A page or handler is not among them, so
    /// that it can be hot-reloaded; the route table is.
    /// </summary>
    public IEnumerable<string> FilesToWatch(GenerationRequest request)
    {
        if (request.Kind == BuiltInKinds.Routes)
        {
            return [request.SourcePath];
        }

        var files = new List<string>(request.Files);
        files.AddRange(Inputs.SelectMany(input => input.Files()).Except(request.References));
        if (request.OwnLoader is { } loader)
        {
            files.AddRange(loader.Borrowed);
            files.Add(request.LoaderSource);
        }

        if (Variables.Count + Settings.Count > 0)
        {
            files.AddRange(Generated.Dotenv.FilesOf(request.Host.EnvDirectory, request.Host.Mode));
        }

        return files;
    }

    public override string ToString()
    {
        var records = new Records()
            .Add(Findings)
            .AddEach("variable", Variables)
            .AddEach("setting", Settings)
            .AddFlag("asked-watch", AskedIsWatch)
            .Add("expires", Expires.Ticks.ToString(CultureInfo.InvariantCulture));
        foreach (var input in Inputs)
        {
            records.Add("input", input.Path, input.Pattern, input.Version);
        }

        if (Origin is not null)
        {
            records.Add("origin", Records.Fields(Origin));
        }

        return records.ToString();
    }
}
