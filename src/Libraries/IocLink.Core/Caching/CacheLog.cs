namespace IocLink.Core.Caching;

/// <summary>Says why each cached step ran or was skipped, in words that can be searched for in a detailed log.</summary>
public sealed class CacheLog(Action<string> write)
{
    public static CacheLog None { get; } = new(_ => { });

    /// <param name="step">The work, such as "the link".</param>
    /// <param name="reason">What follows "because".</param>
    public void Runs(string step, string reason) => write($"IocLink cache: running {step}, because {reason}.");

    public void Skips(string step, string reason = "nothing that it depends on has changed") =>
        write($"IocLink cache: skipping {step}, because {reason}.");
}
