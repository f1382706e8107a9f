using System.Diagnostics;
using System.Runtime.InteropServices;
using IocLink.Core.Diagnostics;
using Microsoft.Build.Framework;

namespace IocLink.Sdk;

/// <summary>A step of the tool that ships in the SDK, for work that must not happen inside MSBuild's process.</summary>
/// <param name="Name">What to do.</param>
/// <param name="RequestPath">The file that describes the work.</param>
internal sealed record ToolStep(string Name, string RequestPath)
{
    public string ResponsePath => RequestPath + ".response";

    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>Reports a run without a response, given a phrase such as "did not finish in 60 seconds".</summary>
    public Func<string, Finding>? ExplainSilence { get; init; }
}

/// <summary>Runs steps of the tool, one at a time. Another thread may cancel it.</summary>
internal sealed class ToolProcess
{
    private readonly object _gate = new();
    private Process? _running;
    private bool _isCancelled;

    /// <returns>The tool's response.</returns>
    /// <exception cref="OperationCanceledException"><see cref="Cancel"/> was called, before the run or during it.</exception>
    public string Run(ITaskItem cli, ToolStep step)
    {
        File.Delete(step.ResponsePath);
        using var process = Start(Describe(cli, step));
        var hasEnded = process.WaitForExit((int)Math.Min(step.TimeLimit.TotalMilliseconds, int.MaxValue));
        lock (_gate)
        {
            _running = null;
            ThrowIfCancelled();
        }

        if (!hasEnded)
        {
            KillWithChildren(process);
            throw NoResponse(step, $"did not finish in {step.TimeLimit.TotalSeconds} seconds");
        }

        if (!File.Exists(step.ResponsePath))
        {
            throw NoResponse(step, $"ended its process with exit code {process.ExitCode}");
        }

        var response = File.ReadAllText(step.ResponsePath);
        File.Delete(step.ResponsePath);
        return response;
    }

    /// <summary>Ends the running step with all that it started, and refuses later ones.</summary>
    public void Cancel()
    {
        lock (_gate)
        {
            _isCancelled = true;
            if (_running is not null)
            {
                KillWithChildren(_running);
            }
        }
    }

    private static ProcessStartInfo Describe(ITaskItem cli, ToolStep step)
    {
        var hostName = RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? "dotnet.exe" : "dotnet";
        var host = Path.Combine(cli.GetMetadata("DotNetRoot"), hostName);
        string[] arguments = ["--roll-forward", "LatestMajor", cli.FullPath(), "internal", step.Name, step.RequestPath];
        return new ProcessStartInfo(host, string.Join(" ", arguments.Select(Quote)))
        {
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // The project, and the Roslyn that the tool borrows, may be built for a preview.
            Environment = { ["IOCLINK_ROSLYN"] = cli.GetMetadata("Roslyn"), ["DOTNET_ROLL_FORWARD_TO_PRERELEASE"] = "1" },
        };
    }

    private static string Quote(string argument) => "\"" + argument.Replace("\"", "\\\"") + "\"";

    private static Exception NoResponse(ToolStep step, string cause)
    {
        if (step.ExplainSilence is null)
        {
            return new InvalidOperationException($"The step '{step.Name}' {cause}.");
        }

        return new FindingException(step.ExplainSilence(cause));
    }

    private static void KillWithChildren(Process process)
    {
        // .NET Standard lacks the overload, but the host has it unless it is Visual Studio.
        if (typeof(Process).GetMethod(nameof(Process.Kill), [typeof(bool)]) is { } killTree)
        {
            killTree.Invoke(process, [true]);
            return;
        }

        try
        {
            process.Kill();
        }
        catch (Exception exception) when (exception is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It ended meanwhile.
        }
    }

    private Process Start(ProcessStartInfo start)
    {
        lock (_gate)
        {
            ThrowIfCancelled();
            _running = Process.Start(start)!;
            _running.StandardInput.Close();

            // What a user's code prints may hold a secret, so it goes nowhere.
            _ = _running.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
            _ = _running.StandardError.BaseStream.CopyToAsync(Stream.Null);
            return _running;
        }
    }

    private void ThrowIfCancelled()
    {
        if (_isCancelled)
        {
            throw new OperationCanceledException();
        }
    }
}
