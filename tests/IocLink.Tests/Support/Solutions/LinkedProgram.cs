using System.Reflection;
using System.Runtime.Loader;
using IocLink.Cli.Inspecting;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Linking.Apps;
using IocLink.Linking.Verifying;

namespace IocLink.Tests.Support.Solutions;

/// <summary>An app of a <see cref="TestSolution"/> after its build: linked, compiled and checked, as far as errors allow.</summary>
internal sealed class LinkedProgram
{
    private static readonly FrameworkAssembly[] Framework =
    [
        .. Frameworks.Paths.Select(AssemblyName.GetAssemblyName).Select(name => new FrameworkAssembly(name.Name, name.Version)),
    ];

    private readonly string _root;
    private readonly List<Finding> _findings;
    private readonly List<string> _files = [];

    public LinkedProgram(TestSolution solution, TestProject project)
    {
        _root = solution.Folder.Root;
        var app = Describe(solution, project);
        CacheKey Inputs() =>
            new CacheKey()
                .Add("the map", app.Map.Select(link => link.ToString()))
                .AddFiles(app.References.Select(reference => reference.Path));
        Result = new LinkCache(project.WorkingDirectory, solution.CacheLog).Ensure(Inputs, () => app);
        _findings = [.. Result.Findings];
        if (_findings.Exists(finding => finding.IsError))
        {
            return;
        }

        var compiled = project.Compile(Result.Modules.ToDictionary(module => module.Module, module => module.PluginName));
        var shipped = app.References.Where(reference => !Result.Unused.Contains(reference.Project));
        _files =
        [
            compiled.Path,
            .. shipped.Select(reference => reference.Path),
            .. Result.LooseFiles,
            .. Result.Modules.Select(module => module.Facade),
        ];
        var verifier = new LinkVerifier(project.WorkingDirectory, app.CreateResolver().PlaceOf, UndefinedSymbols.Find);
        _findings.AddRange(verifier.Verify(compiled.Path, [.. Frameworks.Paths, .. _files.Skip(1)], solution.CacheLog));
    }

    public LinkResult Result { get; }

    /// <summary>Such as "error IOC2001".</summary>
    public IEnumerable<string> Verdicts => _findings.Select(finding => $"{finding.SeverityName} {finding.Rule.Id}");

    public IEnumerable<string> Ids => _findings.Select(finding => finding.Rule.Id);

    /// <summary>The findings, one a line, with paths relative to the solution.</summary>
    public string Report => string.Join("\n", _findings).Replace(_root + Path.DirectorySeparatorChar, "").Replace('\\', '/');

    public IEnumerable<string> Shipped => _files.Select(Path.GetFileName).Order(StringComparer.Ordinal);

    /// <summary>Calls the app's <c>Use.Run()</c>, after a build with no finding.</summary>
    public string Run()
    {
        Assert.Equal("", Report);
        var context = new AssemblyLoadContext("linked", isCollectible: true);
        Assembly Load(string path) => path is null ? null : context.LoadFromStream(new MemoryStream(File.ReadAllBytes(path)));
        context.Resolving += (_, name) => Load(_files.Find(path => Path.GetFileNameWithoutExtension(path) == name.Name));
        try
        {
            var run = Load(_files[0]).GetType("Use", throwOnError: true).GetMethod("Run");
            return (string)run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
        }
        finally
        {
            context.Unload();
        }
    }

    private static App Describe(TestSolution solution, TestProject project)
    {
        var mapped = solution.Links.Select(link => solution.ProjectAt(link.Path)).OfType<TestProject>();
        var added = mapped.Except([project, .. project.References]).ToList();
        List<TestProject> direct = [.. project.References, .. added];
        var all = TestProject.Closure(direct);
        return new App
        {
            Project = project.Modules,
            Map = solution.Links,
            MapFiles = [project.ProjectFile, solution.Folder["Directory.Build.props"]],
            References = [.. all.Select(library => library.Build())],
            Graph = new DependencyGraph([.. all.Select(library => library.Library)], [.. direct.Select(library => library.Name)]),
            AddedByLinks = [.. added.Select(plugin => plugin.ProjectFile)],
            FrameworkAssemblies = Framework,
            IsTest = project.IsTest,
            IsHosted = project.IsHosted,
            AllowsDirectReferences = project.AllowsDirectReferences,
        };
    }
}
