using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Libraries.Checking.Differential;

/// <summary>A subject's probes, one a line, each in a class of its own so that it can fail alone.</summary>
internal sealed class Consumer(IReadOnlyList<string> probes)
{
    public const string Name = "User";

    public string Source => BothWays.Usings + string.Join("\n", probes.Select(Class));

    /// <summary>The classes of the probes that are left, with the text of each.</summary>
    public Dictionary<string, string> Classes =>
        probes.Index().Where(probe => probe.Item != "").ToDictionary(probe => $"Probe{probe.Index}", probe => probe.Item);

    /// <summary>Leaves out each probe that does not compile.</summary>
    public (Consumer Remaining, byte[] Image) Compile(Func<string, Compilation> compile)
    {
        using var image = new MemoryStream();
        var result = compile(Source).Emit(image);
        if (result.Success)
        {
            return (this, image.ToArray());
        }

        var errors = result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToList();
        var broken = errors.Select(error => error.Location.GetLineSpan().StartLinePosition.Line).ToHashSet();
        Assert.True(broken.Any(line => probes[line] != ""), string.Join("\n", errors));
        return new Consumer([.. probes.Select((probe, line) => broken.Contains(line) ? "" : probe)]).Compile(compile);
    }

    private static string Class(string probe, int line)
    {
        if (probe == "")
        {
            return "";
        }

        var parts = probe.Split("##");
        var types = parts.Length > 1 ? parts[0] : "";
        return $"public static class Probe{line} {{ {types} public static object? Run() {{ {parts[^1]} }} }}";
    }
}
