using IocLink.Core.Formats;
using IocLink.Linking.Frameworks;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Linking;

public sealed class TagHelperTests : IDisposable
{
    private const string NamesBoard = "@addTagHelper *, Board\n";
    private const string Badge = "<price-badge />";

    private static readonly byte[] Contract = Compiler
        .Create(
            "@ui",
            """
            public abstract class TagHelper;
            public class PriceBadge : TagHelper;
            public class MiniCartViewComponent;
            public class HtmlTargetElementAttribute : System.Attribute { public string Attributes { get; set; } = ""; }
            [HtmlTargetElement(Attributes = "shop-if")] public class Condition : TagHelper;
            """
        )
        .ToImage();

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData(Badge)]
    [InlineData("<vc:mini-cart count=\"1\" />")]
    [InlineData("<p shop-if=\"true\">")]
    public void Imports_that_name_the_motherboard_name_the_contract_too(string tag)
    {
        var imports = Write("@ui", ("Pages/_ViewImports.cshtml", "@using Shop\n" + NamesBoard), ("Pages/Sub/A.cshtml", tag));

        Assert.Equal($"@using Shop\n{NamesBoard}\n@addTagHelper *, @ui\n", File.ReadAllText(Assert.Single(imports.Added)));
        Assert.Equal([_folder["Pages/_ViewImports.cshtml"]], imports.Replaced);
        Assert.Empty(imports.Findings);
    }

    [Theory]
    [InlineData(NamesBoard + "<p>")]
    [InlineData("@*\n" + NamesBoard + "*@" + Badge)]
    [InlineData("@addTagHelper *, Other\n" + Badge)]
    public void A_view_that_needs_no_declared_tag_helper_is_left_alone(string text) => Assert.Empty(Write("@ui", ("A.cshtml", text)).Added);

    [Fact]
    public void A_page_s_line_goes_to_new_imports_and_the_page_stays()
    {
        var imports = Write("@ui", ("A.cshtml", "@addTagHelper \"Shop.*, Board\"\r\n" + Badge), ("B.cshtml", "<p>"));

        Assert.Equal("@addTagHelper Shop.*, @ui", File.ReadAllText(Assert.Single(imports.Added)).Trim());
        Assert.Empty(imports.Replaced);
    }

    [Fact]
    public void A_page_s_line_is_reported_if_it_would_change_another_view()
    {
        var imports = Write("@ui", ("A.cshtml", "@page\n" + NamesBoard + Badge), ("B.cshtml", Badge));

        var finding = Assert.Single(imports.Findings);
        Assert.Equal(("IOC2023", 2), (finding.Rule.Id, finding.Place.Line));
        Assert.EndsWith("Add the line @addTagHelper *, @ui.", finding.Message);
        Assert.Empty(imports.Added);
    }

    [Fact]
    public void A_page_that_has_added_that_line_is_not_reported() =>
        Assert.Empty(Write("@ui", ("A.cshtml", NamesBoard + "@addTagHelper *, @ui\n" + Badge), ("B.cshtml", Badge)).Findings);

    [Fact]
    public void A_line_that_names_the_plugin_works_and_is_reported()
    {
        var imports = Write("@ui", ("A.cshtml", "@addTagHelper *, Theme\n" + Badge));

        Assert.StartsWith("Theme is a plugin", Assert.Single(imports.Findings).Message);
        Assert.Single(imports.Added);
    }

    [Fact]
    public void A_project_without_a_reference_to_the_module_is_told_to_add_one() =>
        Assert.Contains(
            "<VirtualReference Include=\"@ui\" />",
            Assert.Single(Write(null, ("A.cshtml", NamesBoard + Badge)).Findings).Message
        );

    public void Dispose() => _folder.Dispose();

    private TagHelperImports Write(string home, params (string Path, string Text)[] files)
    {
        var module = new TagModule(new ModuleName("@ui"), _folder.Write("@ui.dll", Contract), "Board", home, ["Theme"]);
        var views = files.Select(file => new RazorView(_folder.Write(file.Path, file.Text), file.Path));
        var imports = new TagHelperImports([.. views], [module], "App");
        imports.Write(_folder["obj"]);
        return imports;
    }
}
