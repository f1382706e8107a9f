using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

public sealed class StrayLinkTests : IDisposable
{
    private readonly TestSolution _shop = TestSolution.Shop();

    [Theory]
    [InlineData("@oen")]
    [InlineData("one")]
    [InlineData("@basket")]
    public void A_misnamed_link_that_loses_to_a_default_is_an_error(string name)
    {
        var app = _shop.Unmap("@one").Map("@one", "One", isDefault: true).Map(name, "Alt").Link();

        Assert.Equal(
            $"Directory.Build.props(4,1): error IOC2014: This link names '{name}', which nothing declares, so it has no effect. "
                + "App gets the default, One/One.csproj. Did you mean @one?",
            app.Report
        );
    }

    [Theory]
    [InlineData("@oen")]
    [InlineData("@onest")]
    public void A_module_without_a_link_is_traced_to_its_misspelt_one_alone(string name)
    {
        var app = _shop.Unmap("@one").Map(name, "One").Link();

        Assert.Equal(["error IOC2001"], app.Verdicts);
        Assert.EndsWith($"This link names '{name}', which nothing declares. Did you mean @one?", app.Report);
    }

    [Fact]
    public void A_misnamed_link_beside_a_right_one_is_a_warning() =>
        Assert.Equal(["warning IOC2014"], _shop.Map("@oen", "Alt").Link().Verdicts);

    [Fact]
    public void A_near_name_whose_plugin_cannot_be_read_is_a_warning()
    {
        var app = _shop.Unmap("@one").Map("@one", "One", isDefault: true).Map("@oen", "", package: "Acme.Alt").Link();

        Assert.Equal(["warning IOC2014"], app.Verdicts);
    }

    [Fact]
    public void A_link_for_another_apps_module_is_no_finding_however_near_its_name()
    {
        _shop["Other"].Write("ones.abstract.cs", "public class Ones { }").Write("Flow.cs", "");
        _shop["Ones"].Reference("Other").Implement("@ones").Write("Ones.cs", "public class Ones { }");

        Assert.Empty(_shop.Unmap("@one").Map("@one", "One", isDefault: true).Map("@ones", "Ones").Link().Ids);
    }

    [Theory]
    [InlineData("""<VirtualLink Update="one" To="../Alt/Alt.csproj" />""", "error", "App gets One/One.csproj. Did you mean @one?")]
    [InlineData("""<VirtualLink Update="@oen" To="../Alt/Alt.csproj" />""", "error", "Did you mean @one?")]
    [InlineData("""<VirtualLink Update="one" To="../One/One.csproj" />""", "warning", "Did you mean @one?")]
    [InlineData("""<VirtualLink Update="one" To="../Alt/Alt.csproj" Condition="'$(A)' != ''" />""", "warning", "Did you mean @one?")]
    [InlineData("""<VirtualLink Update="@basket" To="../Alt/Alt.csproj" />""", "warning", "Correct the name, or remove it.")]
    public void An_update_that_matches_no_link_is_reported_at_its_line(string item, string severity, string advice)
    {
        _shop["App"].Item(item);

        var report = _shop.Link().Report;

        Assert.StartsWith($"App/App.csproj(3,1): {severity} IOC2014: No link is named", report);
        Assert.EndsWith(advice, report);
    }

    [Theory]
    [InlineData("""<VirtualLink Update="@ONE;@two" Note="x" />""")]
    [InlineData("""<VirtualLink Update="$(Module)" To="../Alt/Alt.csproj" />""")]
    [InlineData("""<VirtualLink Update="@basket" To="../Alt/Alt.csproj" Condition="'$(A)' != ''" />""")]
    public void An_update_that_matches_or_may_match_is_no_finding(string item)
    {
        _shop["App"].Item(item);

        Assert.Empty(_shop.Link().Ids);
    }

    [Fact]
    public void An_update_with_its_plugin_under_another_name_is_a_warning()
    {
        _shop["App"].Item("""<VirtualLink Update="@one" Path="../Alt/Alt.csproj" />""");

        Assert.Contains("warning IOC2014: A link has no Path", _shop.Link().Report);
    }

    [Fact]
    public void An_update_comes_too_early_for_a_packages_default()
    {
        var link = _shop.Links[0];
        _shop.Links[0] = link with { IsDefault = true, Item = link.Item with { File = _shop.Folder["package.targets"] } };
        _shop["App"].Item("""<VirtualLink Update="@one" To="../Alt/Alt.csproj" />""");

        var app = _shop.Link();

        Assert.Equal(["error IOC2014"], app.Verdicts);
        Assert.EndsWith("Write Include instead of Update.", app.Report);
    }

    [Fact]
    public void A_missing_link_is_traced_from_the_app_through_libraries_and_plugins()
    {
        _shop["Board"].Write("mail.abstract.cs", "public class Mail { }");
        _shop["Helper"].Reference("Board").Use("@mail").Write("Helper.cs", "public class Helper : Mail { }");
        _shop["Two"].Reference("Helper");
        _shop["Web"].Reference("Board").Write("Web.cs", "");
        _shop["Site"].Reference("Web").Write("Site.cs", "");

        Assert.Contains("is used by Helper (Site -> Web -> Board -> @two (Two) -> Helper -> @mail).", _shop.Link("Site").Report);
    }

    [Fact]
    public void A_hosted_library_may_leave_a_module_to_its_host()
    {
        _shop["App"].IsHosted = true;

        var library = _shop.Unmap("@two").Link();

        Assert.Equal(["warning IOC2001"], library.Verdicts);
        Assert.Equal(["@one"], library.Result.Modules.Select(module => module.Module.Text));
    }

    public void Dispose() => _shop.Dispose();
}
