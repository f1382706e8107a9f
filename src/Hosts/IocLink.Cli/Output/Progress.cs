namespace IocLink.Cli.Output;

/// <summary>One line that shows long work going on. It is written only to a terminal, and wiped at the end.</summary>
internal sealed class Progress : IDisposable
{
    private readonly TextWriter? _terminal;
    private readonly string _activity;
    private readonly int _total;
    private readonly Lock _lock = new();
    private int _done;
    private int _width;

    /// <param name="error">The tool's error stream.</param>
    /// <param name="activity">Such as "Building".</param>
    /// <param name="total">The number of steps, or 0 if it is unknown.</param>
    public Progress(TextWriter error, string activity, int total = 0)
    {
        var isTerminal = error == Console.Error && !Console.IsErrorRedirected;
        _terminal = isTerminal ? error : null;
        _activity = activity;
        _total = total;
        Show($"{activity}...");
    }

    public void Step(string name = "")
    {
        lock (_lock)
        {
            _done++;
            var count = _total > 0 ? $"{_done}/{_total}" : $"{_done}";
            Show($"{_activity}... {count} {name}");
        }
    }

    public void Dispose()
    {
        if (_width > 0)
        {
            Show("");
        }
    }

    private void Show(string text)
    {
        _terminal?.Write($"\r{text.PadRight(_width)}\r");
        _width = text.Length;
    }
}
