using System.CommandLine;
using IocLink.Diagnostics;
using IocLink.Formats;
using IocLink.Linking.Verifying;

namespace IocLink.Cli.Commands;

internal static class VerifyLinkCommand
{
    public static Command Create()
    {
        var order = new Argument<FileInfo>("ORDER");
        var command = new Command("verify-link") { order };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(order).FullName;
            var findings = new Records();
            try
            {
                findings.Add(UndefinedSymbols.Find(VerifyOrder.Parse(File.ReadAllText(path))));
            }
            catch (Exception exception)
            {
                findings.Add([FindingException.Explain(exception, new Place(path))]);
            }

            parsed.InvocationConfiguration.Output.Write(findings);
        });
        return command;
    }
}
