using IocLink.Linking.Apps;
using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

public sealed class AdviceTests : IDisposable
{
    private readonly TestSolution _shop = TestSolution.Shop();

    [Fact]
    public void A_nested_file_that_hides_the_map_is_named()
    {
        _shop.Folder.Write("App/Directory.Build.props", "<Project />");

        var report = _shop.Unmap("@one").Unmap("@two").Link().Report;

        Assert.Contains("Its link is at Directory.Build.props(2,1), but MSBuild reads only the nearest", report);
        Assert.Contains("Add this line to App/Directory.Build.props: <Import Project=", report);
    }

    [Fact]
    public void A_link_that_is_written_but_does_not_apply_is_named() =>
        Assert.Contains("The link at Directory.Build.props(2,1) does not apply", _shop.Unmap("@one").Link().Report);

    [Fact]
    public void A_plugin_that_has_its_VirtualReference_need_only_drop_the_direct_one()
    {
        _shop["Two"].Reference("One");

        Assert.Contains("cannot be swapped. Remove the reference. While", _shop.Link().Report);
    }

    [Fact]
    public void A_plugin_that_got_its_motherboard_through_the_other_is_told_to_reference_it()
    {
        _shop["Alt"].Reference("Two");
        _shop["Alt"].References.Remove(_shop["Board"]);

        var report = _shop.Unmap("@one").Map("@one", "Alt").Link().Report;

        Assert.Contains("and add a reference to Board and <VirtualReference Include=\"@two\" />.", report);
    }

    [Fact]
    public void The_types_that_no_module_declares_are_listed()
    {
        _shop["One"].Write("Extra.cs", "public class Extra { }");
        _shop["Two"].Reference("One").Write("More.cs", "class More : Extra { }");

        Assert.Contains("It also uses Extra, which no module declares", _shop.Link().Report);
    }

    [Fact]
    public void A_plugin_that_needs_the_app_is_found_through_its_libraries()
    {
        _shop["Helper"].Reference("App");
        _shop["Two"].Reference("Helper");

        var found = ReferenceCycles.ThoseThatReach(_shop["App"].ProjectFile, [_shop["One"].ProjectFile, _shop["Two"].ProjectFile]);

        Assert.Equal([_shop["Two"].ProjectFile], found);
    }

    public void Dispose() => _shop.Dispose();
}
