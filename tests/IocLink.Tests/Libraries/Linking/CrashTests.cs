using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>Plugins that each compile, and together would throw.</summary>
public sealed class CrashTests : IDisposable
{
    private readonly TestSolution _shop = TestSolution.Shop();

    [Theory]
    [InlineData("class A { }", "class B { }", "class A : B { }", "class B : A { }", "derives from")]
    [InlineData("class A { }", "class B<T> { }", "class A : B<int> { }", "class B<T> : A { }", "derives from")]
    [InlineData("interface A { }", "interface B { }", "interface A : B { }", "interface B : A { }", "derives from")]
    [InlineData("struct A { int _a; }", "struct B { int _b; }", "struct A { B _a; }", "struct B { (A, int)? _b; }", "has a field of")]
    public void Types_may_not_loop_across_plugins(string declaredA, string declaredB, string a, string b, string step)
    {
        AddTypes(declaredA, declaredB, a, b);

        var app = _shop.Link();

        Assert.Contains("error IOC2019: These types form a loop", app.Report);
        Assert.Contains($"A in One {step} B", app.Report);
        Assert.Single(app.Ids, "IOC2019");
    }

    [Fact]
    public void Classes_may_hold_each_other_and_derive_in_one_direction()
    {
        AddTypes("class A { }", "class B { }", "class A : B { B? _b; }", "class B : System.Collections.Generic.List<A> { A? _a; }");

        Assert.Empty(_shop.Link().Ids);
    }

    [Fact]
    public Task Two_plugins_may_not_have_one_assembly_name()
    {
        _shop["One"].AssemblyName = "Impl";
        _shop["Two"].AssemblyName = "impl";

        return Verify(_shop.Link().Report);
    }

    [Fact]
    public void A_plugin_may_not_have_the_apps_assembly_name()
    {
        _shop["One"].AssemblyName = "App";

        Assert.Equal(["error IOC2017"], _shop.Link().Verdicts);
    }

    [Fact]
    public void The_libraries_of_two_plugins_may_not_have_one_assembly_name()
    {
        _shop["OneHelp"].Write("A.cs", "public class A { }").AssemblyName = "Common";
        _shop["TwoHelp"].Write("B.cs", "public class B { }").AssemblyName = "Common";
        _shop["One"].Reference("OneHelp");
        _shop["Two"].Reference("TwoHelp");

        Assert.Equal(["error IOC2017"], _shop.Link().Verdicts);
    }

    [Theory]
    [InlineData("public static object Use() => Make<W>();", true)]
    [InlineData("public static object Use() => new Factory<W>();", true)]
    [InlineData("public class Mine : Factory<W> { }", true)]
    [InlineData("public static object Use() => new System.Collections.Generic.List<Factory<W>[]>();", true)]
    [InlineData("public static object Use() => new System.Collections.Generic.List<W> { new W(1) };", false)]
    public void A_new_constraint_needs_the_constructor_of_a_prebuilt_plugin(string use, bool isNeeded)
    {
        _shop["Board"].Write("one.W.abstract.cs", "public class W { public extern W(int a); }");
        _shop["One"].Write("W.cs", "public class W { public W(int a) { } }");
        _shop.Unmap("@one").Map("@one", _shop.KeepDll("One"));
        _shop["Board"]
            .Edit("one.W.abstract.cs", "public extern W(int a);", "public extern W(int a); public extern W();")
            .Write(
                "New.cs",
                $"public class Factory<T> where T : new() {{ }} public class New {{ static T Make<T>() where T : new() => new(); {use} }}"
            );

        Assert.Equal(isNeeded ? ["error IOC2007"] : [], _shop.Link().Verdicts);
    }

    [Theory]
    [InlineData("Up(string s)", "Up(string s, bool loud = true)", "uses Api.Up(String), which Board does not have with that signature.")]
    [InlineData("public static string Up", "internal static string Up", "uses Api.Up(String), which Board no longer makes public.")]
    [InlineData("public static string Up", "public string Up", "uses Api.Up(String), which Board does not have")]
    [InlineData("static int Count", "const int Count", "uses Api.Count, which Board does not have")]
    [InlineData("public class Api", "public class Renamed", "needs the type Api, which Board does not have.")]
    [InlineData("public class Api", "internal class Api", "needs the type Api, which Board no longer makes public.")]
    [InlineData("public class Box", "public sealed class Box", "derives Hook from Box`1, which Board has sealed.")]
    [InlineData(
        "class Box<T> {",
        "class Box<T> where T : struct {",
        "gives System.String to Box`1, where Board now requires 'T : struct'."
    )]
    [InlineData("class Box<T> {", "class Box<T> where T : new() {", "gives System.String to Box`1, where Board now requires 'T : new()'.")]
    [InlineData("class Box<T> {", "class Box<T> where T : IHook {", "gives System.String to Box`1, where Board now requires 'T : IHook'.")]
    [InlineData("void Run();", "void Run(); void Stop();", "has the type Hook, which lacks IHook.Stop(), as Board now requires.")]
    public void A_prebuilt_plugin_needs_the_motherboards_api_that_it_was_built_for(string from, string to, string problem)
    {
        LinkOneAsDllThenEditApi(from, to);

        var app = _shop.Link();

        Assert.Equal(["error IOC2007"], app.Verdicts);
        Assert.StartsWith($"Directory.Build.props(3,1): error IOC2007: One {problem}", app.Report);
    }

    [Theory]
    [InlineData("class Box<T> {", "class Box<T> where T : class, System.IComparable<T> {")]
    [InlineData("void Run();", "void Run(); void Stop() { }")]
    [InlineData("static int Count = 1;", "static int Count = 2; public static void Added() { }")]
    [InlineData("public class Box<T> {", "public class Box<T> : Crate<T> { } public class Crate<T> {")]
    [InlineData("public class Api {", "public class Api : Base { public static new int Count = 1; } public class Base {")]
    public void A_change_of_that_api_which_the_runtime_binds_is_no_finding(string from, string to)
    {
        LinkOneAsDllThenEditApi(from, to);

        Assert.Equal("A1b 3, two sees A1b", _shop.Link().Run());
    }

    public void Dispose() => _shop.Dispose();

    private void AddTypes(string declaredA, string declaredB, string a, string b)
    {
        _shop["Board"].Write("one.A.abstract.cs", $"public {declaredA}").Write("two.B.abstract.cs", $"public {declaredB}");
        _shop["One"].Use("@two").Write("A.cs", $"public {a}");
        _shop["Two"].Write("B.cs", $"public {b}");
    }

    private void LinkOneAsDllThenEditApi(string from, string to)
    {
        _shop["Board"]
            .Write(
                "Api.cs",
                """
                public class Api { public static int Count = 1; public static string Up(string s) => s.ToUpperInvariant(); }
                public class Box<T> { public T Pass(T value) => value; }
                public interface IHook { void Run(); }
                """
            );
        _shop["One"]
            .Edit("Cart.cs", "\"one\"", "Api.Up(\"a\") + (Api.Count > 0 ? 1 : 0) + new Hook().Pass(\"b\")")
            .Write("Hook.cs", "class Hook : Box<string>, IHook { void IHook.Run() { } }");
        _shop.Unmap("@one").Map("@one", _shop.KeepDll("One"));
        _shop["Board"].Edit("Api.cs", from, to);
    }
}
