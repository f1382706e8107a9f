using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Declaring;

/// <summary>A source file that declares (part of) a module. <c>Item</c> is the <c>VirtualContract</c> that names it, if one does.</summary>
public sealed record ContractFile(string Path, ModuleName Module, ProjectItem? Item = null);

/// <summary>Decides which of a project's files are abstract, and which module each one declares.</summary>
public static class ContractFiles
{
    public static List<ContractFile> Find(IEnumerable<string> sources, IReadOnlyList<ContractFile> named, List<Finding> findings)
    {
        var namedPaths = new HashSet<string>(named.Select(file => file.Path), PathComparer.Instance);
        var files = new List<ContractFile>(named);
        foreach (var path in sources.Distinct(PathComparer.Instance).Where(path => !namedPaths.Contains(path)))
        {
            if (ModuleName.OfAbstractFile(path) is { } module)
            {
                files.Add(new ContractFile(path, module));
            }
        }

        files.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        findings.AddRange(files.Select(Validate).OfType<Finding>().Distinct());
        findings.AddRange(FindRepeats(files));
        return [.. files.GroupBy(file => file.Path, PathComparer.Instance).Select(group => group.First())];
    }

    private static Finding? Validate(ContractFile file) =>
        file switch
        {
            { Module.IsValid: false, Item: null } => Rules.InvalidModuleName.At(
                new Place(file.Path, 1, 1),
                $"This file's name declares '{file.Module}'. {ModuleName.Rule} Rename the file."
            ),
            { Module.IsValid: false, Item: { } item } => Rules.InvalidModuleName.At(
                item.Locate(),
                $"VirtualContract has Module=\"{file.Module}\". {ModuleName.Rule} Write, for example, Module=\"@payments\"."
            ),
            { Item: { } item } when !File.Exists(file.Path) => Rules.MissingContractFile.At(
                item.Locate(),
                $"The contract file of {file.Module} does not exist: {file.Path}. Correct the path, which is relative to the project."
            ),
            _ => null,
        };

    private static IEnumerable<Finding> FindRepeats(List<ContractFile> files)
    {
        foreach (
            var same in files
                .Where(file => file.Item is null)
                .GroupBy(file => Path.GetFileName(file.Path), StringComparer.OrdinalIgnoreCase)
        )
        {
            foreach (var repeat in same.Skip(1))
            {
                yield return Rules.DeclaredTwice.At(
                    new Place(repeat.Path, 1, 1),
                    $"{repeat.Module} is declared twice: here and in {same.First().Path}. Rename one module, or, if this file continues "
                        + $"the other, call it {repeat.Module.Text.Substring(1)}.Part.abstract.cs."
                );
            }
        }

        foreach (var same in files.GroupBy(file => file.Path, PathComparer.Instance))
        {
            if (same.FirstOrDefault(file => file.Module != same.First().Module) is { Item: { } item } other)
            {
                yield return Rules.DeclaredTwice.At(
                    item.Locate(),
                    $"{same.Key} is the contract of both {same.First().Module} and {other.Module}. Give each file to one VirtualContract."
                );
            }
        }
    }
}
