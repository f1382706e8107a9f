using IocLink.Core.Diagnostics;
using IocLink.Linking.Compiling;
using IocLink.Linking.Packing;
using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

public sealed class ProjectMistakeTests : IDisposable
{
    private readonly TestSolution _shop = TestSolution.Shop();

    [Fact]
    public void A_project_cannot_implement_a_module_that_it_declares()
    {
        var board = _shop["Board"].Implement("@one");

        var finding = Assert.Single(new ModuleCatalog([]).Validate(board.Modules, _ => new Place("")));

        Assert.Equal(("IOC1006", new Place(board.ProjectFile, 2, 1)), (finding.Rule.Id, finding.Place));
        Assert.StartsWith("Board both declares and implements @one.", finding.Message);
    }

    [Fact]
    public void A_default_plugin_is_packed_with_the_assemblies_beside_it_that_it_needs()
    {
        UseHelperInOne();
        _shop.KeepDll("Helper");

        Assert.Equal(["One.dll", "Helper.dll"], FilesOfDefault(_shop.KeepDll("One")).Select(Path.GetFileName));
    }

    [Fact]
    public void A_default_plugin_that_needs_a_package_cannot_be_packed()
    {
        UseHelperInOne();

        AssertRefused(_shop.KeepDll("One"), "needs the assembly Helper.");
    }

    [Fact]
    public void A_default_plugin_of_another_module_cannot_be_packed() => AssertRefused(_shop.KeepDll("Two"), "does not implement it.");

    [Fact]
    public void A_default_plugin_that_does_not_exist_cannot_be_packed() =>
        AssertRefused("lib/Gone.dll", "is not an existing project or DLL.");

    public void Dispose() => _shop.Dispose();

    private void UseHelperInOne()
    {
        _shop["Helper"].Write("Helper.cs", "public class Helper { }");
        _shop["One"].Reference("Helper").Write("Extra.cs", "public class Extra : Helper { }");
    }

    private List<string> FilesOfDefault(string dll) => DefaultPlugin.FilesOf(_shop.Links[0], _shop.Folder[dll], provided: ["Board"]);

    private void AssertRefused(string dll, string cause)
    {
        var finding = Assert.Throws<FindingException>(() => FilesOfDefault(dll)).Finding;

        Assert.Equal(("IOC2013", 2), (finding.Rule.Id, finding.Place.Line));
        Assert.Contains(cause, finding.Message);
    }
}
