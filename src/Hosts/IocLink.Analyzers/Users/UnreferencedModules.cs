using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Analyzers.Users;

/// <summary>A top-level type of a module that the project has no <c>VirtualReference</c> to.</summary>
internal sealed record UnreferencedType(ModuleName Module, string Namespace, string Name, string FullName);

internal static class UnreferencedModules
{
    public static bool IsInput(AdditionalText file) => file.IsNamed(ContractIndex.FileName) || file.IsNamed(ContractIndex.VisibleFileName);

    public static List<ContractEntry> In(IReadOnlyList<AdditionalText> files)
    {
        var visible = new HashSet<ModuleName>(files.Read(ContractIndex.VisibleFileName).SelectMany(ModuleName.ParseList));
        return [.. files.Read(ContractIndex.FileName).SelectMany(ContractIndex.Parse).Where(entry => !visible.Contains(entry.Module))];
    }

    public static List<UnreferencedType> TypesIn(IReadOnlyList<AdditionalText> files) =>
        [.. In(files).SelectMany(entry => entry.Types.Select(type => Describe(entry.Module, type)))];

    public static string Message(string symbol, ModuleName module, Compilation compilation)
    {
        var problem = $"'{symbol}' belongs to {module}, which {compilation.AssemblyName} does not reference.";
        var isFileBased = compilation.SyntaxTrees.Any(tree => tree.Options.Features.ContainsKey("FileBasedProgram"));
        return isFileBased
            ? $"{problem} List it at the top of the file, with ';' between modules: #:property IocLinkReferences={module}"
            : $"{problem} Add this line to its project file: <VirtualReference Include=\"{module}\" />";
    }

    private static UnreferencedType Describe(ModuleName module, string fullMetadataName)
    {
        var lastDot = fullMetadataName.LastIndexOf('.');
        var space = lastDot < 0 ? "" : fullMetadataName.Substring(0, lastDot);
        var nameWithoutArity = fullMetadataName.Substring(lastDot + 1).Split('`')[0];
        return new UnreferencedType(module, space, nameWithoutArity, fullMetadataName);
    }
}
