using System.Xml.Linq;
using IocLink.Core.Caching;
using IocLink.Linking.Frameworks;
using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

public sealed class ModuleDocsTests : IDisposable
{
    private readonly TestSolution _shop = new();

    public ModuleDocsTests()
    {
        _shop["Board"].Write("pay.abstract.cs", "/// <summary>A</summary>\npublic class A;\n/// <summary>B</summary>\npublic class B;");
        _shop["Board"].Write("Flow.cs", "public class Flow;");
        _shop["Stripe"].Reference("Board").Implement("@pay").Write("Pay.cs", "public class A; public class B;");
        _shop["Logged"].Reference("Board").Implement("@pay").Write("Pay.cs", "public class A; public class B;");
    }

    [Fact]
    public void Comments_stay_private_unless_a_project_has_its_docs_on() => Assert.Empty(Write());

    [Theory]
    [InlineData("Board", "<doc />", "T:A T:B")]
    [InlineData("Stripe", """<doc><members><member name="T:A" /></members></doc>""", "T:B")]
    [InlineData("Stripe", "<doc", "T:A T:B")]
    public void The_file_has_the_comments_that_the_plugin_lacks(string project, string docs, string expected)
    {
        File.WriteAllText(ModuleDocs.DocsOf(_shop[project].Build()), docs);

        var members = XDocument.Load(Assert.Single(Write())).Descendants("member");

        Assert.Equal(expected, string.Join(" ", members.Select(member => (string)member.Attribute("name"))));
    }

    [Fact]
    public void The_docs_of_a_wrapped_plugin_give_way_to_its_wrapper_s()
    {
        IocLink.Linking.ReferencedAssembly[] plugins = [_shop["Stripe"].Build(), _shop["Logged"].Build()];
        Assert.Empty(ModuleDocs.WrappedPlugins(plugins, ["Logged"]));

        File.WriteAllText(ModuleDocs.DocsOf(plugins[1]), "<doc />");

        Assert.Equal([plugins[0]], ModuleDocs.WrappedPlugins(plugins, ["Logged"]));
    }

    public void Dispose() => _shop.Dispose();

    private List<string> Write() =>
        ModuleDocs.Write([_shop["Board"].Build(), _shop["Stripe"].Build()], _ => true, _shop.Folder["docs"], CacheLog.None);
}
