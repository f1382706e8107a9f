using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Analyzers;

/// <summary>Reads what the SDK's targets hand to the compiler.</summary>
public static class BuildFiles
{
    public static Stamp ReadStamp(this IEnumerable<AdditionalText> files) =>
        files.Read(Stamp.FileName).Select(Stamp.Parse).FirstOrDefault() ?? Stamp.Empty;

    /// <summary>The module that a source file declares, if it is an abstract file.</summary>
    public static ModuleName? ModuleOf(this AnalyzerConfigOptionsProvider options, SyntaxTree tree) =>
        options.GetOptions(tree).TryGetValue(SkeletonReport.ModuleOption, out var name) ? new ModuleName(name) : null;

    /// <summary>Whether a declaring file is also a plugin's source, so that its code does run.</summary>
    public static bool IsPluginSource(this AnalyzerConfigOptionsProvider options, SyntaxTree tree) =>
        options.GetOptions(tree).TryGetValue(SkeletonReport.PluginSourceOption, out _);

    public static bool IsSkeleton(this Compilation compilation) =>
        compilation.SyntaxTrees.FirstOrDefault()?.Options.PreprocessorSymbolNames.Contains(SkeletonReport.CompileSymbol) == true;
}
