namespace IocLink.Cli.Output;

/// <summary>Colours text for a terminal, unless NO_COLOR is set.</summary>
internal sealed record Colours(bool IsOn)
{
    public static Colours For(TextWriter output) =>
        For(output == Console.Out && !Console.IsOutputRedirected, Environment.GetEnvironmentVariable);

    // The classic Windows console shows the codes as text; its successors set one of these variables.
    public static Colours For(bool isTerminal, Func<string, string?> variable) =>
        new(
            isTerminal
                && string.IsNullOrEmpty(variable("NO_COLOR"))
                && (variable("TERM") ?? variable("WT_SESSION") ?? variable("TERM_PROGRAM")) is not (null or "dumb")
        );

    public string Red(string text) => Paint(31, text);

    public string Yellow(string text) => Paint(33, text);

    public string Cyan(string text) => Paint(36, text);

    public string Faint(string text) => Paint(2, text);

    private string Paint(int code, string text) => IsOn ? $"\e[{code}m{text}\e[0m" : text;
}
