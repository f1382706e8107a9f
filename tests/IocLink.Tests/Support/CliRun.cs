using IocLink.Cli;

namespace IocLink.Tests.Support;

internal sealed record CliRun(int ExitCode, string Output, string Error)
{
    public static CliRun Of(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        return new CliRun(Tool.Run(arguments, output, error), output.ToString(), error.ToString());
    }
}
