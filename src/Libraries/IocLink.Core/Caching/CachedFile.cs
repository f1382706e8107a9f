using System.Text;

namespace IocLink.Core.Caching;

/// <summary>The result of a step, kept with the key of its inputs, so that a build with no change can skip the step.</summary>
/// <param name="step">The work, as the log names it.</param>
/// <param name="path">The file that holds the result.</param>
/// <param name="log">Hears why the step runs or is skipped.</param>
public sealed class CachedFile(string step, string path, CacheLog log)
{
    // The folder of a package has its version in it.
    private static readonly string Product = $"product\t{ContentHash.Of(typeof(CachedFile).Assembly.Location)}\n";

    private string KeyPath => path + ".key";

    /// <summary>The last result, whether it is current or not.</summary>
    public string? ReadText() => File.Exists(path) ? File.ReadAllText(path) : null;

    /// <summary>Why the file is not current, or null if it is. This logs nothing, for a step that has more to decide.</summary>
    public string? ReasonToRun(CacheKey key) => ReasonToDistrust(out var storedKey) ?? key.DifferenceFrom(storedKey);

    public bool IsCurrent(CacheKey key)
    {
        if (ReasonToRun(key) is { } reason)
        {
            log.Runs(step, reason);
            return false;
        }

        log.Skips(step);
        return true;
    }

    /// <summary>The last result if it is current, for a step that finds some of its inputs only as it runs.</summary>
    public T? Reuse<T>(Func<string, T> parse, Func<T, CacheKey> keyOf)
        where T : class
    {
        // A result of another IocLink may have another format.
        if (ReasonToDistrust(out _) is { } reason)
        {
            log.Runs(step, reason);
            return null;
        }

        var last = parse(File.ReadAllText(path));
        return IsCurrent(keyOf(last)) ? last : null;
    }

    /// <summary>Calls <paramref name="produce"/> only if the file is not current.</summary>
    public void Ensure(CacheKey key, Func<byte[]> produce)
    {
        if (!IsCurrent(key))
        {
            Store(key, produce());
        }
    }

    public void Store(CacheKey key, string text) => Store(key, Encoding.UTF8.GetBytes(text));

    public void Store(CacheKey key, byte[] content)
    {
        // A build that is killed between the two writes must not leave new content under the old key.
        Invalidate();
        GeneratedFile.Write(path, content);
        GeneratedFile.Write(KeyPath, Product + key);
    }

    public void Invalidate()
    {
        if (File.Exists(KeyPath))
        {
            File.Delete(KeyPath);
        }
    }

    private string? ReasonToDistrust(out string storedKey)
    {
        storedKey = "";
        if (!File.Exists(path) || !File.Exists(KeyPath))
        {
            return "it has not succeeded yet";
        }

        var text = File.ReadAllText(KeyPath);
        if (!text.StartsWith(Product, StringComparison.Ordinal))
        {
            return "another version of IocLink ran it last";
        }

        storedKey = text.Substring(Product.Length);
        return null;
    }
}
