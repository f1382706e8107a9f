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
            throw new FindingException(
                Rules.InvalidSetting.At(
                    new Place(pluginPath),
                    "One argument is a folder and the other a file. Give two assemblies, or two folders."
                )
            );
        }

        List<(string Contract, string Plugin)> pairs = areFolders
            ?
            [
                .. Directory
                    .GetFiles(contractPath, "*.dll")
                    .OrderBy(path => path, StringComparer.Ordinal)
                    .Select(path => (path, Path.Combine(pluginPath, Path.GetFileName(path)))),
            ]
            : [(contractPath, pluginPath)];
        var (contractFolder, pluginFolder) = areFolders
            ? (contractPath, pluginPath)
            : (Path.GetDirectoryName(contractPath)!, Path.GetDirectoryName(pluginPath)!);
        var contracts = new AssemblyClosure(
            pairs.Select(pair => pair.Contract),
            [contractFolder, .. referenceFolders, pluginFolder, frameworkFolder],
            _ => true
        );
        var plugins = new AssemblyClosure(
            pairs.Select(pair => pair.Plugin).Where(File.Exists),
            [pluginFolder, .. referenceFolders, frameworkFolder, contractFolder],
            path => pairs.All(pair => pair.Contract != path)
        );

        // A folder may hold native libraries, which are nobody's contract.
        var managed = pairs.Where(pair => contracts[pair.Contract] is not null).ToList();
        if (managed.Count == 0 || (!areFolders && plugins[pluginPath] is null))
        {
            var wrong = managed.Count == 0 ? contractPath : pluginPath;
            throw new FindingException(
                Rules.UnreadableAssembly.At(
                    new Place(wrong),
                    $"This {(areFolders ? "folder holds" : "file is")} no .NET assembly. Check the path."
                )
            );
        }

        return
        [
            .. managed.SelectMany(pair =>
                Compare(contracts[pair.Contract]!, plugins[pair.Plugin], plugins.Set.Compilation, new Place(pair.Plugin))
            ),
        ];
    }

    private static IEnumerable<Finding> Compare(IAssemblySymbol contract, IAssemblySymbol? plugin, Compilation compilation, Place place)
    {
        if (plugin is null)
        {
            return
            [
                Rules.MissingType.At(place, $"Nothing implements {contract.Name}: this file is missing, or is no .NET assembly. Add it."),
            ];
        }

        // Without a type's ancestors there is no telling what it inherits, so that is said instead of guessed.
        return ContractChecker
            .Check(contract, plugin, compilation)
            .Select(mismatch =>
                AbsentAssembly(mismatch, plugin) is { } absent
                    ? Rules.UnreadableAssembly.At(
                        place,
                        $"{plugin.Name} cannot be checked without the assembly {absent}. Pass its folder with --reference."
                    )
                    : mismatch.Rule.At(place, mismatch.Describe(contract.Name, Path.GetFileName(place.File)))
            )
            .Distinct();
    }

    private static string? AbsentAssembly(Mismatch mismatch, IAssemblySymbol plugin)
    {
        var needed =
            mismatch is { Owner: null, Declared: INamedTypeSymbol missing } ? [plugin.ResolveForwardedType(missing.FullMetadataName())]
            : mismatch.Rule == Rules.MissingMember || mismatch.Rule == Rules.IncompatibleType
                ? mismatch.Owner?.SelfAndBases().Concat<INamedTypeSymbol?>(mismatch.Owner.AllInterfaces) ?? []
            : [];
        return needed
            .FirstOrDefault(type => type is { TypeKind: TypeKind.Error, ContainingAssembly.Locations.IsEmpty: true })
            ?.ContainingAssembly.Name;
    }
}
