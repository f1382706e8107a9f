using IocLink.Core.Formats;
using IocLink.Tests.Support.Solutions;
using Mono.Cecil;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>The check at link, for a type that no assembly mentions.</summary>
public sealed class LostBehaviourTests : IDisposable
{
    private readonly TestSolution _shop = TestSolution.Shop();

    public LostBehaviourTests()
    {
        _shop["Board"].Write("Authorize.cs", "public class AuthorizeAttribute : System.Attribute;");
        _shop["One"].Write("Admin.cs", "public class Admin { public int Tries = 1; }");
    }

    [Theory]
    [InlineData("[Authorize] public class Admin;", "error IOC3009")]
    [InlineData("[System.ComponentModel.Category] public class Admin;", "warning IOC3105")]
    [InlineData("public class Admin { public int Tries = 3; }", "warning IOC3107")]
    public void What_a_DLL_loses_is_reported_on_its_link(string declaration, string finding)
    {
        Declare(declaration);
        _shop.Unmap("@one").Map("@one", _shop.KeepDll("One"));

        var app = _shop.Link();

        Assert.Single(app.Ids);
        Assert.StartsWith("Directory.Build.props(", app.Report);
        Assert.Contains($"{finding}: @one declares", app.Report);
    }

    [Fact]
    public void An_attribute_that_only_an_older_contract_had_is_no_finding()
    {
        Declare("[Authorize] public class Admin;");
        _shop.Unmap("@two").Map("@two", _shop.KeepDll("Two"));
        Declare("public class Admin;");

        Assert.Empty(_shop.Link().Ids);
    }

    [Theory]
    [InlineData("checked\ttrue\n", "IOC3009")]
    [InlineData("checked\ttrue\nrules\t2\n", null)]
    public void A_plugin_is_trusted_only_if_it_passed_the_present_rules(string records, string id)
    {
        Declare("[Authorize] public class Admin;");
        var dll = _shop.KeepDll("One");
        Restamp(_shop.Folder[dll], records);

        Assert.Equal(id, _shop.Unmap("@one").Map("@one", dll).Link().Ids.SingleOrDefault());
    }

    [Fact]
    public void A_generator_in_the_app_is_looked_at_although_the_plugin_passed()
    {
        Declare("public class Admin { public string? Password { get; set; } }");
        _shop["One"]
            .Write("Admin.cs", "public class Admin { [System.Text.Json.Serialization.JsonIgnore] public string? Password { get; set; } }");
        _shop["App"]
            .Use("@one")
            .Write(
                "Context.cs",
                """
                abstract class Context() : System.Text.Json.Serialization.JsonSerializerContext(null)
                {
                    public abstract System.Text.Json.Serialization.Metadata.JsonTypeInfo<Admin> Admin { get; }
                }
                """
            );
        var dll = _shop.KeepDll("One");
        Restamp(_shop.Folder[dll], "checked\ttrue\nrules\t2\n");

        Assert.Equal(["warning IOC3106"], _shop.Unmap("@one").Map("@one", dll).Link().Verdicts);
    }

    public void Dispose() => _shop.Dispose();

    private static void Restamp(string path, string records)
    {
        using var module = ModuleDefinition.ReadModule(new MemoryStream(File.ReadAllBytes(path)));
        var literal = module.GetType(Stamp.TypeNamespace, Stamp.TypeName).Methods.Single().Body.Instructions[0];
        literal.Operand = ((string)literal.Operand).Replace("checked\tfalse\n", records);
        module.Write(path);
    }

    private void Declare(string type) => _shop["Board"].Write("one.Admin.abstract.cs", type);
}
