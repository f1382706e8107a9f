using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Build.Framework;

namespace IocLink.Sdk;

/// <summary>Runs the tool that ships in the SDK, for work that must not happen inside MSBuild's process.</summary>
internal static class CliProcess
{
    /// <returns>What the tool printed.</returns>
    /// <exception cref="TimeoutException">The tool was stopped at the time limit.</exception>
    public static string Run(ITaskItem cli, IEnumerable<string> arguments, TimeSpan timeLimit)
    {
        var host = Path.Combine(cli.GetMetadata("DotNetRoot"), RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? "dotnet.exe" : "dotnet");
        var start = new ProcessStartInfo(host, string.Join(" ", arguments.Prepend(cli.FullPath()).Select(argument => $"\"{argument.Replace("\"", "\\\"")}\"")))
        {
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["IOCLINK_ROSLYN"] = cli.GetMetadata("Roslyn") },
        };
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit((int)timeLimit.TotalMilliseconds))
        {
            process.Kill();
            throw new TimeoutException($"The tool did not finish in {timeLimit.TotalSeconds} seconds.");
        }

        return process.ExitCode == 0 ? output.Result : throw new InvalidOperationException($"The tool exited with {process.ExitCode}: {errors.Result.Split('\n')[0]}");
    }
}
