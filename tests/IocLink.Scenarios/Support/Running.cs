using System.Collections.Concurrent;
using System.Diagnostics;

namespace IocLink.Scenarios.Support;

/// <summary>A process that keeps running, such as a server or <c>dotnet watch</c>.</summary>
internal sealed class Running : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly BlockingCollection<string> _unread = [];
    private readonly ConcurrentQueue<string> _all = new();

    public Running(ProcessStartInfo start)
    {
        _process = Process.Start(start);
        foreach (var stream in new[] { _process.StandardOutput, _process.StandardError })
        {
            new Thread(() => Follow(stream)) { IsBackground = true }.Start();
        }
    }

    public string Output => string.Join("\n", _all);

    public static Running Watch(Solution solution, string project = "App")
    {
        var start = solution.WithoutServer().Describe("dotnet", "watch", "--project", project, "--non-interactive");
        start.Environment["DOTNET_WATCH_RESTART_ON_RUDE_EDIT"] = "true";
        start.Environment["DOTNET_WATCH_SUPPRESS_EMOJIS"] = "true";
        return new Running(start);
    }

    /// <summary>Reads on until each fragment has been in some line, and returns the last line.</summary>
    public string WaitFor(params string[] fragments)
    {
        var (missing, line, clock) = (fragments.ToList(), "", Stopwatch.StartNew());
        while (missing.Count > 0)
        {
            Assert.True(
                clock.Elapsed < Patience && _unread.TryTake(out line, Patience),
                $"Waited in vain for [{string.Join("], [", missing)}]:\n{Output}"
            );
            missing.RemoveAll(line.Contains);
        }

        return line;
    }

    /// <summary>Waits until it has printed nothing for a while.</summary>
    public void WaitUntilQuiet()
    {
        for (var seen = -1; seen != _all.Count; Thread.Sleep(1000))
        {
            seen = _all.Count;
        }
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }

    private void Follow(StreamReader stream)
    {
        while (stream.ReadLine() is { } line)
        {
            _all.Enqueue(line);
            _unread.Add(line);
        }
    }
}
