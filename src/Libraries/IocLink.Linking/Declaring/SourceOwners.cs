using IocLink.Core.Formats;

namespace IocLink.Linking.Declaring;

/// <summary>Tells when a file that a motherboard names as a contract is really a source of another project, its first plugin.</summary>
public sealed class SourceOwners(string motherboardFile)
{
    private readonly string? _motherboard = Path.GetDirectoryName(motherboardFile);
    private readonly Dictionary<string, string?> _ownerOfFolder = new(PathComparer.Instance);

    /// <summary>Marks such files, and drops what that project's builds have generated, which a glob over its folder finds too.</summary>
    public List<ContractFile> Sort(IEnumerable<ContractFile> named) =>
        [.. named.Where(file => !IsBuildOutput(file.Path)).Select(file => file with { IsPluginSource = IsPluginSource(file.Path) })];

    private bool IsPluginSource(string file) => ModuleName.OfAbstractFile(file) is null && OtherOwnerOf(file) is not null;

    private bool IsBuildOutput(string file)
    {
        if (OtherOwnerOf(file) is not { } owner)
        {
            return false;
        }

        var firstFolder = file.Substring(owner.Length).TrimStart(Path.DirectorySeparatorChar).Split(Path.DirectorySeparatorChar)[0];
        return firstFolder is "bin" or "obj";
    }

    private string? OtherOwnerOf(string file)
    {
        var owner = OwnerOf(Path.GetDirectoryName(file));
        return owner is null || PathComparer.Instance.Equals(owner, _motherboard!) ? null : owner;
    }

    /// <summary>The nearest folder, from this one upwards, that has a project.</summary>
    private string? OwnerOf(string? folder)
    {
        if (folder is null || !Directory.Exists(folder))
        {
            return null;
        }

        if (!_ownerOfFolder.TryGetValue(folder, out var owner))
        {
            owner = HasProject(folder) ? folder : OwnerOf(Path.GetDirectoryName(folder));
            _ownerOfFolder[folder] = owner;
        }

        return owner;
    }

    private static bool HasProject(string folder)
    {
        try
        {
            return Directory.EnumerateFiles(folder, "*.csproj").Any();
        }
        catch (UnauthorizedAccessException)
        {
            return false;
        }
    }
}
