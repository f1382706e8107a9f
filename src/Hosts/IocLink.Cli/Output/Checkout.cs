namespace IocLink.Cli.Output;

/// <summary>The folder that a CI system expects paths to be relative to.</summary>
internal sealed record Checkout(string Root)
{
    /// <summary>The Git working tree around the current folder, or else that folder.</summary>
    public static Checkout Current()
    {
        var folder = new DirectoryInfo(Directory.GetCurrentDirectory());
        while (folder is not null && !Path.Exists(Path.Combine(folder.FullName, ".git")))
        {
            folder = folder.Parent;
        }

        return new Checkout(folder?.FullName ?? Directory.GetCurrentDirectory());
    }

    /// <summary>The path with forward slashes, or null if the file is outside.</summary>
    public string? Relative(string file)
    {
        if (!Path.IsPathRooted(file))
        {
            return null;
        }

        var path = Path.GetRelativePath(Root, file).Replace('\\', '/');
        var isOutside = Path.IsPathRooted(path) || path.StartsWith("../", StringComparison.Ordinal);
        return isOutside ? null : path;
    }
}
