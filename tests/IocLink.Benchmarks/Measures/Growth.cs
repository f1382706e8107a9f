using System.Diagnostics;
using System.Text.RegularExpressions;

namespace IocLink.Benchmarks.Measures;

/// <summary>The time in IocLink's targets and MSBuild's peak memory, with the whole build in one process.</summary>
internal static class Growth
{
    public static void Measure(Dictionary<Way, Subject> programs)
    {
        foreach (var (title, target) in new[] { ("Full rebuild", "Rebuild"), ("Build with no change", "Build") })
        {
            var (linked, peer) = (Profile(programs[Way.IocLink], target), Profile(programs[Way.MSDI], target));
            Console.WriteLine(
                $"{title}, one process: {linked.OwnMilliseconds:N0} ms in IocLink's targets; peak {linked.PeakMegabytes:N0} MB, against {peer.PeakMegabytes:N0} MB for {Way.MSDI}"
            );
        }
    }

    private static (double OwnMilliseconds, long PeakMegabytes) Profile(Subject program, string target)
    {
        using var build = Process.Start(
            program.Files.Describe(
                "dotnet",
                "msbuild",
                "All.slnx",
                $"-t:{target}",
                "-p:Configuration=Release",
                "-m:1",
                "-v:m",
                "-clp:PerformanceSummary"
            )
        );
        var (output, peak) = (build.StandardOutput.ReadToEndAsync(), 0L);
        while (!build.WaitForExit(20))
        {
            peak = Math.Max(peak, PeakOf(build));
        }

        Assert.True(build.ExitCode == 0, output.Result);
        Assert.Contains("Target Performance Summary", output.Result);
        return (
            Regex
                .Matches(output.Result, @"(\d+) ms +_?IocLink\w+ +\d+ calls")
                .Sum(line => double.Parse(line.Groups[1].ValueSpan, provider: null)),
            peak >> 20
        );
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
