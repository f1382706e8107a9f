using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Building;
using IocLink.Env.Drafting;
using IocLink.Env.Schemas;
using IocLink.Linking;
using IocLink.Linking.Apps;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class PrepareEnv : EnvTask
{
    [Required]
    public string AssemblyName { get; set; } = "";

    public string RootNamespace { get; set; } = "";

    public string LangVersion { get; set; } = "";

    public ITaskItem[] Uses { get; set; } = [];

    /// <summary>The items as written, since a copy forgets its file.</summary>
    public ITaskItem[] VirtualReferences { get; set; } = [];

    public ITaskItem[] Schemas { get; set; } = [];

    public ITaskItem[] References { get; set; } = [];

    public string[] RuntimeReferences { get; set; } = [];

    /// <summary>Whatever else changes how the schema compiles.</summary>
    public string CompilerSettings { get; set; } = "";

    public bool IsApp { get; set; }

    /// <summary>True if the compiler makes the Env class by itself, as in an editor.</summary>
    public bool OnlyOutlines { get; set; }

    /// <summary>The schema's files, or the one that was inferred.</summary>
    [Output]
    public ITaskItem[] SchemaFiles { get; private set; } = [];

    [Output]
    public ITaskItem[] StaleCode { get; private set; } = [];

    [Output]
    public ITaskItem? Request { get; private set; }

    private ITaskItem? ServerUse =>
        VirtualReferences.Concat(Uses).FirstOrDefault(item => new ModuleName(item.ItemSpec) == ModuleName.ServerEnv);

    protected override void Run()
    {
        var missing = Schemas
            .Where(schema => !File.Exists(schema.FullPath()))
            .Select(schema =>
                Rules.InvalidSchema.At(
                    schema.ToProjectItem("EnvSchema").Locate(),
                    $"The schema {schema.FullPath()} does not exist. Correct the path; it is relative to the project."
                )
            );
        if (
            !Report([.. Setup.Check(ProjectPlace), .. missing, .. Uses.Take(1).SelectMany(use => CheckLanguage(LangVersion, use.ItemSpec))])
        )
        {
            return;
        }

        Report(CheckSide());
        var request = CreateRequest();
        var (requestPath, settingsPath) = (Path.Combine(Directory, EnvRequest.FileName), Path.Combine(Directory, SchemaSettings.FileName));
        GeneratedFile.Write(requestPath, request.ToString());
        GeneratedFile.Write(settingsPath, request.Settings.ToString());
        SchemaFiles = [.. request.Settings.Files.Select(file => Items.Create(file))];
        Request = Items.Create(requestPath);
        var references = References.Select(Items.FullPath);
        if (
            !OnlyOutlines
            && request.Schema.NeedsCompiling(CompilerSettings + request.Settings, request.Settings.Files.Concat(references), CacheLog)
        )
        {
            StaleCode = [request.Schema.ToItem(request.Settings.Files, settingsPath)];
        }
    }

    private IEnumerable<Finding> CheckSide() =>
        Setup is { IsClient: true, Stubs: false } setup && ServerUse is { } use
            ? [ClientGuard.Report(use.ToProjectItem("VirtualReference").Locate(), [Path.GetFileNameWithoutExtension(Project)], setup.Warns)]
            : [];

    private EnvRequest CreateRequest()
    {
        var (projectDirectory, setup) = (ProjectDirectory + Path.DirectorySeparatorChar, Setup);
        var envDirectory = Env.PathIn("EnvDir", projectDirectory);
        string[] files = [.. Schemas.Select(Items.FullPath).Distinct(PathComparer.Instance)];
        if (files.Length == 0)
        {
            files = [Path.Combine(Directory, "inferred.schema.cs")];
            GeneratedFile.Write(files[0], new SchemaDraft(envDirectory, setup.Prefix).Inferred());
        }

        var server = setup.ServerValuesFor(ServerUse is not null, IsApp);
        return new EnvRequest(
            Project,
            AssemblyName,
            Directory,
            new SchemaSettings(projectDirectory, RootNamespace, setup.Prefix, server, setup.IsClient, files)
        )
        {
            EnvDirectory = envDirectory,
            Mode = setup.Mode,
            BaseUrl = Env.GetMetadata("BaseUrl"),
            ChecksRuntimeValues = setup.ChecksRuntimeValues,
            ListsValues = Env.IsTrue("Debug"),
            GeneratesEnv = Uses.Length > 0,
            IsInferred = Schemas.Length == 0,
            LeakAllow =
            [
                .. Env.GetMetadata("LeakAllow").Split([';', ',', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(name => name.Trim()),
            ],
            ToleratesServer = setup.Warns,
            References = RuntimeReferences,
        };
    }
}
