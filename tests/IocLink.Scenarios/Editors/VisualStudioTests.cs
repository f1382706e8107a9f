using System.Text.Json;

namespace IocLink.Scenarios.Editors;

public class VisualStudioTests
{
    [Fact]
    public void The_declared_inputs_make_a_project_stale_exactly_when_it_is()
    {
        // Visual Studio brings these two targets, and reads the items after them.
        using var shop = Shop.Create()
            .Write(
                "Directory.Build.targets",
                """<Project><Target Name="CollectUpToDateCheckInputDesignTime" /><Target Name="CollectUpToDateCheckBuiltDesignTime" /></Project>"""
            );
        (string Acceleration, string[] Inputs, string[] Outputs) Ask(string project)
        {
            var answer = JsonElement.Parse(
                shop.DotNet(
                        "msbuild",
                        project,
                        "-t:CollectUpToDateCheckInputDesignTime",
                        "-p:DesignTimeBuild=true",
                        "-p:BuildingInsideVisualStudio=true",
                        "-getItem:UpToDateCheckInput,UpToDateCheckBuilt",
                        "-getProperty:AccelerateBuildsInVisualStudio"
                    )
                    .Succeeds()
                    .Output
            );
            string[] Paths(string item) =>
                [
                    .. answer
                        .GetProperty("Items")
                        .GetProperty(item)
                        .EnumerateArray()
                        .Select(entry => entry.GetProperty("FullPath").GetString()),
                ];
            return (
                answer.GetProperty("Properties").GetProperty("AccelerateBuildsInVisualStudio").GetString(),
                Paths("UpToDateCheckInput"),
                Paths("UpToDateCheckBuilt")
            );
        }

        void Build(params string[] projects) =>
            projects.ToList().ForEach(project => shop.DotNet("msbuild", project, "-p:BuildingInsideVisualStudio=true").Succeeds());
        shop.DotNet("restore", "App").Succeeds();
        Build("Board", "One", "Two", "App");
        var asked = "One App".Split(' ').ToDictionary(project => project, Ask);
        string Stale() =>
            string.Join(
                ' ',
                asked
                    .Where(project =>
                        !project.Value.Inputs.Concat(project.Value.Outputs).All(File.Exists)
                        || project.Value.Inputs.Max(File.GetLastWriteTimeUtc) > project.Value.Outputs.Min(File.GetLastWriteTimeUtc)
                    )
                    .Select(project => project.Key)
            );

        Assert.Equal(("", "false"), (asked["One"].Acceleration, asked["App"].Acceleration));
        Assert.Equal("", Stale());

        shop.Edit("One/Cart.cs", "\"one\"", "\"uno\"");
        Build("One");
        Assert.Equal("App", Stale());
        Build("App");
        Assert.Equal("", Stale());

        shop.Edit("Board/one.abstract.cs", "Limit = 3", "Limit = 4");
        Build("Board");
        Assert.Equal("One App", Stale());
    }
}
