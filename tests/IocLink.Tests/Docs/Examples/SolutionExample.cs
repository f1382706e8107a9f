using IocLink.Examples;
using IocLink.Linking;
using IocLink.Linking.Mapping;
using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Docs.Examples;

/// <summary>Builds an example of several projects as a <see cref="TestSolution"/>.</summary>
internal static class SolutionExample
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    public static void Build(Example example, Outcome outcome)
    {
        var command = Assert.Single(example.Commands);
        Assert.Equal(["dotnet", "build"], command.Words[..^1]);
        var name = command.Words[^1];
        using var solution = Load(example);
        solution.Hooks = new SdkSteps(example, outcome);

        var project = ProjectXml.Of(example, name);
        if (project.Property("OutputType") != "Exe")
        {
            solution[name].Build();
            return;
        }

        AddLinks(solution, new ProjectXml(example, ProjectText.MapFile));
        AddLinks(solution, project);
        outcome.Report(solution.Link(name).Report);
    }

    private static TestSolution Load(Example example)
    {
        var solution = new TestSolution();
        foreach (var file in example.Files.Keys.Where(file => file.EndsWith(".csproj", StringComparison.Ordinal)))
        {
            Load(example, solution[Path.GetFileNameWithoutExtension(file)]);
        }

        foreach (var (path, text) in example.Files)
        {
            solution.Folder.Write(path, text);
        }

        return solution;
    }

    private static void Load(Example example, TestProject project)
    {
        var xml = ProjectXml.Of(example, project.Name);
        project.AssemblyName = xml.Property("AssemblyName", project.Name);
        xml.Included("ProjectReference").ToList().ForEach(path => project.Reference(Path.GetFileNameWithoutExtension(path)));
        xml.Included("VirtualReference").ToList().ForEach(module => project.Use(module));
        xml.Included("VirtualImplementation").ToList().ForEach(module => project.Implement(module));
        xml.Included("VirtualFake").ToList().ForEach(module => project.Implement(module, "VirtualFake"));
        project.Write("GlobalUsings.g.cs", ImplicitUsings);
        foreach (var (path, text) in example.SourcesUnder(project.Name))
        {
            project.Write(path, text);
        }
    }

    private static void AddLinks(TestSolution solution, ProjectXml xml)
    {
        var file = Path.GetFullPath(solution.Folder[xml.File]);
        foreach (var element in xml.Items("VirtualLink"))
        {
            var updated = element.Metadata("Update");
            var item = new ProjectItem(file, "VirtualLink", element.Metadata("Include") + updated);
            var to = element.Metadata("To");
            var path = Path.GetFullPath(to, Path.GetDirectoryName(file));
            solution.Unmap(updated).Links.Add(new Link(item, to, path, "") { IsDefault = element.Metadata("Default") == "true" });
        }
    }
}
