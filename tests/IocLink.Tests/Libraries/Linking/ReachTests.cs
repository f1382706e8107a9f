using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Mapping;
using IocLink.Linking.Reaching;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>Which links restore leaves out. Board declares @pay, @mail and @web, and each has a plugin of that name.</summary>
public sealed class ReachTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Dictionary<string, ProjectOutline> _projects = [];
    private readonly List<(string From, string To)> _references = [];
    private readonly List<Link> _links = [];

    public ReachTests()
    {
        _folder.Write("Board/pay.abstract.cs", "/// <summary>A class that pays.</summary>\npublic static class Till { }");
        _folder.Write("Board/mail.abstract.cs", "public record struct Letter<T, U> where T : class where U : struct;");
        _folder.Write("Board/web.abstract.cs", "public class PageAttribute : System.Attribute { }");
        Add("Board");
        Add("App", "Board");
        foreach (var name in new[] { "pay", "mail", "web" })
        {
            Add(name, "Board");
            Use(name, $"@{name}");
            Map($"@{name}", PathOf(name));
        }
    }

    [Fact]
    public void An_app_without_the_motherboard_reaches_no_link()
    {
        _folder.Write("Board/Flow.cs", "class Flow { Till a; Letter b; PageAttribute c; }");
        Add("Tool");

        Assert.Equal("@pay @mail @web", Unreached("Tool"));
    }

    [Theory]
    [InlineData("Flow.cs", "class Flow { that where T; }", "@pay @mail @web")]
    [InlineData("Flow.cs", "// Till\nclass Tills { }", "@pay @mail @web")]
    [InlineData("Flow.cs", "class Flow { int a = Till.Total; }", "@mail @web")]
    [InlineData("Flow.cs", "class Flow { /* Till */ string a = \"Page\"; string b = $\"Till {new Letter()}\"; }", "@pay @web")]
    [InlineData("Flow.cs", "#if OTHER\nclass Flow : @Till { }\n#endif", "@mail @web")]
    [InlineData("Deep/Flow.cs", "[Page] class Flow { Letter<int,int> a; }", "@pay")]
    [InlineData("Home.razor", "<Till/>", "@mail @web")]
    [InlineData("Home.cshtml", "<till-total/>", "")]
    [InlineData("obj/Old.cs", "class Flow { Till a; }", "@pay @mail @web")]
    [InlineData("mail.More.abstract.cs", "public static class More { public static extern void Send(this string text); }", "@pay @web")]
    [InlineData("mail.More.abstract.cs", "public delegate void Sent();", "@pay @web")]
    public void A_motherboard_brings_the_modules_that_its_code_may_name(string file, string text, string unreached)
    {
        _folder.Write($"Board/{file}", text);

        Assert.Equal(unreached, Unreached());
    }

    [Fact]
    public void A_plugin_brings_the_modules_that_it_uses()
    {
        Use("App", "@pay");
        Use("pay", "@mail");

        Assert.Equal("@web", Unreached());
    }

    [Fact]
    public void A_contract_brings_the_modules_that_it_mentions()
    {
        _folder.Write("Board/pay.More.abstract.cs", "public class Receipt { public Letter<string, int> Copy; }");
        Use("App", "@pay");

        Assert.Equal("@web", Unreached());
    }

    [Fact]
    public void A_prebuilt_plugin_may_use_any_module_of_the_apps_motherboards()
    {
        _links[0] = _links[0] with { To = "Pay.dll" };
        Use("App", "@pay");

        Assert.Equal("", Unreached());
    }

    [Fact]
    public void Before_the_sources_are_there_all_plugins_of_the_apps_motherboards_stay()
    {
        Directory.Delete(_folder["Board"], recursive: true);
        Add("Tool");

        Assert.Equal(("", "@pay @mail @web"), (Unreached(), Unreached("Tool")));
    }

    [Theory]
    [InlineData(false, "@pay @mail @web @shop")]
    [InlineData(true, "")]
    public void A_packaged_plugin_stays_if_a_package_may_be_its_motherboard(bool hasPackages, string unreached)
    {
        _links.Add(new Link(new ProjectItem("", "VirtualLink", "@shop"), "", "", "Acme.Plugin"));
        _projects["App"] = _projects["App"] with { HasPackages = hasPackages };

        Assert.Equal(unreached, Unreached());
    }

    [Fact]
    public void A_misspelt_link_stays_to_be_reported()
    {
        Map("@checkout", PathOf("pay"));
        _links.Add(new Link(new ProjectItem("", "VirtualLink", "@mial"), "", "", "Acme.Mail"));
        Use("App", "@mail");

        Assert.Equal("", Unreached());
    }

    public void Dispose() => _folder.Dispose();

    private string PathOf(string project) => Path.GetFullPath(_folder[$"{project}/{project}.csproj"]);

    private void Add(string project, params string[] references)
    {
        _folder.Write($"{project}/Own.cs", "");
        _projects[project] = new ProjectOutline(PathOf(project));
        _references.AddRange(references.Select(reference => (PathOf(project), PathOf(reference))));
    }

    private void Use(string project, string module) =>
        _projects[project] = _projects[project] with { Uses = [.. _projects[project].Uses, new ModuleName(module)] };

    private void Map(string module, string path) => _links.Add(new Link(new ProjectItem("", "VirtualLink", module), path, path, ""));

    private string Unreached(string app = "App")
    {
        var survey = new SourceSurvey { OutputDirectories = [Path.GetFullPath(_folder["Board/obj/"])] };
        var outlines = _projects.Values.Select(outline => ProjectOutline.Parse(survey.Complete(outline).ToString()));
        var reach = new Reach(PathOf(app), [.. outlines], _references.ToLookup(pair => pair.From, pair => pair.To));
        return string.Join(" ", reach.FindUnreached(_links));
    }
}
