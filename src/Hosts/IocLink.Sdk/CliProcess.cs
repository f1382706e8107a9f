using System.Diagnostics;
using System.Runtime.InteropServices;
using IocLink.Core.Diagnostics;
using Microsoft.Build.Framework;

namespace IocLink.Sdk;

/// <summary>Runs a step of the tool that ships in the SDK, for work that must not happen inside MSBuild's process.</summary>
internal static class CliProcess
{
    public static TimeSpan GenerousLimit { get; } = TimeSpan.FromMinutes(10);

    /// <param name="cli">The tool.</param>
    /// <param name="step">What to do.</param>
    /// <param name="order">The file that describes the work.</param>
    /// <param name="timeLimit">When to stop the tool.</param>
    /// <param name="explain">Reports a run without an answer, given a phrase such as "did not finish in 60 seconds".</param>
    /// <returns>The tool's answer.</returns>
    public static string Run(ITaskItem cli, string step, string order, TimeSpan timeLimit, Func<string, Finding>? explain = null)
    {
        var answer = order + ".answer";
        File.Delete(answer);
        var host = Path.Combine(cli.GetMetadata("DotNetRoot"), RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? "dotnet.exe" : "dotnet");
        var start = new ProcessStartInfo(host, string.Join(" ", new[] { cli.FullPath(), "internal", step, order }.Select(argument => $"\"{argument.Replace("\"", "\\\"")}\"")))
        {
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["IOCLINK_ROSLYN"] = cli.GetMetadata("Roslyn") },
        };
        using var process = Process.Start(start)!;
        process.StandardInput.Close();

        // What a user's code prints may hold a secret, so it goes nowhere.
        _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
        var hasEnded = process.WaitForExit((int)Math.Min(timeLimit.TotalMilliseconds, int.MaxValue));
        if (!hasEnded)
        {
            KillWithChildren(process);
        }

        if (!hasEnded || !File.Exists(answer))
        {
            var cause = hasEnded ? $"ended its process with exit code {process.ExitCode}" : $"did not finish in {timeLimit.TotalSeconds} seconds";
            throw explain is null ? new InvalidOperationException($"The step '{step}' {cause}.") : new FindingException(explain(cause));
        }

        var text = File.ReadAllText(answer);
        File.Delete(answer);
        return text;
    }

    // .NET Standard lacks the overload, but the host has it unless it is Visual Studio.
    private static void KillWithChildren(Process process)
    {
        if (typeof(Process).GetMethod(nameof(Process.Kill), [typeof(bool)]) is { } kill)
        {
            kill.Invoke(process, [true]);
        }
        else
        {
            process.Kill();
        }
    }
}
