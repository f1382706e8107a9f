using System.Text.RegularExpressions;
using System.Xml.Linq;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Sdk;

/// <summary>The private names of the .NET SDK that IocLink's targets lean on. MSBuild says nothing when one disappears.</summary>
public class PrivateSdkNamesTests
{
    private const string Common = "Microsoft.Common.CurrentVersion.targets";

    public static TheoryData<string, string, string> Names { get; } =
        new()
        {
            { "target", "_CleanRecordFileWrites", Common },
            { "target", "_CopyFilesMarkedCopyLocal", Common },
            {
                "target",
                "_DotNetCLIPostPublish",
                "Sdks/Microsoft.NET.Sdk.Publish/targets/DotNetCLIToolTargets/Microsoft.NET.Sdk.DotNetCLITool.targets"
            },
            { "target", "_GenerateRestoreProjectPathItems", "NuGet.targets" },
            { "target", "_GenerateRestoreProjectPathItemsPerFramework", "NuGet.targets" },
            { "target", "_GenerateRestoreProjectPathWalk", "NuGet.targets" },
            { "target", "_GenerateProjectRestoreGraphPerFramework", "NuGet.targets" },
            { "target", "_GetCopyToOutputDirectoryItemsFromThisProject", Common },
            { "target", "_GetPackageFiles", "NuGet.Build.Tasks.Pack.targets" },
            { "item", "_ContentCopyLocalItems", "Sdks/Microsoft.NET.Sdk/targets/Microsoft.PackageDependencyResolution.targets" },
            { "item", "_CoreCompileResourceInputs", "Roslyn/Microsoft.CSharp.Core.targets" },
            { "item", "_MSBuildProjectReferenceExistent", Common },
            { "item", "_NoneWithTargetPath", Common },
            { "item", "_PackageFiles", "NuGet.Build.Tasks.Pack.targets" },
            { "item", "_ResolvedCopyLocalBuildAssets", "Sdks/Microsoft.NET.Sdk/targets/Microsoft.NET.Publish.targets" },
            { "item", "_ResolvedProjectReferencePaths", Common },
            { "property", "_DirectoryBuildPropsBasePath", "Current/Microsoft.Common.props" },
            { "property", "_GlobalPropertiesToRemoveFromProjectReferences", Common },
            { "property", "_SkipAnalyzers", "Roslyn/Microsoft.CSharp.Core.targets" },
        };

    [Theory]
    [MemberData(nameof(Names))]
    public void The_installed_SDK_still_has(string kind, string name, string file)
    {
        var use = kind switch
        {
            "target" => $@"<Target\s+Name\s*=""{name}""",
            "item" => $@"@\({name}\b",
            _ => $@"\$\({name}\b",
        };

        Assert.Matches(use, File.ReadAllText(Path.Combine(Targets.InstalledSdk, file)));
    }

    [Fact]
    public void The_list_has_each_name_that_the_targets_use_and_no_other()
    {
        string[] ownMetadata = ["_Base", "_Fallback", "_File", "_InheritedTo", "_Kind", "_Path"];
        var text = string.Concat(Targets.OwnFiles.Select(WithoutComments));

        var used = Regex.Matches(text, @"\b_(?!IocLink)[A-Z]\w+").Select(match => match.Value).Except(ownMetadata);

        Assert.Equal(Names.Select(row => (string)row[1]).Order(), used.Order());
    }

    private static string WithoutComments(string file)
    {
        var document = XDocument.Load(file);
        document.DescendantNodes().OfType<XComment>().Remove();
        return document.ToString();
    }
}
