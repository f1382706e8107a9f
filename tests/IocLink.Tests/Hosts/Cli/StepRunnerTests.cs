using IocLink.Cli.ToolSteps;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Cli;

public sealed class StepRunnerTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public void A_step_that_fails_unexpectedly_responds_with_one_line_and_a_trace()
    {
        var request = _folder.Write("verify.request", "This is no request.");

        var finding = OnlyFindingOf("verify-link", request);

        Assert.Equal(("IOC9004", true, request), (finding.Rule.Id, finding.IsError, finding.Place.File));
        Assert.StartsWith("IocLink failed with InvalidOperationException: ", finding.Message);
        Assert.DoesNotMatch("[\r\n]", finding.Message);
        Assert.DoesNotContain(nameof(VerifyLinkStep), finding.ToString());
        Assert.StartsWith("IocLink stack trace: System.InvalidOperationException\n", finding.Trace);
        Assert.Contains(nameof(StepRunner), finding.Trace);
    }

    [Fact]
    public void A_failure_with_several_lines_is_still_reported_on_one()
    {
        var finding = OnlyFindingOf("first\r\nsecond", _folder["any.request"]);

        Assert.Equal("IOC9004", finding.Rule.Id);
        Assert.Contains("There is no step 'first second'.", finding.Message);
    }

    [Theory]
    [InlineData("verify-link")]
    [InlineData("env")]
    [InlineData("scan")]
    [InlineData("module")]
    public void A_missing_request_is_a_problem_with_a_file(string step) =>
        Assert.Equal("IOC9003", OnlyFindingOf(step, _folder["missing.request"]).Rule.Id);

    public void Dispose() => _folder.Dispose();

    private static Finding OnlyFindingOf(string step, string request)
    {
        StepRunner.Run(step, request);
        var response = Records.Parse(File.ReadAllText(request + ".response"));
        return Assert.Single(response.Findings());
    }
}
