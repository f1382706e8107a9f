namespace IocLink.Cli.Output;

/// <summary>Colours text for a terminal, unless NO_COLOR is set.</summary>
internal sealed record Colours(bool IsOn)
{
    private const int FaintCode = 2;
    private const int RedCode = 31;
    private const int YellowCode = 33;
    private const int CyanCode = 36;

    public static Colours For(TextWriter output)
    {
        var isTerminal = output == Console.Out && !Console.IsOutputRedirected;
        return For(isTerminal, Environment.GetEnvironmentVariable);
    }

    public static Colours For(bool isTerminal, Func<string, string?> variable) =>
        new(isTerminal && string.IsNullOrEmpty(variable("NO_COLOR")) && UnderstandsCodes(variable));

    public string Red(string text) => Paint(RedCode, text);

    public string Yellow(string text) => Paint(YellowCode, text);

    public string Cyan(string text) => Paint(CyanCode, text);

    public string Faint(string text) => Paint(FaintCode, text);

    // The classic Windows console shows the codes as text; its successors set one of these variables.
    private static bool UnderstandsCodes(Func<string, string?> variable)
    {
        var terminal = variable("TERM") ?? variable("WT_SESSION") ?? variable("TERM_PROGRAM");
        return terminal is not (null or "dumb");
    }

    private string Paint(int code, string text) => IsOn ? $"\e[{code}m{text}\e[0m" : text;
}
