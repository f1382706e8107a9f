using System.Diagnostics;
using System.Text.RegularExpressions;

namespace IocLink.Scenarios.Support;

/// <summary>A finished process, with its two output streams joined.</summary>
public sealed record Command(int ExitCode, string Output)
{
    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(8);

    /// <summary>The distinct errors and warnings, without the project and link that MSBuild appends.</summary>
    public string[] Diagnostics =>
        [
            .. Output
                .Split('\n')
                .Where(line => Regex.IsMatch(line, @"\b(error|warning) [A-Z]+\d+:"))
                .Select(line => Regex.Replace(line.Trim(), @"( \(https://\S+\))?( \[[^\]]+\])?$", ""))
                .Distinct(),
        ];

    /// <summary>The distinct ids of <see cref="Diagnostics"/>, sorted.</summary>
    public string[] DiagnosticIds => [.. Diagnostics.Select(IdOf).Distinct().Order()];

    public static ProcessStartInfo Describe(
        string program,
        IEnumerable<string> arguments,
        string directory,
        IEnumerable<KeyValuePair<string, string>> environment
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The build that started these tests must not leak into the builds under test.
        foreach (var name in start.Environment.Keys.Where(name => name.Contains("MSBUILD", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["MSBUILDTERMINALLOGGER"] = "off";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_NOLOGO"] = "1";
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    public static Command Run(ProcessStartInfo start)
    {
        using var process = Process.Start(start);
        process.StandardInput.Close();
        var (output, errors) = (Drain(process.StandardOutput), Drain(process.StandardError));
        if (!process.WaitForExit(TimeLimit))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{start.FileName} {string.Join(' ', start.ArgumentList)} did not finish:\n{output.Result}");
        }

        return new Command(process.ExitCode, (output.Result + errors.Result).ReplaceLineEndings("\n"));
    }

    /// <summary>Asserts success, with exactly these warnings.</summary>
    public Command Succeeds(params string[] warningIds)
    {
        Assert.True(ExitCode == 0 && Diagnostics.Select(IdOf).Order().SequenceEqual(warningIds.Order()), Output);
        return this;
    }

    /// <summary>Asserts failure with exactly these IocLink diagnostics, and no stack trace.</summary>
    public Command Fails(params string[] ids)
    {
        Assert.True(
            ExitCode != 0
                && Diagnostics.Select(IdOf).Where(id => id.StartsWith("IOC", StringComparison.Ordinal)).Order().SequenceEqual(ids.Order()),
            Output
        );
        Assert.DoesNotContain("   at ", Output);
        return this;
    }

    /// <summary>Asserts that one line of the output holds all the fragments.</summary>
    public Command Says(params string[] fragments)
    {
        Assert.True(
            Output.Replace('\\', '/').Split('\n').Any(line => fragments.All(line.Contains)),
            $"No line has [{string.Join("], [", fragments)}]:\n{Output}"
        );
        return this;
    }

    private static Task<string> Drain(StreamReader stream) =>
        Task.Factory.StartNew(stream.ReadToEnd, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static string IdOf(string diagnostic) => Regex.Match(diagnostic, @"(?:error|warning) ([A-Z]+\d+):").Groups[1].Value;
}
