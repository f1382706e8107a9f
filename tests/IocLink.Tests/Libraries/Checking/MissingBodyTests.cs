using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Checking;

public class MissingBodyTests
{
    [Theory]
    [InlineData("public static extern string M();", "C.M();")]
    [InlineData("public extern C(int size);", "new C(1);")]
    [InlineData("public extern int P { get; set; }", "new C().P = 1;")]
    [InlineData("public extern int this[int index] { get; }", "_ = new C()[0];")]
    [InlineData("public extern event Action E;", "new C().E += () => { };")]
    [InlineData("public static extern C operator -(C value);", "_ = -new C();")]
    [InlineData("private extern void Own(); public void M() => Own();", "new C().M();")]
    [InlineData("[Obsolete] public extern void M();", "new C().M();")]
    [InlineData("public partial void M(); public extern partial void M();", "new C().M();")]
    public async Task An_extern_member_that_was_left_in_the_plugin_is_an_error(string member, string use)
    {
        var source = $"public partial class C {{ {member} }}";
        var pair = new Divergence(source, source, $"{use} return 0;");

        Assert.StartsWith(BothWays.Throws, pair.RunLinked());
        await ContractCaseTests.AssertVerdictAsync(pair.Board, pair.Plugin, "error", "IOC3008");
    }

    [Theory]
    [InlineData("public class C { }", "public class B { public extern void M(); } public class C : B { }")]
    [InlineData("public static class C { }", "public static class C { extension(int n) { public extern int Twice(); } }")]
    public Task So_is_one_in_a_base_class_or_an_extension_block(string contract, string plugin) =>
        ContractCaseTests.AssertVerdictAsync(new Motherboard(contract), plugin, "error", "IOC3008");

    [Theory]
    [InlineData("public class C { [DllImport(\"c\")] private static extern int getpid(); }")]
    [InlineData(
        "public partial class C { private static partial int getpid(); [DllImport(\"c\")] private static extern partial int getpid(); }"
    )]
    [InlineData("public class C { [UnsafeAccessor(UnsafeAccessorKind.Constructor)] private static extern Version Make(); }")]
    [InlineData("public class C { [MethodImpl(MethodImplOptions.InternalCall)] private static extern void M(); }")]
    [InlineData("[ComImport, Guid(\"00021401-0000-0000-C000-000000000046\")] public class C { public extern void M(); }")]
    [InlineData("public delegate void D(); public abstract class C { public abstract void M(); } public interface I { void M(); }")]
    public Task A_member_that_the_runtime_supplies_needs_no_body(string source) =>
        ContractCaseTests.AssertVerdictAsync(new Motherboard(BothWays.Usings + source), BothWays.Usings + source, "ok", null);
}
