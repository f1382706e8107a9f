using IocLink.Linking;
using IocLink.Linking.Compiling;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Linking;

public class FakeItemTests
{
    [Theory]
    [InlineData("VirtualFake", "C#", "")]
    [InlineData("VirtualImplementation", "C#", "IOC1009 3")]
    [InlineData("VirtualFake", "F#", "IOC1011 3")]
    public void A_fake_is_checked_beside_a_second_item(string second, string language, string expected)
    {
        using var folder = new TempFolder();
        var file = folder.Write("Tests.csproj", $"<Project>\n<VirtualFake Include=\"@pay\" />\n<{second} Include=\"@Pay\" />\n</Project>");
        var project = new ProjectModules(file, "Tests", [], [], [new ProjectItem(file, "VirtualFake", "@pay"), new(file, second, "@Pay")]);

        var findings = new FakeItems(project).Validate(language);

        Assert.Equal(expected, string.Join(", ", findings.Select(finding => $"{finding.Rule.Id} {finding.Place.Line}")));
    }
}
