using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace IocLink.Tests.Docs;

public class ArchitectureTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/architecture.md"));
    private static readonly string[] Projects =
    [
        .. Directory
            .GetDirectories(Repository.PathOf("src"))
            .SelectMany(Directory.GetDirectories)
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj")),
    ];

    [Fact]
    public void The_diagram_has_each_project_reference_and_no_other()
    {
        var drawn = Regex
            .Matches(Page, @"(\S+) --> (.+)")
            .SelectMany(line => line.Groups[2].Value.Split(" & "), (line, to) => $"{line.Groups[1]} {to}");
        var real = Projects.SelectMany(
            project =>
                XDocument
                    .Load(project)
                    .Descendants("ProjectReference")
                    .Where(reference => reference.Attribute("ReferenceOutputAssembly") is null),
            (project, reference) => $"{NameOf(project)} {NameOf((string)reference.Attribute("Include"))}"
        );

        Assert.Equal(real.Order(), drawn.Order());
    }

    [Fact]
    public void Each_project_has_its_job_described() => Assert.All(Projects, project => Assert.Contains($"\n- `{NameOf(project)}` ", Page));

    [Fact]
    public void Only_the_SDK_knows_of_MSBuild() =>
        Assert.Equal(["Sdk"], Projects.Where(project => File.ReadAllText(project).Contains("\"Microsoft.Build")).Select(NameOf));

    private static string NameOf(string project) => Path.GetFileNameWithoutExtension(project)["IocLink.".Length..];

    [Fact]
    public void No_library_references_a_host() =>
        Assert.All(Projects.Where(project => FolderOf(project) != "Hosts"), project =>
            Assert.DoesNotContain("/Hosts/", File.ReadAllText(project))
        );

    [Fact]
    public void Each_working_file_is_listed()
    {
        var sources = Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText);

        var files = sources.SelectMany(text => Regex.Matches(text, @"""([\w-]+\.ioclink)""")).Select(match => match.Groups[1].Value);

        Assert.All(files, file => Assert.Matches($"[`/]{Regex.Escape(file)}`", Page));
    }

    private static string FolderOf(string project) => new FileInfo(project).Directory.Parent.Name;
}
