using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>Differences that the case file does not hold.</summary>
public class RuleTests
{
    private const string Prelude = """
        using System; using System.Collections.Generic; using System.Diagnostics; using System.Diagnostics.CodeAnalysis; using System.Threading.Tasks;
        using System.Runtime.CompilerServices; using System.Runtime.InteropServices; using Microsoft.AspNetCore.Components;
        namespace Plug;

        """;

    private const string Shared =
        "namespace Plug; public class Order { } public class Base { public virtual int M() => 0; } public interface IRun { void Run(); }";

    [Theory]
    [InlineData(
        "public class C : ComponentBase { [Parameter] public int P { get; set; } }",
        "public class C : ComponentBase { public int P { get; set; } }",
        "[Parameter]"
    )]
    [InlineData(
        "public class C : ComponentBase { [Parameter(CaptureUnmatchedValues = true)] public object? P { get; set; } }",
        "public class C : ComponentBase { [Parameter] public object? P { get; set; } }",
        "CaptureUnmatchedValues"
    )]
    [InlineData(
        "public static class C { [Conditional(\"A\")] public static extern void M(); }",
        "public static class C { public static void M() { } }",
        "Conditional"
    )]
    [InlineData(
        "public static class C { public static extern void M(); }",
        "public static class C { [Conditional(\"A\")] public static void M() { } }",
        "Conditional"
    )]
    [InlineData(
        "public static class C { public static extern void M(); }",
        "public static class C { [Obsolete(\"no\", true)] public static void M() { } }",
        "Obsolete"
    )]
    [InlineData(
        "[CollectionBuilder(typeof(B), \"Make\")] public class C { } public class B { }",
        "[CollectionBuilder(typeof(B), \"Build\")] public class C { } public class B { }",
        "CollectionBuilder"
    )]
    [InlineData(
        "public static class C { public static extern int M(); }",
        "public static class C { [UnmanagedCallersOnly] public static int M() => 0; }",
        "UnmanagedCallersOnly"
    )]
    [InlineData(
        "[AttributeUsage(AttributeTargets.All, AllowMultiple = true)] public class A : Attribute { }",
        "public class A : Attribute { }",
        "AttributeUsage"
    )]
    [InlineData(
        "public static class C { public static extern void M(Order o); }",
        "public static class C { public static void M(Own.Order o) { } } public class Own { public class Order { } }",
        "IOC3003"
    )]
    [InlineData("public interface I { void Run(); }", "public interface I : IRun { }", "IRun")]
    [InlineData("public interface I { }", "public interface I : IRun { }", "IOC3006")]
    [InlineData("public abstract class C { }", "public abstract class C { internal abstract void M(); }", "IOC3006")]
    [InlineData("public abstract class C : Base { }", "public abstract class C : Base { public abstract override int M(); }", "IOC3006")]
    [InlineData(
        "public class C : Base { public override extern int M(); }",
        "public class C : Base { public new virtual int M() => 1; }",
        "override"
    )]
    [InlineData(
        "public class C : Base { public override extern int M(); }",
        "public class C : Base { public sealed override int M() => 1; }",
        "IOC3003"
    )]
    [InlineData("public class C : Base { }", "public class C { }", "derive from")]
    [InlineData(
        "public record struct S(int N);",
        "public struct S(int n) { public int N { readonly get; set; } = n; }",
        "'public record struct Plug.S'"
    )]
    [InlineData(
        "public static class C { extension(string s) { public int Twice => throw null!; } }",
        "public static class C { }",
        "for an extension property"
    )]
    [InlineData("public class C { public class N { } }", "public class C { }", "C.N")]
    [InlineData(
        "public class C { public extern C(int a); }",
        "public class B(int a) { public int A = a; } public class C() : B(1) { }",
        "C.C"
    )]
    [InlineData("public delegate int D(int a);", "public delegate long D(int a);", "delegate")]
    [InlineData("public delegate void D(ref int a);", "public delegate void D(out int a);", "assign")]
    [InlineData(
        "public static class C { public static extern void M(out int a); }",
        "public static class C { public static void M(ref int a) { } }",
        "assign"
    )]
    [InlineData(
        "public struct S { public readonly extern int M(); }",
        "public struct S { private int _n; public int M() => _n++; }",
        "readonly"
    )]
    [InlineData(
        "public struct S { public readonly extern int M(); }",
        "public struct S { private int _n; public int M() { Bump(); return 0; } private void Bump() => _n++; }",
        "readonly"
    )]
    [InlineData("public struct S { public readonly extern int M(); }", "public struct S(int n) { public int M() => n++; }", "readonly")]
    [InlineData("public struct S { public int P { get; } }", "public struct S { public int P { get => ++field; } }", "readonly")]
    [InlineData("public struct S { public extern S(); }", "public struct S { }", "S.S()")]
    [InlineData("public struct S<T> { public int N; }", "public struct S<T> { public int N; public T Item; }", "unmanaged")]
    [InlineData("public unsafe struct S { public fixed byte B[8]; }", "public unsafe struct S { public fixed byte B[4]; }", "8 elements")]
    [InlineData(
        "public struct S { public extern ref int M(); }",
        "public struct S { private int _n; [UnscopedRef] public ref int M() => ref _n; }",
        "UnscopedRef"
    )]
    [InlineData(
        "public static class C { public static extern (int A, int B) M(); }",
        "public static class C { public static (int B, int A) M() => default; }",
        "changed places"
    )]
    [InlineData(
        "public static class C { public static extern void M([CallerLineNumber] int a = 0); }",
        "public static class C { public static void M(int a = 0) { } }",
        "CallerLineNumber"
    )]
    [InlineData(
        "public static class C { public const decimal D = 1.5m; }",
        "public static class C { public const decimal D = 2.5m; }",
        "IOC3005"
    )]
    [InlineData(
        "public static class C { public const int N = 1; }",
        "public static class C { public static readonly int N = 1; }",
        "const"
    )]
    [InlineData("public enum E { A, B }", "public enum E { A }", "E.B")]
    [InlineData("public class C { public extern event Action E; }", "public class C { public event EventHandler E = null!; }", "IOC3003")]
    [InlineData("public class C { public int P { get; set; } }", "public class C { public int P => 1; }", "'set'")]
    [InlineData("public class C<T> { }", "public class C<T> where T : IRun { }", "IRun")]
    [InlineData("public class C<A, B> { public extern void M(A a); }", "public class C<A, B> { public void M(B a) { } }", "IOC3003")]
    [InlineData("public class C { }", "public class C { public required int Extra; }", "required")]
    [InlineData(
        "public class C { [SetsRequiredMembers] public extern C(); public required int N; }",
        "public class C { public required int N; }",
        "SetsRequiredMembers"
    )]
    [InlineData("public sealed class C { }", "public sealed record C;", "==")]
    public Task Breaking_differences_are_errors(string contract, string plugin, string mention) =>
        AssertAsync(contract, plugin, "error", mention);

    [Theory]
    [InlineData(
        "public class C : ComponentBase { [Parameter] public int P { get; set; } }",
        "public class C : ComponentBase { [Parameter, EditorRequired] public int P { get; set; } }",
        "EditorRequired"
    )]
    [InlineData(
        "public static class C { public static extern void M(); }",
        "public static class C { [RequiresUnreferencedCode(\"x\")] public static void M() { } }",
        "IOC3103"
    )]
    [InlineData(
        "public class C { [AllowNull] public string P { get; set; } }",
        "public class C { public string P { get; set; } = \"\"; }",
        "IOC3101"
    )]
    [InlineData(
        "public class C { public extern void M(Action<string> a); }",
        "public class C { public void M(Action<string?> a) { } }",
        "IOC3101"
    )]
    [InlineData("public interface I { string? M(); }", "public interface I { string M(); }", "IOC3101")]
    [InlineData("public class C { public string F = \"\"; }", "public class C { public string? F; }", "IOC3101")]
    public Task Risky_differences_are_warnings(string contract, string plugin, string mention) =>
        AssertAsync(contract, plugin, "warning", mention);

    [Theory]
    [InlineData("public class C { }", "public class C { public override string ToString() => \"c\"; }")]
    [InlineData("public class C : Base { public override extern int M(); }", "public class C : Base { }")]
    [InlineData("public class C : Base { }", "public class Between : Base { } public class C : Between { }")]
    [InlineData(
        "public static class C { public static extern void M(int a = 1); }",
        "public static class C { public static void M(int a) { } }"
    )]
    [InlineData(
        "public static class C { public static extern void M(params int[] a); }",
        "public static class C { public static void M(int[] a) { } }"
    )]
    [InlineData(
        "public static class C { public static extern void M(ref int a, in int b); }",
        "public static class C { public static void M(in int a, ref readonly int b) { } }"
    )]
    [InlineData(
        "public static class C { public static extern int M(scoped Span<int> a); }",
        "public static class C { public static int M(Span<int> a) => 0; }"
    )]
    [InlineData("public static class C { public static extern dynamic M(); }", "public static class C { public static object M() => 1; }")]
    [InlineData(
        "public static class C { public static extern Task<string?> M(); }",
        "public static class C { public static Task<string> M() => null!; }"
    )]
    [InlineData(
        "public static class C { public static extern void M(); }",
        "public class C { [Obsolete(\"soon\")] public static void M() { } }"
    )]
    [InlineData(
        "public static class C { public static extern void M<T>() where T : List<int>; }",
        "public static class C { public static void M<T>() where T : class, IEnumerable<int> { } }"
    )]
    [InlineData("public static class C { public static readonly decimal D; }", "public static class C { public const decimal D = 1; }")]
    [InlineData(
        "public struct S { public int P { get; set; } }",
        "public struct S { private int _p; public int P { get => _p; set => _p = value; } }"
    )]
    [InlineData(
        "public readonly struct S { public extern int M(); }",
        "public struct S { public int N; public int M() { return N + 1; } }"
    )]
    [InlineData("public ref struct S { }", "public struct S { }")]
    [InlineData("public struct S { private object _state; }", "public struct S { public string Text; public int N; }")]
    [InlineData("public enum E { A }", "[Flags] public enum E { A, B }")]
    [InlineData("public interface I<T> { T M(); }", "public interface I<out T> { T M(); }")]
    [InlineData("public interface I { }", "public interface I : IRun { void IRun.Run() { } }")]
    [InlineData(
        "public abstract class C { internal C() { } }",
        "public abstract class C { internal C() { } public abstract void Extra(); }"
    )]
    [InlineData("public sealed class C { public extern int M(); }", "public sealed class C : Base { public override int M() => 1; }")]
    [InlineData(
        "public class C { public extern string M(string? a); internal extern void Own(); } internal class Hidden { }",
        "#nullable disable\npublic class C { public string M(string a) => a; }"
    )]
    [InlineData(
        "public class C : ComponentBase { [Parameter] public int P { get; set; } }",
        "public class B : ComponentBase { [Parameter] public int P { get; set; } } public class C : B { [Parameter] public int Q { get; set; } }"
    )]
    public Task Harmless_differences_are_accepted(string contract, string plugin) => AssertAsync(contract, plugin, "ok", null);

    [Fact]
    public async Task A_plugin_may_forward_a_type_to_a_library_which_is_then_checked()
    {
        var board = new Motherboard("namespace Plug; public class C { public extern int M(); public class N { } }");
        const string Forward = "[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Plug.C))]";
        static byte[] Library(string type) =>
            Compiler.Create("Library", $"namespace Plug; public class C {{ public {type} M() => 0; public class N {{ }} }}").ToImage();

        Assert.Empty(await board.CheckAsync(Forward, Library("int")));
        Assert.Equal("IOC3003", Assert.Single(await board.CheckAsync(Forward, Library("long"))).Id);
    }

    [Fact]
    public async Task A_mismatch_is_reported_on_its_declaration_with_both_signatures()
    {
        var board = new Motherboard(
            "namespace Plug;\npublic static class Pricing\n{\n    public static extern decimal Total(int count);\n    public static extern void Reset();\n}\npublic enum Tier { Gold }"
        );

        var diagnostics = await board.CheckAsync(
            "namespace Plug;\npublic static class Pricing\n{\n\n\n    public static double Total(int count) => 0;\n}"
        );

        await Verify(string.Join("\n", diagnostics.Select(diagnostic => diagnostic.ToString()).Order(StringComparer.Ordinal)));
    }

    private static Task AssertAsync(string contract, string plugin, string verdict, string mention) =>
        ContractCaseTests.AssertVerdictAsync(new Motherboard(Prelude + contract, Shared), Prelude + plugin, verdict, mention);

    [Theory]
    [InlineData("public class C { }", "public struct C { }", "IOC3004")]
    [InlineData("public class C { [Conditional(\"A\")] public extern void M(); }", "public class C { public void M() { } }", "IOC3007")]
    public async Task Each_kind_of_difference_has_its_own_id(string contract, string plugin, string id) =>
        Assert.Equal(id, Assert.Single(await new Motherboard(Prelude + contract).CheckAsync(Prelude + plugin)).Id);
}
