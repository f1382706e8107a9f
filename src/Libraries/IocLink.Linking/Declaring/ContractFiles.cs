using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Declaring;

/// <summary>A source file that declares a module, or a part of one.</summary>
/// <param name="Path">The file.</param>
/// <param name="Module">What it declares.</param>
/// <param name="Item">The <c>VirtualContract</c> that names it, if one does.</param>
public sealed record ContractFile(string Path, ModuleName Module, ProjectItem? Item = null)
{
    public Place Place => new(Path, 1, 1);

    /// <summary>Whether it is a source of another project too, which compiles its code.</summary>
    public bool IsPluginSource { get; init; }
}

/// <summary>Decides which of a project's files are abstract, and which module each one declares.</summary>
public static class ContractFiles
{
    public static List<ContractFile> Find(IEnumerable<string> sources, IReadOnlyList<ContractFile> named, List<Finding> findings)
    {
        var files = new List<ContractFile>(named);
        foreach (var path in sources.Except(named.Select(file => file.Path), PathComparer.Instance))
        {
            if (ModuleName.OfAbstractFile(path) is { } module)
            {
                files.Add(new ContractFile(path, module));
            }
        }

        files.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        var byPath = files.GroupBy(file => file.Path, PathComparer.Instance).ToList();
        findings.AddRange(files.Select(Validate).OfType<Finding>().Distinct());
        findings.AddRange(FindNamesakes(files));
        findings.AddRange(byPath.Select(FindSecondModule).OfType<Finding>());
        return [.. byPath.Select(same => same.First())];
    }

    private static Finding? Validate(ContractFile file)
    {
        if (file.Item is { } item)
        {
            return ValidateNamed(file, item);
        }

        if (file.Module.IsValid)
        {
            return null;
        }

        return Rules.InvalidModuleName.At(file.Place, $"This file's name declares '{file.Module}'. {ModuleName.Rule} Rename the file.");
    }

    private static Finding? ValidateNamed(ContractFile file, ProjectItem item)
    {
        if (!file.Module.IsValid)
        {
            var message = $"VirtualContract has Module=\"{file.Module}\". {ModuleName.Rule} Write, for example, Module=\"@payments\".";
            return Rules.InvalidModuleName.At(item.Locate(), message);
        }

        if (!File.Exists(file.Path))
        {
            var cause = $"The contract file of {file.Module} does not exist: {file.Path}.";
            return Rules.MissingContractFile.At(item.Locate(), $"{cause} Correct the path, which is relative to the project.");
        }

        return null;
    }

    private static IEnumerable<Finding> FindNamesakes(List<ContractFile> files)
    {
        var abstractFiles = files.Where(file => file.Item is null);
        foreach (var same in abstractFiles.GroupBy(file => Path.GetFileName(file.Path), StringComparer.OrdinalIgnoreCase))
        {
            foreach (var repeat in same.Skip(1))
            {
                var partName = $"{repeat.Module.Text.Substring(1)}.Part.abstract.cs";
                yield return Rules.DeclaredTwice.At(
                    repeat.Place,
                    $"{repeat.Module} is declared twice: here and in {same.First().Path}. "
                        + $"Rename one module, or, if this file continues the other, call it {partName}."
                );
            }
        }
    }

    private static Finding? FindSecondModule(IEnumerable<ContractFile> entriesOfOneFile)
    {
        var entries = entriesOfOneFile.ToList();
        var first = entries[0];
        if (entries.Find(file => file.Module != first.Module) is not { Item: { } item } other)
        {
            return null;
        }

        var cause = $"{first.Path} is the contract of both {first.Module} and {other.Module}.";
        return Rules.DeclaredTwice.At(item.Locate(), $"{cause} Give each file to one VirtualContract.");
    }
}
