using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Examples;
using IocLink.GeneratedModules.Planning;
using IocLink.Tests.Support;

namespace IocLink.Tests.Docs.Examples;

/// <summary>Builds an example with one generated module, in App, as a <see cref="GeneratingProject"/>.</summary>
internal static class ModuleExample
{
    public static void Build(Example example, Outcome outcome)
    {
        Assert.Equal("dotnet build App", Assert.Single(example.Commands).ToString());
        using var project = new GeneratingProject();
        var files = example.FilesUnder("App");
        foreach (var (path, text) in files)
        {
            project.Folder.Write(path, text);
        }

        var item = ItemOf(example, project.Folder);
        var plan = new GenerationPlan(new GenerationHost(project.Folder.Root, "development"), project.Folder["obj"], []);
        outcome.Report(GeneratedModuleRules.Check([item], plan.Kinds, []));
        var request = plan.RequestFor(item, Matches(project.Folder, item.Patterns));
        outcome.Report(GenerationPlan.CheckFiles(item, request));

        project.Adjust = _ => request;
        example.Commands[0].Variables.ToList().ForEach(variable => project.Process[variable.Key] = variable.Value);
        if (request.HasLoader)
        {
            var loader = Path.GetFileName(item.Loader);
            project.SetLoader(GeneratingProject.Usings + files[loader], loader);
        }

        outcome.Report(project.Build().Findings);
        if (outcome.IsClean)
        {
            outcome.Report(project.Compile(files["Program.cs"]).Errors());
        }
    }

    private static GeneratedModuleItem ItemOf(Example example, TempFolder folder)
    {
        var element = Assert.Single(ProjectXml.Of(example, "App").Items("VirtualModule"));
        var loader = element.Metadata("Loader");
        return new GeneratedModuleItem(new ModuleName(element.Metadata("Include")), new Place(folder["App.csproj"]))
        {
            Kind = element.Metadata("Kind"),
            Patterns = element.Metadata("Files"),
            Loader = loader == "" ? "" : folder[loader],
        };
    }

    private static string[] Matches(TempFolder folder, string pattern)
    {
        var directory = folder[Path.GetDirectoryName(pattern)];
        return Directory.Exists(directory) ? Directory.GetFiles(directory, Path.GetFileName(pattern)) : [];
    }
}
