using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Leaks;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

public class MaskedFailureTests
{
    private const string Secret = "sk9-Tr0ub4dor-x71";

    [Theory]
    [InlineData("int.Parse(Key!)", "IOC9004")]
    [InlineData("int.Parse(Key![4..])", "IOC9004")]
    [InlineData("throw new System.IO.IOException(Key)", "IOC9003")]
    public void A_failure_of_the_env_step_has_a_trace_and_no_secret(string item, string id)
    {
        // A lazy list runs the schema's code only when its literal is written.
        using var project = new EnvProject(
            $$"""
            [ServerSchema] public class Server
            {
                [Secret] public string? Key { get; init; }
                public IEnumerable<int>? Ports { get => new[] { 1 }.Select<int, int>(_ => {{item}}); init { } }
            }
            """,
            $"KEY={Secret}"
        );

        var failure = Assert.Throws<FindingException>(project.Build);

        Assert.Equal(id, failure.Finding.Rule.Id);
        Assert.DoesNotContain("Tr0ub4dor", failure.ToString());
        AssertMasked(failure.Finding);
    }

    [Fact]
    public void A_failure_keeps_its_message_where_there_is_no_secret()
    {
        using var project = new EnvProject(
            "[ServerSchema] public class Server { public IEnumerable<int>? Ports { get => new[] { \"many\" }.Select(int.Parse); init { } } }"
        );

        Assert.Contains("'many'", Assert.Throws<FindingException>(project.Build).Message);
    }

    [Fact]
    public void A_failure_of_the_scan_has_a_trace_and_no_secret()
    {
        using var project = new EnvProject(
            "[ServerSchema] public class Server { [Secret] public string? Key { get; init; } }",
            $"KEY={Secret}"
        );
        project.Build();
        var request = new ScanRequest([project.Request], [project.Folder.Write("out/a.js", "clean")]);
        var place = new Place("scan");
        static List<Finding> Fail() => throw new InvalidOperationException($"There is no entry {Secret}.js.");

        var thrown = Assert.Throws<FindingException>(() => ScanRequest.MaskingFailure(request.FindValues(_ => null), place, Fail));
        var fromTool = FindingException.Explain(Assert.Throws<InvalidOperationException>(Fail), place);
        var reported = request.RunChanged(project.Folder["obj/scanned"], _ => null, CacheLog.None, _ => [fromTool]);

        Assert.Contains("There is no entry ***.js.", thrown.Message);
        AssertMasked(thrown.Finding);
        AssertMasked(Assert.Single(reported));
    }

    private static void AssertMasked(Finding finding)
    {
        Assert.StartsWith("IocLink stack trace: ", finding.Trace);
        Assert.Contains("***", finding.Message);
        Assert.DoesNotContain("Tr0ub4dor", new Records().Add([finding]).ToString());
    }
}
