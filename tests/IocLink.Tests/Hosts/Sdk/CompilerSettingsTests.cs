using System.Text.RegularExpressions;
using System.Xml.Linq;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Sdk;

/// <summary>
/// Holds CompilerSettings.targets against the installed SDK's CoreCompile. When a new SDK fails here, pass its new setting on
/// in that file, or add it below with the reason why it can be left out.
/// </summary>
public class CompilerSettingsTests
{
    private static readonly XElement CoreCompile = Targets.Named(
        "CoreCompile",
        [Path.Combine(Targets.InstalledSdk, "Roslyn", "Microsoft.CSharp.Core.targets")]
    );

    private static readonly Dictionary<string, string> NotCopiedToSkeleton = new()
    {
        ["The skeleton has its own value"] = """
            AnalyzerConfigFiles DefineConstants Deterministic DocumentationFile ErrorLog NoLogo OutputAssembly RefOnly SkipAnalyzers
            Sources TargetType WarningLevel
            """,
        ["Warnings are left to the real compile"] = "CodeAnalysisRuleSet TreatWarningsAsErrors WarningsAsErrors WarningsNotAsErrors",
        ["The skeleton has no bodies and no debug information"] = """
            ChecksumAlgorithm DebugType EmbedAllSources EmbeddedFiles EmitDebugInformation Instrument Optimize PathMap PdbFile SourceLink
            """,
        ["Only the skeleton's types are kept, not its file"] = """
            BaseAddress FileAlignment HighEntropyVA LinkResources MainEntryPoint ModuleAssemblyName NoWin32Manifest OutputRefAssembly
            Platform Prefer32Bit Resources RuntimeMetadataVersion SubsystemVersion Win32Icon Win32Manifest Win32Resource
            """,
        ["Reports and editors are about the real compile"] = """
            Condition ErrorReport GeneratedFilesOutputPath ProjectName ProvideCommandLineArgs ReportAnalyzer ReportIVTs
            SkipCompilerExecution TargetFramework UseHostCompilerIfAvailable VsSessionGuid
            """,
    };

    private static readonly Dictionary<string, string> NotHashed = new()
    {
        ["It changes only how the compiler is run, or how it reports"] = """
            ErrorEndLocation ErrorReport GenerateFullPaths NoLogo PreferredUILang ProvideCommandLineArgs ReportAnalyzer ReportIVTs
            SharedCompilationId SkipCompilerExecution UseHostCompilerIfAvailable UseSharedCompilation Utf8Output VsSessionGuid
            """,
        ["Another value means another output file"] = "IntermediateAssembly IntermediateRefAssembly MSBuildProjectName TargetFramework",
        ["It is a file of the build, which CoreCompile watches itself"] = "CompiledLicenseFile",
        ["It follows from RunAnalyzers and RunAnalyzersDuringBuild"] = "_SkipAnalyzers",
    };

    [Fact]
    public void The_skeleton_gets_each_setting_of_the_real_compile_or_has_a_reason_not_to()
    {
        var skeleton = Targets.Named("_IocLinkBuildContracts", Targets.OwnFiles).All("Csc").Single();

        var settings = CoreCompile.All("Csc").Single().Attributes();
        var different = settings.Where(setting => (string)skeleton.Attribute(setting.Name) != setting.Value);

        AssertAllExcused(different.Select(setting => setting.Name.LocalName), NotCopiedToSkeleton);
    }

    [Fact]
    public void The_hash_covers_each_property_and_item_that_the_compiler_gets_or_has_a_reason_not_to()
    {
        var hash = Targets.Named("_IocLinkHashSettings", Targets.OwnFiles);
        var hashedItems = hash.All("_IocLinkSetting").Select(item => (string)item.Attribute("Include"));
        var hashed = NamesIn(hash.All("_IocLinkSettings").Single().Value + string.Concat(hashedItems));

        var given = NamesIn(CoreCompile.All("Csc").Single().ToString());

        AssertAllExcused(given.Except(hashed), NotHashed);
    }

    private static IEnumerable<string> NamesIn(string text) => Regex.Matches(text, @"[$@]\((\w+)").Select(match => match.Groups[1].Value);

    // An excuse that an older SDK does not need is no fault.
    private static void AssertAllExcused(IEnumerable<string> names, Dictionary<string, string> namesByReason)
    {
        var excused = namesByReason.Values.SelectMany(list => list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        Assert.Empty(names.Except(excused));
    }
}
