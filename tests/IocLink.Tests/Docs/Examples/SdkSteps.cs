using System.Globalization;
using IocLink.Analyzers.Fakes;
using IocLink.Analyzers.Plugins;
using IocLink.Analyzers.Users;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Examples;
using IocLink.Linking;
using IocLink.Linking.Apps;
using IocLink.Linking.Compiling;
using IocLink.Linking.Declaring;
using IocLink.Tests.Support;
using IocLink.Tests.Support.Solutions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Tests.Docs.Examples;

/// <summary>The checks of the SDK's tasks, generators and analyzers, for each project of an example.</summary>
internal sealed class SdkSteps(Example example, Outcome outcome) : BuildHooks
{
    private static readonly string[] UsedOfAspNetCore = ["Microsoft.AspNetCore.Authorization.dll", "Microsoft.AspNetCore.Metadata.dll"];

    public override IEnumerable<string> FrameworkOf(TestProject project)
    {
        var hasAspNetCore = TestProject.Closure([project]).Any(other => XmlOf(other).Included("FrameworkReference").Any());
        return hasAspNetCore ? UsedOfAspNetCore.Select(file => Path.Combine(Frameworks.AspNetCorePack, file)) : [];
    }

    public override bool RunsChecker(TestProject project) =>
        project.Modules.Implements.Count > 0 && XmlOf(project).Property("RunAnalyzers") != "false";

    public override void BeforeCompile(TestProject project, ModuleCatalog catalog)
    {
        CheckContractFiles(project);
        outcome.Report(catalog.Validate(project.Modules, _ => new Place(project.ProjectFile)));
        outcome.Report(new FakeItems(project.Modules).Validate("C#"));
        CheckLineBudget(project);
    }

    public override Compilation BeforeSkeleton(Compilation skeleton) => skeleton.WithGenerated([Frameworks.JsonGenerator]);

    public override void AfterSkeleton(IReadOnlyList<Finding> findings) => outcome.Report(findings);

    public override Compilation Compile(TestProject project, Compilation compilation, CompileScope scope, AdditionalText stamp)
    {
        var options = Compiler.Options.WithAllowUnsafe(XmlOf(project).Property("AllowUnsafeBlocks") == "true");
        var paths = scope.WriteHints(project.WorkingDirectory).Concat(WriteFakeRequest(project, scope));
        AdditionalText[] files = [stamp, .. paths.Select(path => Compiler.File(path, File.ReadAllText(path)))];
        CSharpGeneratorDriver
            .Create(
                [new FakeGenerator().AsSourceGenerator(), new MissingReferenceGenerator().AsSourceGenerator(), Frameworks.JsonGenerator],
                files,
                Compiler.Syntax
            )
            .RunGeneratorsAndUpdateCompilation(compilation.WithOptions(options), out var generated, out var findings);
        outcome.Report([.. findings, .. generated.Errors()]);

        if (RunsChecker(project))
        {
            outcome.Report(generated.AnalyzeAsync(new PluginAnalyzer(), files).GetAwaiter().GetResult());
        }

        return generated;
    }

    private static string PathIn(TestProject project, string file) => Path.GetFullPath(file, Path.GetDirectoryName(project.ProjectFile));

    private string[] WriteFakeRequest(TestProject project, CompileScope scope)
    {
        if (!XmlOf(project).Items(FakeItems.Element).Any())
        {
            return [];
        }

        var path = Path.Combine(project.WorkingDirectory, FakeRequest.FileName);
        new FakeItems(project.Modules).WriteRequest(path, TestProject.VisibleContractsOf(scope), CacheLog.None);
        return [path];
    }

    private ProjectXml XmlOf(TestProject project) => ProjectXml.Of(example, project.Name);

    private IEnumerable<string> SourcesOf(TestProject project) =>
        example.SourcesUnder(project.Name).Select(file => PathIn(project, file.Key));

    private void CheckContractFiles(TestProject project)
    {
        var named = XmlOf(project)
            .Items("VirtualContract")
            .Select(item => new ContractFile(
                PathIn(project, item.Metadata("Include")),
                new ModuleName(item.Metadata("Module")),
                new ProjectItem(project.ProjectFile, "VirtualContract", item.Metadata("Module"))
            ));
        List<Finding> findings = [];
        ContractFiles.Find(SourcesOf(project), [.. named], findings);
        outcome.Report(findings);
    }

    private void CheckLineBudget(TestProject project)
    {
        var budget = XmlOf(project).Property("IocLinkMaxAppLines");
        if (
            budget != ""
            && LineBudget.Check(project.Name, SourcesOf(project), int.Parse(budget, CultureInfo.InvariantCulture)) is { } finding
        )
        {
            outcome.Report([finding]);
        }
    }
}
