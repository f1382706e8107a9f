using System.Text.RegularExpressions;
using IocLink.Core.Diagnostics;
using IocLink.Examples;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Docs.Examples;

/// <summary>The errors and warnings of an example. As in a build, the first step with an error is the last.</summary>
internal sealed class Outcome
{
    private readonly List<(string Id, string Text)> _reported = [];

    public bool IsClean => _reported.Count == 0;

    /// <summary>Without the compiler's own, which some diagnostics only explain.</summary>
    public IEnumerable<string> OwnIds =>
        _reported.Select(entry => entry.Id).Where(id => id.StartsWith("IOC", StringComparison.Ordinal)).Distinct();

    public static Outcome Of(Example example, Action<Example, Outcome> build)
    {
        var outcome = new Outcome();
        try
        {
            build(example, outcome);
        }
        catch (FindingException refusal)
        {
            outcome._reported.Add((refusal.Finding.Rule.Id, refusal.Finding.ToString()));
        }
        catch (StoppedException)
        {
            // The error is among those reported.
        }

        return outcome;
    }

    public void Report(IEnumerable<Finding> findings) => Report(string.Join("\n", findings));

    public void Report(IEnumerable<Diagnostic> diagnostics) => Report(string.Join("\n", diagnostics));

    /// <param name="output">Lines in MSBuild's format.</param>
    public void Report(string output)
    {
        var lines = Regex.Matches(output, @"\b(error|warning) ([A-Z]+\d+):.*");
        _reported.AddRange(lines.Select(line => (line.Groups[2].Value, line.Value)));
        if (lines.Any(line => line.Groups[1].Value == "error"))
        {
            throw new StoppedException();
        }
    }

    public override string ToString() => string.Join("\n", _reported.Select(entry => entry.Text));

    private sealed class StoppedException : Exception;
}
