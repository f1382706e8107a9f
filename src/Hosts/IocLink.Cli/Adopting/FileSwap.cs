namespace IocLink.Cli.Adopting;

/// <summary>Replaces and deletes several files. If one refuses, the others are put back.</summary>
internal sealed class FileSwap
{
    private readonly Stack<Action> _undo = new();
    private readonly List<string> _backups = [];

    public static void Run(IReadOnlyList<(string Draft, string Target)> replaced, IReadOnlyList<string> deleted)
    {
        var swap = new FileSwap();
        try
        {
            foreach (var (draft, target) in replaced)
            {
                swap.Replace(draft, target);
            }

            foreach (var path in deleted)
            {
                swap.SetAside(path);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            swap.Undo();
            throw;
        }

        swap._backups.ForEach(File.Delete);
    }

    private void Replace(string draft, string target)
    {
        if (!File.Exists(target))
        {
            File.Move(draft, target);
            _undo.Push(() => File.Delete(target));
            return;
        }

        var backup = BackupFor(target);
        File.Replace(draft, target, backup);
        _undo.Push(() => File.Move(backup, target, overwrite: true));
    }

    private void SetAside(string path)
    {
        var backup = BackupFor(path);
        File.Move(path, backup);
        _undo.Push(() => File.Move(backup, path));
    }

    private string BackupFor(string path)
    {
        var backup = $"{path}.{Guid.NewGuid():N}.old";
        _backups.Add(backup);
        return backup;
    }

    private void Undo()
    {
        foreach (var step in _undo)
        {
            step();
        }

        _backups.ForEach(File.Delete);
    }
}
