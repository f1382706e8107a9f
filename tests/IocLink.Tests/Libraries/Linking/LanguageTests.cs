using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Languages;
using IocLink.Linking.Reaching;
using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

public sealed class LanguageTests : IDisposable
{
    private readonly TestSolution _shop = TestSolution.Shop();

    private string Project => _shop.Folder["App/App.fsproj"];

    private LanguageLimits Limits => new(Project, Language.FSharp);

    [Theory]
    [InlineData("VirtualContract", "Api.fs", "declare a module")]
    [InlineData("VirtualImplementation", "@one", "implement @one")]
    [InlineData("VirtualFake", "@one", "fake @one")]
    [InlineData("VirtualModule", "@texts", "generate @texts")]
    [InlineData("VirtualReference", "@env/server", "use @env/server")]
    public void What_needs_C_sharp_is_refused_at_its_line(string element, string name, string action)
    {
        _shop.Folder.Write(Project, $"<Project>\n<VirtualReference Include=\"@two\" />\n<{element} Include=\"{name}\" />\n</Project>");

        var finding = Assert.Single(Limits.CheckItems([new(Project, "VirtualReference", "@two"), new(Project, element, name)]));

        Assert.Contains($"App.fsproj(3,1): error IOC9001: Only a C# project can {action}, and App is written in F#.", finding.ToString());
    }

    [Fact]
    public void A_fake_is_not_also_refused_as_an_implementation()
    {
        ProjectItem[] items = [new(Project, "VirtualImplementation", "@one"), new(Project, "VirtualFake", "@one")];

        Assert.Contains("fake @one", Assert.Single(Limits.CheckItems(items)).Message);
    }

    [Theory]
    [InlineData("pay.abstract.cs", 1)]
    [InlineData("one.abstract.fs", 1)]
    [InlineData("Shape.abstract.fs Program.fs", 0)]
    [InlineData("pay.abstract.cs Board.csproj", 0)]
    public void Only_a_file_that_is_meant_to_declare_a_module_is_refused(string files, int count) =>
        Assert.Equal(count, Limits.CheckFiles(files.Split(' '), [new ModuleName("@one")]).Count());

    [Fact]
    public void Each_named_module_must_be_linked()
    {
        var user = _shop["Board"].Build().Path;

        var finding = Assert.Single(Limits.CheckNamedModules(user, [new ModuleName("@ONE")]));

        Assert.Contains("IOC1007: App uses two.Report, which belongs to @two.", finding.ToString());
    }

    [Theory]
    [InlineData("App.fsproj", "one.Cart.Limit", true)]
    [InlineData("App.fsproj", "let limit = 1", false)]
    [InlineData("App.vbproj", "one.Cart.limit", true)]
    public void The_stamp_has_the_constants_that_the_code_names(string project, string code, bool isRead)
    {
        _shop["Board"].Build();
        var stamp = Stamp.Parse(File.ReadAllText(Path.Combine(_shop["Board"].WorkingDirectory, Stamp.FileName)));

        var source = StampInSource.Write(stamp, Language.Of(project), [_shop.Folder.Write("App/code.txt", code)]);

        Assert.Equal(isRead, source.Contains("constant\tF:one.Cart.Limit\n"));
    }

    [Fact]
    public void Restore_knows_that_such_a_project_declares_nothing()
    {
        _shop.Folder.Write("App/Program.fs", "");

        Assert.False(new SourceSurvey().Complete(new ProjectOutline(Project)).HasUnreadSources);
    }

    public void Dispose() => _shop.Dispose();
}
