using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace IocLink.Scenarios.Support;

/// <summary>A process that keeps running, such as a server or <c>dotnet watch</c>.</summary>
internal sealed class Running : IDisposable
{
    /// <summary>Only a failing test waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly Process _process;
    private readonly Task _reading;
    private readonly BlockingCollection<string> _unread = [];
    private readonly ConcurrentQueue<string> _all = new();

    public Running(ProcessStartInfo start)
    {
        _process = Process.Start(start);
        _reading = Task.WhenAll(Follow(_process.StandardOutput), Follow(_process.StandardError));
    }

    public string Output => string.Join("\n", _all);

    /// <summary>Reads on until each fragment has been in some line, in any order, and returns the line with the first.</summary>
    public string WaitFor(params string[] fragments)
    {
        var missing = fragments.ToList();
        var read = new List<string>();
        var clock = Stopwatch.StartNew();
        while (missing.Count > 0)
        {
            if (clock.Elapsed > Patience || !_unread.TryTake(out var line, Patience))
            {
                throw new TimeoutException($"Waited in vain for [{string.Join("], [", missing)}]:\n{Output}");
            }

            read.Add(line);
            missing.RemoveAll(line.Contains);
        }

        return read.First(line => line.Contains(fragments[0]));
    }

    /// <summary>Waits for something that the process does without printing it, such as writing a file.</summary>
    public void WaitUntil(Func<bool> isDone)
    {
        SpinWait.SpinUntil(() => isDone() || _process.HasExited, Patience);
        Assert.True(isDone(), Output);
    }

    /// <summary>Sends SIGINT, and waits for the end. Unlike a terminal's Ctrl+C, the signal does not reach the children.</summary>
    public Command Interrupt()
    {
        var id = _process.Id.ToString(CultureInfo.InvariantCulture);
        Command.Run(Command.Describe("sh", ["-c", $"kill -INT {id}"], Repository.Root, [])).Succeeds();
        Assert.True(_process.WaitForExit(Patience) && _reading.Wait(Patience), $"It went on after SIGINT:\n{Output}");
        return new Command(_process.ExitCode, Output);
    }

    public void Stop()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Stop();
        _process.Dispose();
    }

    private Task Follow(StreamReader stream) =>
        Task.Factory.StartNew(() => ReadLines(stream), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void ReadLines(StreamReader stream)
    {
        while (stream.ReadLine() is { } line)
        {
            _all.Enqueue(line);
            _unread.Add(line);
        }
    }
}
