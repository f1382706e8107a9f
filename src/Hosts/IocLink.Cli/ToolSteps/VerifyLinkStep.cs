using IocLink.Cli.Inspecting;
using IocLink.Core.Formats;
using IocLink.Linking.Verifying;

namespace IocLink.Cli.ToolSteps;

/// <summary>Checks that the linked plugins have each symbol that the app's assemblies need.</summary>
internal static class VerifyLinkStep
{
    public static string Respond(string requestPath)
    {
        var request = VerifyRequest.Parse(File.ReadAllText(requestPath));
        var findings = UndefinedSymbols.Find(request);
        return new Records().Add(findings).ToString();
    }
}
