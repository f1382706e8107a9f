using System.Diagnostics;

namespace IocLink.Scenarios.Support;

/// <summary>A user's solution in a temporary folder, set up for the packed SDK as the README describes.</summary>
internal sealed class Solution : IDisposable
{
    public const string Exe = "<OutputType>Exe</OutputType>";

    /// <summary>Thousands of short processes share two cores, and gain nothing from what tunes a long one.</summary>
    public static readonly Dictionary<string, string> ShortRunSettings = new()
    {
        ["DOTNET_TieredPGO"] = "0",
        ["DOTNET_gcConcurrent"] = "0",
        ["DOTNET_gcServer"] = "0",
        ["DOTNET_GCgen0size"] = "4000000",
        ["DOTNET_EnableWriteXorExecute"] = "0",
        ["DOTNET_ThreadPool_UnfairSemaphoreSpinLimit"] = "0",
        ["DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE"] = "true",
    };

    private const string CommonProperties =
        "<TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings>";

    private readonly string _parent = Directory.CreateTempSubdirectory("ioclink-").FullName;
    private readonly string _server = BuildServers.Take();

    public Solution(string folder = "repo")
    {
        Environment = new(BuildServers.EnvironmentOf(_server).Concat(ShortRunSettings))
        {
            ["NUGET_PACKAGES"] = Packages.Cache,
            ["NuGetAudit"] = "false",
        };
        Root = Path.Combine(_parent, folder);
        Directory.CreateDirectory(this["feed"]);
        Write("global.json", $$"""{ "msbuild-sdks": { "IocLink.Sdk": "{{Packages.Version}}" } }""");
        Write(
            "nuget.config",
            $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="{Packages.Cache}" /></config>
              <packageSources><add key="ioclink-local" value="{Packages.Feed}" /><add key="own" value="feed" /></packageSources>
            </configuration>
            """
        );
        Map("");
    }

    public string Root { get; }

    public Dictionary<string, string> Environment { get; }

    public string this[string relative] => Path.GetFullPath(Path.Combine(Root, relative));

    public static string Reference(string project) => $"""<ProjectReference Include="../{project}/{project}.csproj" />""";

    public static string Link(string module, string project, string more = "") =>
        $"""<VirtualLink Include="{module}" To="{project}/{project}.csproj" {more}/>""";

    public static string Implements(string module) => $"""<VirtualImplementation Include="{module}" />""";

    public static string Uses(string module) => $"""<VirtualReference Include="{module}" />""";

    public static Solution FromSample(string name)
    {
        var solution = new Solution();
        var sample = Repository.PathOf($"samples/{name}");
        foreach (
            var file in Directory.GetFiles(sample, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(sample, path))
        )
        {
            if (!file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            {
                solution.Copy(Path.Combine(sample, file), file);
            }
        }

        return solution;
    }

    public Solution Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path]));
        File.WriteAllText(this[path], text);
        return this;
    }

    public Solution Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path]));
        File.WriteAllBytes(this[path], bytes);
        return this;
    }

    public string Read(string path) => File.ReadAllText(this[path]);

    public string Relative(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    /// <summary>The names of the files directly in a folder, sorted.</summary>
    public string[] FileNames(string folder, string pattern = "*") =>
        [.. Directory.GetFiles(this[folder], pattern).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    /// <summary>The files at any depth under a folder, relative to it.</summary>
    public string[] FilesUnder(string folder) =>
        [
            .. Directory
                .GetFiles(this[folder], "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(this[folder], file).Replace('\\', '/')),
        ];

    public Solution Edit(string path, string from, string to)
    {
        var text = Read(path);
        Assert.Contains(from, text);
        return Write(path, text.Replace(from, to));
    }

    public Solution Copy(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[to]));
        File.Copy(this[from], this[to], overwrite: true);
        return this;
    }

    /// <summary>Writes Directory.Build.props, whose first link is on line 4.</summary>
    public Solution Map(string links, string properties = "") =>
        Write(
            "Directory.Build.props",
            $"""
            <Project>
              <PropertyGroup>{CommonProperties}{properties}</PropertyGroup>
              <ItemGroup>
                {links.Replace("/><", "/>\n    <")}
              </ItemGroup>
            </Project>
            """
        );

    /// <summary>Writes a project, whose first item is on line 5.</summary>
    public Solution Project(string name, string items = "", string properties = "", string sdk = "Microsoft.NET.Sdk") =>
        Write(
            $"{name}/{Path.GetFileName(name)}.csproj",
            $"""
            <Project Sdk="{sdk}">
              <Sdk Name="IocLink.Sdk" />
              <PropertyGroup>{properties}</PropertyGroup>
              <ItemGroup>
                {items.Replace("/><", "/>\n    <")}
              </ItemGroup>
            </Project>
            """
        );

    public Solution Slnx(params string[] projects) =>
        Write("All.slnx", $"<Solution>{string.Concat(projects.Select(name => $"<Project Path=\"{name}/{name}.csproj\" />"))}</Solution>");

    public ProcessStartInfo Describe(string program, params string[] arguments) => Command.Describe(program, arguments, Root, Environment);

    public Command Execute(string program, params string[] arguments) => Command.Run(Describe(program, arguments));

    public Command DotNet(params string[] arguments)
    {
        var command = Execute("dotnet", arguments);
        if (!BuildServers.HasLostResult(arguments, command))
        {
            return command;
        }

        var again = Execute("dotnet", arguments);
        return again with { Output = command.Output + again.Output };
    }

    public Command IocLink(params string[] arguments) => Execute(Packages.Tool, arguments);

    public Command Build(string project = "App", params string[] arguments) => DotNet(["build", project, "-m:1", .. arguments]);

    public string Output(string project = "App", string file = "") => this[$"{project}/bin/Debug/net10.0/{file}"];

    /// <summary>Runs what was built, and returns what it printed.</summary>
    public string Run(string project = "App") => DotNet(Output(project, $"{Path.GetFileName(project)}.dll")).Succeeds().Output.Trim();

    public string BuildAndRun(string project = "App", params string[] arguments)
    {
        Build(project, arguments).Succeeds();
        return Run(project);
    }

    /// <summary>The files that an action writes, relative to the root.</summary>
    public string[] FilesWrittenBy(Action action)
    {
        Dictionary<string, DateTime> Snapshot() =>
            Directory
                .GetFiles(Root, "*", SearchOption.AllDirectories)
                .Where(path => !path.Contains(".msCoverage")) // The test SDK rewrites this on every build.
                .ToDictionary(path => path, File.GetLastWriteTimeUtc);
        var before = Snapshot();
        action();
        return [.. Snapshot().Except(before).Select(file => Relative(file.Key)).Order()];
    }

    /// <summary>The projects whose compiler runs in a build.</summary>
    public string[] CompiledBy(string project = "App", params string[] arguments) =>
        [
            .. FilesWrittenBy(() => Build(project, arguments).Succeeds())
                .Select(path => path.Split('/'))
                .Where(parts => parts is [var name, "obj", _, _, var file] && file == $"{name}.dll")
                .Select(parts => parts[0]),
        ];

    /// <summary>Makes each later build a process of its own, which ends with it or can be killed.</summary>
    public Solution WithoutServer()
    {
        Environment["MSBUILDDISABLENODEREUSE"] = "1";
        Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        return this;
    }

    public void Dispose()
    {
        BuildServers.Return(_server);
        Directory.Delete(_parent, recursive: true);
    }
}
