using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Everything that one project's environment is made from, except the values. It also names the working files.</summary>
public sealed record EnvRequest(string Project, string AssemblyName, string Directory, SchemaSettings Settings)
{
    public const string FileName = "env-request.ioclink";

    public required string EnvDirectory { get; init; }

    public required string Mode { get; init; }

    public string BaseUrl { get; init; } = "/";

    /// <summary>False for a container build, which has no secrets yet.</summary>
    public bool ChecksRuntimeValues { get; init; } = true;

    public bool ListsValues { get; init; }

    /// <summary>False for a client app that only has a schema so that its output can be scanned.</summary>
    public bool GeneratesEnv { get; init; } = true;

    public bool IsInferred { get; init; }

    /// <summary>Whether the project has generated modules, whose loaders may read its values.</summary>
    public bool ServesLoaders { get; init; }

    /// <summary>The variables and file names that the leak scan passes over.</summary>
    public IReadOnlyList<string> LeakAllow { get; init; } = [];

    /// <summary>Whether a server value that is no secret may reach the client, with a warning.</summary>
    public bool ToleratesServer { get; init; }

    /// <summary>The assemblies that the schema's code may need.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    public Place ProjectPlace => new(Project, 1, 1);

    public UserCode Schema => new(Directory, "IocLink.Schema");

    public UserCode ClientRules => new(Directory, "IocLink.ClientRules");

    public string ReportPath => Path.Combine(Directory, "schema.ioclink");

    public string SourceDirectory => Path.Combine(Directory, "sources");

    public string StampPath => Path.Combine(Directory, EnvStamp.FileName);

    public static EnvRequest Read(string directory) => Parse(File.ReadAllText(Path.Combine(directory, FileName)), directory);

    /// <summary>Null unless the folder has a request whose schema has been run.</summary>
    public static EnvRequest? ReadIfReported(string directory)
    {
        if (!File.Exists(Path.Combine(directory, FileName)))
        {
            return null;
        }

        var request = Read(directory);
        return File.Exists(request.ReportPath) ? request : null;
    }

    public static EnvRequest Parse(string text, string directory)
    {
        var records = Records.Parse(text);
        return new EnvRequest(records.Value("project"), records.Value("assembly"), directory, SchemaSettings.Parse(text))
        {
            EnvDirectory = records.Value("env-directory"),
            Mode = records.Value("mode"),
            BaseUrl = records.Value("base-url"),
            ChecksRuntimeValues = records.Has("checks-runtime"),
            ListsValues = records.Has("lists"),
            GeneratesEnv = records.Has("generates"),
            ServesLoaders = records.Has("serves-loaders"),
            IsInferred = records.Has("inferred"),
            LeakAllow = [.. records.Values("allow")],
            ToleratesServer = records.Has("tolerates"),
            References = [.. records.Values("reference")],
        };
    }

    public SchemaReport ReadReport() => SchemaReport.Parse(File.ReadAllText(ReportPath));

    public Dotenv ReadFiles(IEnumerable<Variable> variables, Func<string, string?> process)
    {
        var secrets = new HashSet<string>(variables.Where(SecretPolicy.IsTracedInBuild).Select(variable => variable.Name));
        return new Dotenv(EnvDirectory, Mode, process, secrets.Contains);
    }

    /// <summary>The appsettings files of the mode, from highest to lowest.</summary>
    public List<string> FindSettingsFiles() => SettingsFiles.In([Settings.ProjectDirectory, EnvDirectory], Mode);

    /// <summary>The process, above the .env files, above the appsettings files.</summary>
    public EnvSource CreateSource(SchemaReport report, IEnumerable<EnvEntry> process, Dotenv files, Action<DotenvFault> reportFault)
    {
        var source = new EnvSource(report.Variables.Select(variable => variable.Name)).Add(process).Add(files);
        SettingsFiles.AddTo(source, FindSettingsFiles(), reportFault);
        return source;
    }

    /// <summary>Where a variable is set, or else where it is declared, or else the project.</summary>
    public Place PlaceOf(DotenvValue? value, Variable? variable)
    {
        if (value?.Origin is { } origin)
        {
            return new Place(origin.File, origin.Line, 1);
        }

        return variable is { Place.Line: > 0 } ? variable.Place : ProjectPlace;
    }

    public override string ToString() =>
        Settings
        + new Records()
            .Add("project", Project)
            .Add("assembly", AssemblyName)
            .Add("env-directory", EnvDirectory)
            .Add("mode", Mode)
            .Add("base-url", BaseUrl)
            .AddFlag("checks-runtime", ChecksRuntimeValues)
            .AddFlag("lists", ListsValues)
            .AddFlag("generates", GeneratesEnv)
            .AddFlag("serves-loaders", ServesLoaders)
            .AddFlag("inferred", IsInferred)
            .AddEach("allow", LeakAllow)
            .AddFlag("tolerates", ToleratesServer)
            .AddEach("reference", References)
            .ToString();
}
