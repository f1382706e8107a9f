namespace IocLink.Scenarios.Support;

/// <summary><c>dotnet watch</c> on the project App, whose source is <see cref="Program"/>.</summary>
internal sealed class Watch : IDisposable
{
    /// <summary>Watch says this after each start of the app. It can miss a file that is saved earlier, but none after.</summary>
    private const string Listening = "Waiting for changes";

    private readonly Running _watch;

    public Watch(Solution solution)
    {
        var start = solution.WithoutServer().Describe("dotnet", "watch", "--project", "App", "--non-interactive");
        start.Environment["DOTNET_WATCH_RESTART_ON_RUDE_EDIT"] = "true";
        start.Environment["DOTNET_WATCH_SUPPRESS_EMOJIS"] = "true";
        _watch = new Running(start);
    }

    public string Output => _watch.Output;

    /// <summary>Prints the value, after the process id, whenever it changes.</summary>
    public static string Program(string value) =>
        $$"""
            for (var last = ""; ; Thread.Sleep(100))
            {
                if (Probe.Now() is var now && now != last) Console.WriteLine($"{Environment.ProcessId} shows <{last = now}>");
            }

            static class Probe { public static string Now() => {{value}}; }
            """;

    /// <summary>Waits until the app has started or restarted, and shows the text.</summary>
    public Shown Starts(string text) => Shown.Parse(_watch.WaitFor($"shows <{text}>", Listening));

    /// <summary>Waits until the running app shows the text.</summary>
    public Shown Reloads(string text) => Shown.Parse(_watch.WaitFor($"shows <{text}>"));

    /// <summary>Waits until a build has failed with this error and watch listens again, and returns the error's line.</summary>
    public string Stops(string id) => _watch.WaitFor(id, "Fix the error to continue");

    public void Dispose() => _watch.Dispose();
}

/// <summary>A line that a watched app printed.</summary>
public sealed record Shown(string ProcessId, string Text)
{
    public static Shown Parse(string line)
    {
        var parts = line.Split(" shows ");
        return new Shown(parts[0], parts[1].Trim('<', '>'));
    }
}
