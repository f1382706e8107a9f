using System.Runtime.CompilerServices;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Tests.Libraries.Core;

public class FindingExceptionTests
{
    private const string OuterMessage = "outer-value";
    private const string InnerMessage = "inner-value";

    private static readonly Place Place = new("App.csproj", 3, 5);

    [Fact]
    public void A_trace_has_the_type_and_frames_of_each_exception()
    {
        var parts = ExplainNestedFailure().Trace.Split("\nCaused by: ");

        Assert.Equal(2, parts.Length);
        Assert.StartsWith("IocLink stack trace: System.InvalidOperationException\n", parts[0]);
        Assert.Contains(nameof(ThrowOuter), parts[0]);
        Assert.StartsWith("System.FormatException\n", parts[1]);
        Assert.Contains(nameof(ThrowInner), parts[1]);
    }

    [Fact]
    public void A_trace_has_no_message_of_any_exception()
    {
        var trace = ExplainNestedFailure().Trace;

        Assert.DoesNotContain(OuterMessage, trace);
        Assert.DoesNotContain(InnerMessage, trace);
    }

    [Fact]
    public void A_trace_survives_being_passed_between_hosts()
    {
        var sent = ExplainNestedFailure();

        var text = new Records().Add([sent]).ToString();
        var received = Assert.Single(Records.Parse(text).Findings());

        Assert.Contains('\n', received.Trace);
        Assert.Equal(sent, received);
    }

    [Fact]
    public void An_expected_failure_keeps_its_finding_and_has_no_trace()
    {
        var expected = Rules.InvalidSetting.At(Place, "Set it.");

        var finding = FindingException.Explain(new FindingException(expected), new Place("elsewhere"));

        Assert.Equal(expected, finding);
        Assert.Empty(finding.Trace);
    }

    private static Finding ExplainNestedFailure() => FindingException.Explain(Assert.Throws<InvalidOperationException>(ThrowOuter), Place);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ThrowOuter()
    {
        try
        {
            ThrowInner();
        }
        catch (FormatException inner)
        {
            throw new InvalidOperationException(OuterMessage, inner);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ThrowInner() => throw new FormatException(InnerMessage);
}
