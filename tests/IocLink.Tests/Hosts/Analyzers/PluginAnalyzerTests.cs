using IocLink.Analyzers.Plugins;
using IocLink.Core.Formats;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Hosts.Analyzers;

public class PluginAnalyzerTests
{
    [Fact]
    public async Task An_internal_failure_is_an_error_of_one_line_followed_by_its_stack_trace()
    {
        var module = new ModuleName("@plug");
        var stamp = new Stamp { Implements = [module], Contracts = [PackedContract.Pack(module, "No assembly"u8.ToArray())] };
        var plugin = Compiler.Create("Plugin", "public class Cart;");

        var diagnostics = await plugin.AnalyzeAsync(new PluginAnalyzer(), Compiler.File(Stamp.FileName, stamp.ToString()));

        var failure = Assert.Single(diagnostics);
        Assert.Equal("IOC9004", failure.Id);
        Assert.Equal(DiagnosticSeverity.Error, failure.Severity);
        var lines = failure.Text().Split('\n');
        Assert.Equal(
            "IocLink failed with InvalidDataException: The contract of @plug is damaged. Clean and build again; if it persists, report it.",
            lines[0]
        );
        Assert.Equal("IocLink stack trace: System.IO.InvalidDataException", lines[1]);
        Assert.All(lines[2..], frame => Assert.StartsWith("   at ", frame));
        Assert.Contains(lines[2..], frame => frame.Contains("AssemblySet.LoadContract"));
    }
}
