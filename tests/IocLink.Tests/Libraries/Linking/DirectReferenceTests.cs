using IocLink.Cli.Inspecting.Graphs;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>Code that reaches a module's types by another way than its link.</summary>
public sealed class DirectReferenceTests : IDisposable
{
    private const string UsesCart = "public static class Old { public static string Name() => new one.Cart().Name(); }";

    private readonly TestSolution _shop = TestSolution.Shop();

    [Fact]
    public Task A_library_that_is_bound_to_another_plugin_than_the_linked_one_is_an_error()
    {
        AddLibraryBoundTo("Alt");

        return Verify(_shop.Link().Report);
    }

    [Fact]
    public void So_is_one_that_a_tests_fake_does_not_reach()
    {
        AddLibraryBoundTo("One");
        _shop["App"].Implement("@one").Write("Cart.cs", TestSolution.Cart("fake")).IsTest = true;

        var test = _shop.Link();

        Assert.Contains("error IOC2015: Legacy references the plugin One and uses its one.Cart", test.Report);
    }

    [Fact]
    public void So_is_the_app_itself_when_nothing_else_uses_the_module()
    {
        _shop["Board"].Write("Page.cs", "public static class Page { public static string Render() => \"\"; }");
        _shop["App"].Reference("Alt").Write("Old.cs", UsesCart);

        var app = _shop.Link();

        Assert.Equal(["error IOC2015"], app.Verdicts);
        Assert.Contains("although App links @one to One/One.csproj", app.Report);
    }

    [Fact]
    public void Where_direct_references_are_permitted_it_is_a_warning()
    {
        AddLibraryBoundTo("Alt");
        _shop["App"].AllowsDirectReferences = true;

        Assert.Equal(["warning IOC2015"], _shop.Link().Verdicts);
    }

    [Fact]
    public void Being_bound_to_the_linked_plugin_is_harmless()
    {
        AddLibraryBoundTo("One");

        Assert.Empty(_shop.Link().Ids);
    }

    [Fact]
    public void Using_only_a_plugins_extras_is_harmless()
    {
        _shop["Alt"].Write("Extra.cs", "public class Extra { }");
        _shop["App"].Reference("Alt").Write("Mine.cs", "public class Mine : Extra { }");

        Assert.Empty(_shop.Link().Ids);
    }

    [Fact]
    public void A_plugin_may_wrap_another_by_way_of_its_own_library()
    {
        _shop["Legacy"].Reference("Alt").Write("Old.cs", UsesCart);
        _shop["One"].Reference("Legacy").Edit("Cart.cs", "\"one\"", "\"wrapped \" + Old.Name()");

        Assert.Equal("wrapped alt 3, two sees wrapped alt", _shop.Link().Run());
    }

    [Fact]
    public void The_graph_counts_a_direct_reference_as_a_use()
    {
        _shop["Board"].Write("Page.cs", "public static class Page { public static string Render() => \"\"; }");
        AddLibraryBoundTo("One");
        _shop.Link();
        var board = Describe("Board") with { Declares = _shop["Board"].Modules.Declares };

        var module = ModuleGraph.Of([board, Describe("App") with { IsApp = true }], isBuilt: true).Single(node => node.Name == "@one");

        Assert.Equal(["Legacy"], module.UsedBy);
        Assert.Equal(["Cart.Limit"], module.Unused.Select(member => member.Name));
    }

    [Fact]
    public Task A_test_that_defines_a_whole_module_without_implementing_it_is_an_error()
    {
        _shop["App"].Write("Cart.cs", TestSolution.Cart("fake")).IsTest = true;

        return Verify(_shop.Link().Report);
    }

    [Theory]
    [InlineData(true, "public class Cart { } public class Tag { }", "error IOC2016")]
    [InlineData(true, "internal class Cart { }", "warning IOC2016")]
    [InlineData(false, "public class Cart { } public class Tag { }", "warning IOC2016")]
    [InlineData(false, "public class Cart { }", "")]
    [InlineData(true, "public class Basket { }", "")]
    public void The_verdict_on_a_modules_types_depends_on_how_many_and_where(bool isTest, string types, string verdict)
    {
        _shop["Board"].Write("one.Tag.abstract.cs", "namespace @one; public class Tag { }");
        _shop["One"].Write("Tag.cs", "namespace @one; public class Tag { }");
        _shop["App"].Write("Mine.cs", $"namespace @one; {types}").IsTest = isTest;

        Assert.Equal(verdict, string.Concat(_shop.Link().Verdicts));
    }

    public void Dispose() => _shop.Dispose();

    private void AddLibraryBoundTo(string plugin)
    {
        _shop["Legacy"].Reference(plugin).Write("Old.cs", UsesCart);
        _shop["App"].Reference("Legacy");
    }

    private ProjectDescription Describe(string name) =>
        new(name, Path.Combine(_shop[name].WorkingDirectory, name + ".dll"), _shop[name].WorkingDirectory)
        {
            Uses = Array.Empty<ModuleName>(),
        };
}
