using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Libraries.Checking.Faking;

public class FakeBehaviourTests
{
    private const string Pay = "public static class Pay { public static extern string Charge(decimal amount); }";

    [Theory]
    [InlineData(
        "public static class C { public static extern int M(); public static extern int M(int a); public static extern int M(List<string> a); }",
        "CFake.M = () => 1; CFake.M_Int32 = a => a; CFake.M_ListOfString = a => a.Count; return $\"{C.M()} {C.M(2)} {C.M([])}\";",
        "1 2 0"
    )]
    [InlineData(
        "public class C { public extern string Name { get; set; } public extern int this[int at] { get; set; } }",
        "var log = \"\"; CFake.Name = c => \"n\"; CFake.Name_Set = (c, v) => log += v; CFake.Item = (c, at) => at * 2; "
            + "CFake.Item_Set = (c, at, v) => log += at + v; var x = new C { Name = \"a\", [1] = 2 }; return log + x.Name + x[4];",
        "a3n8"
    )]
    [InlineData(
        "public class C { public int Size { get; set; } = 3; public string Name { get; set; } = \"\"; public List<int> All { get; } = []; }",
        "var c = new C(); var first = c.Size; c.Size = 4; c.All.Add(1); var kept = c.Size; CFake.Size = _ => 5; var set = c.Size; "
            + "CFake.Size = null; return $\"{first} {kept} {set} {c.Size} {c.Name.Length} {c.All.Count}\";",
        "3 4 5 4 0 1"
    )]
    [InlineData(
        "public class C { public event EventHandler<int>? Rang; public static extern event Action Tick; }",
        "var c = new C(); var sum = 0; EventHandler<int> add = (_, n) => sum += n; c.Rang += add; CFake.Rang_Raise(c, null, 2); c.Rang -= add; "
            + "CFake.Rang_Raise(c, null, 9); CFake.Tick_Add = handler => handler(); C.Tick += () => sum += 10; return sum;",
        "12"
    )]
    [InlineData(
        "public readonly struct C { public extern C(int n); public int N { get; } public static extern C operator +(C a, C b); public static extern implicit operator int(C c); }",
        "CFake.Addition = (a, b) => new C(a.N + b.N); CFake.Implicit = c => c.N; return (int)(new C(1) + new C(2));",
        "3"
    )]
    [InlineData(
        "public class C<T> { public extern T Get(); public extern U As<U>(T value); public class Line { public extern T First(); } }",
        "CFake<int>.Get = _ => 1; CFake<string>.Get = _ => \"s\"; CFake<int>.As<string>((_, v) => $\"<{v}>\"); CFake<int>.As<long>((_, v) => v); "
            + "CFake<int>.LineFake.First = _ => 7; var c = new C<int>(); "
            + "return $\"{c.Get()}{new C<string>().Get()}{c.As<string>(2)}{c.As<long>(3)}{new C<int>.Line().First()}\";",
        "1s<2>37"
    )]
    [InlineData(
        "public static class C { public static extern bool Try(in int a, ref int b, out int c); public static extern ref int Cell(); }",
        "var cells = new int[1]; CFake.Try = (in a, ref b, out c) => { b += a; c = 9; return true; }; CFake.Cell = () => ref cells[0]; "
            + "var x = 1; C.Try(2, ref x, out var y); C.Cell() = 4; return $\"{x} {y} {cells[0]}\";",
        "3 9 4"
    )]
    [InlineData(
        "public static class C { public static extern int Count(ReadOnlySpan<char> text); public static extern Task<int> Later(int n); }",
        "Func<ReadOnlySpan<char>, int> count = text => text.Length; CFake.Count = count; "
            + "CFake.Later = async n => { await Task.Yield(); return C.Count(\"abc\") + n; }; return await C.Later(1);",
        "4"
    )]
    [InlineData(
        "public static class C { public static extern int Old(this string s); extension(string s) { public extern int Words { get; } } extension<T>(T[] all) { public extern T Top(); } }",
        "CFake.Old = s => 1; CFake.Words = s => s.Length; CFake.Top<int>(all => all[^1]); return $\"{\"a\".Old()} {\"ab\".Words} {new[] { 5, 6 }.Top()}\";",
        "1 2 6"
    )]
    [InlineData(
        "public class C : Exception { public C(string message, Exception inner, int code) : base(message, inner) { } public int Code { get; } }",
        "var seen = 0; CFake.New = (_, _, _, code) => seen = code; var c = new C(\"m\", new Exception(\"i\"), 4); "
            + "return $\"{c.Message} {c.InnerException!.Message} {c.Code} {seen}\";",
        "m i 4 4"
    )]
    [InlineData(
        "public class C : IDisposable { internal C(int services) { } public extern void Dispose(); } public class D { protected extern D(); }",
        "using var c = Activator.CreateInstance<C>(); return $\"{c} {Activator.CreateInstance<D>()}\";",
        "C D"
    )]
    [InlineData(
        "public record B(string Name); public record C(string Name, int Age) : B(Name) { public extern bool IsAdult(); }",
        "CFake.IsAdult = c => c.Age > 17; var c = new C(\"a\", 3) with { Age = 20 }; var (name, age) = c; "
            + "return $\"{c} {name}{age} {c.IsAdult()} {c == new C(\"a\", 20)}\";",
        "C { Name = a, Age = 20 } a20 True True"
    )]
    [InlineData(
        "public class C { public C() : this(5) { } public C(int size) { } public int Size { get; } public virtual int Rank => 2; }",
        "return $\"{new C().Size} {new C().Rank}\";",
        "5 2"
    )]
    [InlineData(
        "public class C { [System.ComponentModel.DefaultValue(1.0)] public double P { get; set; } }",
        "return ((System.ComponentModel.DefaultValueAttribute)Attribute.GetCustomAttributes(typeof(C).GetProperty(\"P\")!)[0]).Value!.GetType();",
        "System.Double"
    )]
    public void A_member_does_what_the_test_sets(string contract, string body, string expected) =>
        Assert.Equal(expected, FakedProject.Run(contract, body));

    [Fact]
    public void An_heir_in_the_motherboard_reaches_protected_and_virtual_members()
    {
        const string Contract =
            "public abstract class Job { protected extern int Step(); public virtual extern int Run(); public abstract int Id { get; } }";
        const string Heir = "public class Mine : Job { public override int Id => 100; public override int Run() => base.Run() + Step(); }";

        Assert.Equal(
            "101",
            FakedProject.Run(Contract, "JobFake.Step = _ => 1; JobFake.Run = job => job.Id; return new Mine().Run();", Heir)
        );
    }

    [Fact]
    public void Flows_that_run_at_once_each_keep_their_setting()
    {
        const string Body = """
            PayFake.Charge = _ => "outer";
            using var barrier = new Barrier(2);
            Task<string> Flow(string name) => Task.Run(async () =>
            {
                PayFake.Charge = _ => name;
                barrier.SignalAndWait();
                await Task.Yield();
                return Pay.Charge(1);
            });
            return string.Join(" ", [.. await Task.WhenAll(Flow("a"), Flow("b")), Pay.Charge(1)]);
            """;

        Assert.Equal("a b outer", FakedProject.Run(Pay, Body));
    }

    [Theory]
    [InlineData(Pay, "Pay.Charge(1)", "PayFake.Charge = amount => ...;")]
    [InlineData("public class C { public string Name { get; } }", "new C().Name", "CFake.Name = instance => ...;")]
    [InlineData(
        "public class C<T> { public extern bool Try(out T? value); }",
        "new C<string>().Try(out _)",
        "CFake<string>.Try = (C<string> instance, out string? value) => ...;"
    )]
    [InlineData(
        "public static class C { public static extern T Get<T>(); }",
        "C.Get<Dictionary<int, Uri[]>.KeyCollection>()",
        "CFake.Get<Dictionary<int, Uri[]>.KeyCollection>(() => ...);"
    )]
    public void An_unset_member_throws_the_line_to_write(string contract, string call, string line)
    {
        var outcome = FakedProject.Run(contract, $"return {call};");

        Assert.StartsWith(BothWays.Throws + nameof(NotImplementedException), outcome);
        Assert.Contains($"Write: {line}", outcome);
    }

    [Fact]
    public void A_type_that_the_test_writes_is_left_to_it()
    {
        const string Contract = Pay + "public static class Tax { public static extern int Rate(); }";
        const string Own = "public static class Tax { public static int Rate() => 7; } class TaxFake;";

        Assert.Equal("7", FakedProject.Run(Contract, "PayFake.Charge = _ => $\"{Tax.Rate()}\"; return Pay.Charge(1);", types: Own));
    }

    [Theory]
    [InlineData(Pay, "\nclass PayFake;", "", "Plugin.cs(2,7)")]
    [InlineData(Pay, "namespace PayFake { class Helper; }", "", "Plugin.cs(1,11)")]
    [InlineData(Pay, "", "public class PayFake;", "Tests.csproj(5,5)")]
    [InlineData("namespace N; public class C<T>; public class CFake<T>;", "", "", "Tests.csproj(5,5)")]
    public void A_taken_name_is_the_only_error(string contract, string source, string shared, string place)
    {
        var project = new FakedProject(new Motherboard(contract, shared), source);

        var finding = Assert.Single(project.Findings);
        Assert.Equal("IOC1010", finding.Id);
        Assert.StartsWith(place, finding.ToString());
        Assert.Empty(project.Compilation.Errors());
    }

    [Fact]
    public void A_type_that_is_forwarded_to_a_real_plugin_is_named_by_its_alias()
    {
        const string Types = "namespace N; public record Bill(int Sum); public static class Till { public static Bill Ring() => new(1); }";
        const string Test = """
            extern alias real;
            [assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(real::N.Bill))]
            static class Test { static void Go() => N.TillFake.Ring = real::N.Till.Ring; }
            """;
        var real = MetadataReference.CreateFromImage(Compiler.Create("Real", Types).ToImage()).WithAliases(["real"]);

        var project = new FakedProject(new Motherboard(Types), Test, references: real);

        Assert.Empty(project.Compilation.Errors());
    }

    [Fact]
    public void A_pointer_asks_for_unsafe_code()
    {
        var board = new Motherboard("public static class C { public static extern unsafe void M(int* p); }");

        var finding = Assert.Single(new FakedProject(board, allowsUnsafe: false).Findings);

        Assert.Equal("IOC1011", finding.Id);
        Assert.Contains("<AllowUnsafeBlocks>", finding.Text());
    }

    [Fact]
    public Task The_generated_code_can_be_read()
    {
        const string Contract = """
            namespace Shop;
            public class Till { public int Size { get; set; } = 3; public extern bool Try(out int sum); public static extern T Get<T>(); }
            """;

        return Verify(new FakedProject(new Motherboard(Contract)).Generated.Split("namespace IocLink.Generated")[0]);
    }
}
