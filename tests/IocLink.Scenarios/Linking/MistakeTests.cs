namespace IocLink.Scenarios.Linking;

public class MistakeTests
{
    [Fact]
    public void Mistakes_in_the_map_are_reported_together_at_their_lines()
    {
        using var shop = Shop.Create();

        shop.Map(Link("@two", "Two"))
            .Build()
            .Fails("IOC2001")
            .Says(
                "App.csproj(1,1)",
                "@one has no link in App, but is used by Board and Two",
                "Directory.Build.props: <VirtualLink Include=\"@one\" To="
            );
        shop.Map(Link("@oen", "One") + Link("@two", "Tow"))
            .Build()
            .Fails("IOC2001", "IOC2002")
            .Says("Directory.Build.props(4,5)", "'@oen'", "Did you mean @one?")
            .Says("Directory.Build.props(5,5)", "@two", "Tow/Tow.csproj does not exist");
        shop.Map(Link("@one", "One") + Link("@ONE", "Alt") + Link("@two", "One"))
            .Build()
            .Fails("IOC2003", "IOC2004")
            .Says("Directory.Build.props(5,5)", "@one has 2 links", "props(4,5)")
            .Says("Directory.Build.props(6,5)", "@two", "It implements @one", Implements("@two"));
        shop.Map("""<VirtualLink Include="@one" /><VirtualLink Include="@two" To="Two" />""").Build().Fails("IOC2005", "IOC2005");
        Assert.False(File.Exists(shop.Output(file: "App.dll")));
    }

    [Fact]
    public void Mistakes_in_a_plugin_are_reported_in_its_own_build()
    {
        using var shop = Shop.Create();

        shop.Project("Two", Reference("Board") + Implements("@tow") + Uses("one"))
            .Build("Two")
            .Fails("IOC1001", "IOC1003")
            .Says("Two.csproj(6,5)", "Did you mean @two?")
            .Says("Two.csproj(7,5)", "Did you mean @one?");
        shop.Project("Two", Reference("Board") + Implements("@two")).Build("Two").Fails("IOC1007").Says("Report.cs(2,", Uses("@one"));
        shop.Edit("Two/Report.cs", "new one.Cart().Name()", "Page.Describe(null!)")
            .Build("Two")
            .Fails("IOC1007")
            .Says("Report.cs(2,", Uses("@one"));
        shop.Edit("Board/one.abstract.cs", "Name();", "Name(); public extern void Clear();")
            .Write("Board/one.More.abstract.cs", "public enum Kind { A }")
            .Build("One")
            .Fails("IOC3001", "IOC3002")
            .Says("Cart.cs(2,14)", "@one declares 'public void Cart.Clear()' at", "one.abstract.cs(2,")
            .Says("'public enum Kind'", "one.More.abstract.cs(1,13)");
    }

    [Fact]
    public void Mistakes_in_declarations_are_reported()
    {
        using var shop = Shop.Create();

        shop.Edit("Board/two.abstract.cs", "extern string Text();", "string Text() => Page.Render();")
            .Build("Board")
            .Succeeds("IOC1004")
            .Says("two.abstract.cs(2,", "@two");
        shop.Project("Other")
            .Write("Other/ONE.abstract.cs", "public class Second { }")
            .Project("App", Reference("Board") + Reference("Other"), Exe)
            .Build()
            .Fails("IOC1002")
            .Says("abstract.cs(1,1)", "declared twice", "Board", "Other");
        shop.Write("Other/a b.abstract.cs", "")
            .Write("Other/Old/ONE.abstract.cs", "")
            .Project("Other", """<VirtualContract Include="Gone.cs" Module="@gone" />""")
            .Build("Other")
            .Fails("IOC1001", "IOC1002", "IOC1008");
    }

    [Fact]
    public void Boundaries_are_enforced_until_one_switch_relaxes_them()
    {
        using var shop = Shop.Create().Project("Two", Reference("Board") + Reference("One") + Implements("@two"));

        shop.Build().Fails("IOC2010").Says("Two.csproj(6,5)", "Two references the plugin One directly", Uses("@one"));
        Assert.Equal(Shop.Output, shop.BuildAndRun("App", "-p:IocLinkAllowDirectReferences=true"));
        shop.Write("App/More.cs", "// Comments and blank lines are free.\n\nclass More\n{\n}")
            .Build("App", "-p:IocLinkAllowDirectReferences=true", "-p:IocLinkMaxAppLines=3")
            .Fails("IOC2011")
            .Says("App has 4 lines", "3 in More.cs");
        shop.Project("Board", Reference("One")).Build().Fails("IOC2010").Says("Board.csproj(5,5)", Uses("@one"));
    }
}
