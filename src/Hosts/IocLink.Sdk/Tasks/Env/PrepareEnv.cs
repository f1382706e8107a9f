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

    public ITaskItem[] GeneratedModules { get; set; } = [];

    public ITaskItem[] Sources { get; set; } = [];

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
        if (!Report(CheckSettings()))
        {
            return;
        }

        Report(CheckSide());
        var request = CreateRequest();
        var requestPath = Path.Combine(Directory, EnvRequest.FileName);
        var settingsPath = Path.Combine(Directory, SchemaSettings.FileName);
        GeneratedFile.Write(requestPath, request.ToString());
        GeneratedFile.Write(settingsPath, request.Settings.ToString());
        SchemaFiles = [.. request.Settings.Files.Select(file => Items.Create(file))];
        Request = Items.Create(requestPath);
        if (OnlyOutlines)
        {
            return;
        }

        var inputs = request.Settings.Files.Concat(References.Select(Items.FullPath));
        if (request.Schema.NeedsCompiling(CompilerSettings + request.Settings, inputs, CacheLog))
        {
            StaleCode = [request.Schema.ToItem(request.Settings.Files, settingsPath)];
        }
    }

    private List<Finding> CheckSettings()
    {
        var findings = Setup.Check(ProjectPlace).ToList();
        foreach (var schema in Schemas.Where(schema => !File.Exists(schema.FullPath())))
        {
            var message = $"The schema {schema.FullPath()} does not exist. Correct the path; it is relative to the project.";
            findings.Add(Rules.InvalidSchema.At(schema.ToProjectItem("EnvSchema").Locate(), message));
        }

        if (Uses.Length > 0)
        {
            findings.AddRange(CheckLanguage(LangVersion, Uses[0].ItemSpec));
        }

        return findings;
    }

    private IEnumerable<Finding> CheckSide()
    {
        var setup = Setup;
        if (!setup.IsClient || setup.Stubs || ServerUse is not { } use)
        {
            return [];
        }

        return
        [
            ClientGuard.Report(use.ToProjectItem("VirtualReference").Locate(), [Path.GetFileNameWithoutExtension(Project)], setup.Warns),
        ];
    }

    private EnvRequest CreateRequest()
    {
        var setup = Setup;
        var projectDirectory = ProjectDirectory + Path.DirectorySeparatorChar;
        var envDirectory = Env.PathIn("EnvDir", projectDirectory);
        string[] files = [.. Schemas.Select(Items.FullPath).Distinct(PathComparer.Instance)];
        if (files.Length == 0)
        {
            files = [Path.Combine(Directory, "inferred.schema.cs")];
            GeneratedFile.Write(files[0], new SchemaDraft(envDirectory, setup.Prefix).Inferred());
        }

        var server = setup.ServerValuesFor(ServerUse is not null, IsApp);
        var settings = new SchemaSettings(projectDirectory, RootNamespace, setup.Prefix, server, setup.IsClient, files)
        {
            IsHosted = Uses.Length > 0 && !setup.IsClient && HostUse.IsIn([.. Sources.Select(Items.FullPath)], Directory, CacheLog),
        };
        var allowed = Env.GetMetadata("LeakAllow").Split([';', ',', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return new EnvRequest(Project, AssemblyName, Directory, settings)
        {
            EnvDirectory = envDirectory,
            Mode = setup.Mode,
            BaseUrl = Env.GetMetadata("BaseUrl"),
            ChecksRuntimeValues = setup.ChecksRuntimeValues,
            ListsValues = Env.IsTrue("Debug"),
            GeneratesEnv = Uses.Length > 0,
            ServesLoaders = GeneratedModules.Length > 0,
            IsInferred = Schemas.Length == 0,
            LeakAllow = [.. allowed.Select(name => name.Trim())],
            ToleratesServer = setup.Warns,
            References = RuntimeReferences,
        };
    }
}
