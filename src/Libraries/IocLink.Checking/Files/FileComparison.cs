using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Files;

/// <summary>The checker on two assemblies, or on two folders paired by file name.</summary>
public static class FileComparison
{
    /// <exception cref="FindingException">The two cannot be compared at all.</exception>
    public static IReadOnlyList<Finding> Compare(
        string contractPath,
        string pluginPath,
        IReadOnlyList<string> referenceFolders,
        string frameworkFolder
    )
    {
        var areFolders = Directory.Exists(contractPath);
        if (areFolders != Directory.Exists(pluginPath))
        {
            var message = "One argument is a folder and the other a file. Give two assemblies, or two folders.";
            throw new FindingException(Rules.InvalidSetting.At(new Place(pluginPath), message));
        }

        var pairs = areFolders ? PairByName(contractPath, pluginPath) : [new FilePair(contractPath, pluginPath)];
        var contractFolder = areFolders ? contractPath : Path.GetDirectoryName(contractPath)!;
        var pluginFolder = areFolders ? pluginPath : Path.GetDirectoryName(pluginPath)!;
        var contracts = LoadContracts(pairs, [contractFolder, .. referenceFolders, pluginFolder, frameworkFolder]);
        var plugins = LoadPlugins(pairs, [pluginFolder, .. referenceFolders, frameworkFolder, contractFolder]);

        // A folder may hold native libraries, which are nobody's contract.
        var managed = pairs.Where(pair => contracts[pair.Contract] is not null).ToList();
        if (managed.Count == 0)
        {
            throw NoAssembly(contractPath, areFolders);
        }

        if (!areFolders && plugins[pluginPath] is null)
        {
            throw NoAssembly(pluginPath, isFolder: false);
        }

        return [.. managed.SelectMany(pair => ComparePair(contracts[pair.Contract]!, plugins, pair.Plugin))];
    }

    private static List<FilePair> PairByName(string contractFolder, string pluginFolder)
    {
        var contracts = Directory.GetFiles(contractFolder, "*.dll").OrderBy(path => path, StringComparer.Ordinal);
        return [.. contracts.Select(path => new FilePair(path, Path.Combine(pluginFolder, Path.GetFileName(path))))];
    }

    private static AssemblyClosure LoadContracts(List<FilePair> pairs, IReadOnlyList<string> folders) =>
        new(pairs.Select(pair => pair.Contract), folders, mayLoad: _ => true);

    private static AssemblyClosure LoadPlugins(List<FilePair> pairs, IReadOnlyList<string> folders) =>
        new(pairs.Select(pair => pair.Plugin).Where(File.Exists), folders, mayLoad: path => pairs.All(pair => pair.Contract != path));

    private static FindingException NoAssembly(string path, bool isFolder)
    {
        var message = isFolder
            ? "This folder contains no .NET assembly. Check the path."
            : "This file is not a .NET assembly. Check the path.";
        return new FindingException(Rules.UnreadableAssembly.At(new Place(path), message));
    }

    private static IEnumerable<Finding> ComparePair(IAssemblySymbol contract, AssemblyClosure plugins, string pluginPath)
    {
        var place = new Place(pluginPath);
        if (plugins[pluginPath] is not { } plugin)
        {
            var message = $"Nothing implements {contract.Name}: this file is missing, or is not a .NET assembly. Add it.";
            return [Rules.MissingType.At(place, message)];
        }

        var mismatches = ContractChecker.Check(contract, plugin, plugins.Set.Compilation);
        return mismatches.Select(mismatch => ToFinding(mismatch, contract, plugin, place)).Distinct();
    }

    private static Finding ToFinding(Mismatch mismatch, IAssemblySymbol contract, IAssemblySymbol plugin, Place place)
    {
        // Without a type's ancestors there is no telling what it inherits, so that is said instead of guessed.
        if (TypesNeededToJudge(mismatch, plugin).FirstOrDefault(IsInAbsentAssembly) is { ContainingAssembly.Name: { } absent })
        {
            var message = $"{plugin.Name} cannot be checked without the assembly {absent}. Pass its folder with --reference.";
            return Rules.UnreadableAssembly.At(place, message);
        }

        return mismatch.Rule.At(place, mismatch.Describe(contract.Name, Path.GetFileName(place.File)));
    }

    private static IEnumerable<INamedTypeSymbol?> TypesNeededToJudge(Mismatch mismatch, IAssemblySymbol plugin)
    {
        if (mismatch is { Owner: null, Declared: INamedTypeSymbol missing })
        {
            return [plugin.ResolveForwardedType(missing.FullMetadataName())];
        }

        var dependsOnAncestors = mismatch.Rule == Rules.MissingMember || mismatch.Rule == Rules.IncompatibleType;
        if (dependsOnAncestors && mismatch.Owner is { } owner)
        {
            return owner.Ancestors().Prepend(owner);
        }

        return [];
    }

    private static bool IsInAbsentAssembly(INamedTypeSymbol? type) =>
        type is { TypeKind: TypeKind.Error, ContainingAssembly.Locations.IsEmpty: true };

    private sealed record FilePair(string Contract, string Plugin);
}
