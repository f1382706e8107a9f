namespace IocLink.Cli.Output;

/// <summary>The folder that a CI system expects paths to be relative to.</summary>
internal sealed record Checkout(string Root)
{
    /// <summary>The Git working tree around the current folder, or else that folder.</summary>
    public static Checkout Current() => new(WorkingTreeOf(Directory.GetCurrentDirectory()) ?? Directory.GetCurrentDirectory());

    /// <summary>The Git working tree around a file, wherever the command is run from.</summary>
    public static Checkout Around(string file) => WorkingTreeOf(Path.GetDirectoryName(file)) is { } root ? new Checkout(root) : Current();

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

    private static string? WorkingTreeOf(string? folder)
    {
        while (folder is not null && !Path.Exists(Path.Combine(folder, ".git")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }
}
