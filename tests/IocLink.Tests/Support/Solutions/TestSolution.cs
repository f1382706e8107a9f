using IocLink.Core.Caching;
using IocLink.Linking;
using IocLink.Linking.Mapping;

namespace IocLink.Tests.Support.Solutions;

/// <summary>Projects and a map that are built and linked in process, by the same library calls as the SDK's tasks make.</summary>
internal sealed class TestSolution : IDisposable
{
    private readonly Dictionary<string, TestProject> _projects = [];

    public TempFolder Folder { get; } = new();

    public BuildHooks Hooks { get; set; } = new();

    public List<Link> Links { get; } = [];

    /// <summary>What the caches have said.</summary>
    public List<string> Log { get; } = [];

    public CacheLog CacheLog => new(Log.Add);

    /// <summary>The project of that name, which is added at its first mention.</summary>
    public TestProject this[string name]
    {
        get
        {
            _projects.TryAdd(name, new TestProject(this, name));
            return _projects[name];
        }
    }

    /// <summary>The motherboard Board declares @one and @two. Plugin Two calls @one, and Alt is another @one.</summary>
    public static TestSolution Shop()
    {
        var shop = new TestSolution().Map("@one", "One").Map("@two", "Two");
        shop["Board"]
            .Write("one.abstract.cs", "namespace @one; public class Cart { public const int Limit = 3; public extern string Name(); }")
            .Write("two.abstract.cs", "namespace @two; public static class Report { public static extern string Text(); }")
            .Write(
                "Page.cs",
                """
                public static class Page
                {
                    public static string Describe(one.Cart cart) => cart.Name();
                    public static string Render() => $"{Describe(new one.Cart())} {one.Cart.Limit}, {two.Report.Text()}";
                }
                """
            );
        shop["One"].Reference("Board").Implement("@one").Write("Cart.cs", Cart("one"));
        shop["Alt"].Reference("Board").Implement("@one").Write("Cart.cs", Cart("alt"));
        shop["Two"]
            .Reference("Board")
            .Implement("@two")
            .Use("@one")
            .Write(
                "Report.cs",
                """namespace @two; public static class Report { public static string Text() => "two sees " + new one.Cart().Name(); }"""
            );
        shop["App"].Reference("Board").Write("Use.cs", "public static class Use { public static string Run() => Page.Render(); }");
        return shop;
    }

    public static string Cart(string name) =>
        $$"""namespace @one; public class Cart { public const int Limit = 3; public string Name() => "{{name}}"; }""";

    /// <summary>Adds a line to the map, the first on line 2. The target is a project's name, or a path with an extension.</summary>
    public TestSolution Map(string module, string target, bool isDefault = false, string package = "")
    {
        var to = target.Length == 0 || Path.HasExtension(target) ? target : $"{target}/{target}.csproj";
        var item = new ProjectItem(Folder["Directory.Build.props"], "VirtualLink", module);
        Links.Add(new Link(item, to, to.Length == 0 ? "" : Path.GetFullPath(Folder[to]), package) { IsDefault = isDefault });

        var lines = Links.Select(link => $"""<VirtualLink Include="{link.Module}" To="{link.To}" Package="{link.Package}" />""");
        Folder.Write("Directory.Build.props", $"<Project>\n{string.Join("\n", lines)}\n</Project>");
        return this;
    }

    public TestSolution Unmap(string module)
    {
        Links.RemoveAll(link => link.Item.Name == module);
        return this;
    }

    /// <summary>Builds a project as it is now, and keeps the result as lib/NAME.dll.</summary>
    public string KeepDll(string project)
    {
        Folder.Write($"lib/{project}.dll", File.ReadAllBytes(this[project].Build().Path));
        return $"lib/{project}.dll";
    }

    public TestProject ProjectAt(string path) => _projects.Values.FirstOrDefault(project => project.ProjectFile == path);

    public LinkedProgram Link(string app = "App") => new(this, this[app]);

    public void ForgetBuilds()
    {
        foreach (var project in _projects.Values)
        {
            project.ForgetBuild();
        }
    }

    public void Dispose() => Folder.Dispose();
}
