using System.CommandLine;
using System.Reflection;
using IocLink.Cli.Commands;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli;

internal static class Tool
{
    public const int Clean = 0;
    public const int HasFindings = 1;
    public const int WrongUse = 2;

    /// <summary>The version of this tool's package, which the SDK's shares.</summary>
    public static string Version =>
        typeof(Tool).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public static int Run(string[] args, TextWriter output, TextWriter error)
    {
        var root = new RootCommand("IocLink, a static linker for .NET. Exits with 0 when clean, 1 on findings, and 2 on wrong use.")
        {
            InitCommand.Create(),
            ExtractCommand.Create(),
            CheckCommand.Create(),
            GraphCommand.Create(),
            CompareCommand.Create(),
            EnvCommand.Create(),
        };

        // Module names start with @, which must not be taken for a response file.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var invocation = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
        };
        try
        {
            var exitCode = parsed.Invoke(invocation);
            if (parsed.Errors.Count > 0 && exitCode != Clean)
            {
                return WrongUse;
            }

            return exitCode;
        }
        catch (Exception exception)
        {
            error.WriteLine(FindingException.Explain(exception, new Place("ioclink")));
            return WrongUse;
        }
    }
}
