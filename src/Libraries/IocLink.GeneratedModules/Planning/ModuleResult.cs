using System.Globalization;
using System.Text;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>What making a module gave. It is kept, so that a build with no change runs nothing.</summary>
public sealed record ModuleResult
{
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The line of the loader that made the source.</summary>
    public Place? Origin { get; init; }

    /// <summary>What the loader registered, and the assemblies that it loaded.</summary>
    public IReadOnlyList<ModuleInput> Inputs { get; init; } = [];

    public IReadOnlyList<string> Variables { get; init; } = [];

    public bool AskedIsWatch { get; init; }

    public DateTime Expires { get; init; } = DateTime.MaxValue;

    public bool HasErrors => Findings.Any(finding => finding.IsError);

    public static ModuleResult Parse(string text)
    {
        var records = Records.Parse(text);
        return new ModuleResult
        {
            Findings = [.. records.Findings()],
            Origin = records["origin"].Select(fields => Records.PlaceAt(fields, 0)).FirstOrDefault(),
            Inputs = [.. records["input"].Select(fields => new ModuleInput(fields[0], fields[1], fields[2]))],
            Variables = [.. records.Values("variable")],
            AskedIsWatch = records.Has("asked-watch"),
            Expires = long.TryParse(records.Value("expires"), out var ticks) ? new DateTime(ticks, DateTimeKind.Utc) : DateTime.MaxValue,
        };
    }

    /// <summary>The last run's result, whether it is current or not. Null if there was none, or it failed.</summary>
    public static ModuleResult? Last(ModuleOrder order) => File.Exists(PathOf(order)) && File.Exists(order.SourcePath) ? Parse(File.ReadAllText(PathOf(order))) : null;

    /// <summary>The last result if nothing that it depends on has changed, and otherwise a new one.</summary>
    public static ModuleResult Ensure(ModuleOrder order, ModuleRun run, Func<ModuleResult> make)
    {
        // Taken first, so that an edit during the run is not lost.
        var known = string.Join("\n", [order.Essence(), order.HasLoader ? ContentHash.Of(File.ReadAllBytes(order.LoaderAssembly)) : "", .. order.Files.Select(GeneratedFile.VersionOf)]);
        string Key(ModuleResult result)
        {
            var variables = result.Variables.Count > 0 ? order.Host.ReadVariables(run.Process) : null;
            var values = result.Variables.Select(name => variables!.Resolve(name) is { } value ? $"{value.Text.Length}={value.Text}" : "-");
            return string.Join("\n", [known, $"{result.AskedIsWatch && order.IsWatch}", GeneratedFile.VersionOf(order.SourcePath), .. values]);
        }

        if (!run.Refreshes && Last(order) is { } last && run.Now < last.Expires && last.Inputs.All(input => input.IsCurrent) && GeneratedFile.IsCurrent(PathOf(order), Key(last)))
        {
            return last;
        }

        // The source stays meanwhile: if it comes out the same, the project does not recompile.
        Forget(order);
        var fresh = make();
        if (!fresh.HasErrors)
        {
            GeneratedFile.Write(PathOf(order), Key(fresh), Encoding.UTF8.GetBytes(fresh.ToString()));
        }

        return fresh;
    }

    /// <summary>Makes sure that neither a build nor an editor goes on using the last result.</summary>
    public static void Forget(ModuleOrder order) => File.Delete(PathOf(order));

    /// <summary>
    /// The files whose edit must restart a program under <c>dotnet watch</c>. A page or handler is not among them, so
    /// that it can be hot-reloaded; the route table is.
    /// </summary>
    public IEnumerable<string> FilesToWatch(ModuleOrder order) => order.Kind == BuiltInKinds.Routes ? [order.SourcePath] :
    [
        .. order.Files,
        .. Inputs.SelectMany(input => input.Files()).Except(order.References),
        .. order.OwnLoader?.Borrowed.Append(order.LoaderSource) ?? [],
        .. Variables.Count > 0 ? Generated.Dotenv.FilesOf(order.Host.EnvDirectory, order.Host.Mode) : [],
    ];

    public override string ToString()
    {
        var records = new Records().Add(Findings).AddEach("variable", Variables).AddFlag("asked-watch", AskedIsWatch).Add("expires", Expires.Ticks.ToString(CultureInfo.InvariantCulture));
        Inputs.ToList().ForEach(input => records.Add("input", input.Path, input.Pattern, input.Version));
        return (Origin is null ? records : records.Add("origin", Records.Fields(Origin))).ToString();
    }

    private static string PathOf(ModuleOrder order) => Path.Combine(order.Directory, "result.ioclink");
}

/// <summary>The circumstances of one build.</summary>
public sealed record ModuleRun(Func<string, string?> Process, DateTime Now, bool Refreshes = false);
