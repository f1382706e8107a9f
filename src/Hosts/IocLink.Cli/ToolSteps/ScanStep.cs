using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Leaks;
using IocLink.Env.Scanning;

namespace IocLink.Cli.ToolSteps;

/// <summary>Searches a client's output for server values.</summary>
internal static class ScanStep
{
    public static string Respond(string requestPath)
    {
        var request = ScanRequest.Parse(File.ReadAllText(requestPath));
        var values = request.FindValues(Environment.GetEnvironmentVariable);
        var findings = ScanRequest.MaskingFailure(values, new Place(requestPath), () => LeakScan.Run(request, values));
        return new Records().Add(findings).ToString();
    }
}
