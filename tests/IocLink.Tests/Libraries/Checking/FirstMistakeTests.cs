using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Checking;

public class FirstMistakeTests
{
    private const string HideIt = "declare 'private Sender() { }' in the abstract file";

    public static TheoryData<string> WithOtherConstructors =>
        [
            "public class Sender(System.IServiceProvider services) { public object Services => services; }",
            "public class Sender { public Sender(System.IServiceProvider services) { } }",
            "public class Sender { internal Sender() { } }",
        ];

    [Theory]
    [MemberData(nameof(WithOtherConstructors))]
    public async Task A_plugin_with_other_constructors_is_told_to_hide_the_declared_one(string plugin) =>
        Assert.Contains(HideIt, await MessageAsync("public class Sender { }", plugin));

    [Theory]
    [MemberData(nameof(WithOtherConstructors))]
    public async Task That_remedy_works(string plugin) =>
        Assert.Empty(await new Motherboard("public class Sender { private Sender() { } }").CheckAsync(plugin));

    [Theory]
    [InlineData("public extern void Send();", "void Send() { }", "It is private, so callers cannot reach it. Make it public.")]
    [InlineData("public int Size;", "internal int Size;", "It is internal, so callers cannot reach it. Make it public.")]
    [InlineData("public int Size { get; set; }", "internal int Size { get; set; }", "It is internal, so callers cannot reach it.")]
    [InlineData("public int Size { get; set; }", "public int Size { get; private set; }", "Its 'set' accessor is private")]
    public async Task A_member_that_is_not_public_is_said_to_be_so(string declared, string written, string advice) =>
        Assert.Contains(advice, await MessageAsync($"public class Sender {{ {declared} }}", $"public class Sender {{ {written} }}"));

    [Fact]
    public async Task So_is_a_class() =>
        Assert.Contains("It is internal, so callers cannot reach it.", await MessageAsync("public class Sender { }", "class Sender { }"));

    [Fact]
    public async Task And_an_explicit_implementation() =>
        Assert.Contains(
            "It has only an explicit implementation of IDisposable.Dispose",
            await MessageAsync(
                "public class Sender : System.IDisposable { public extern void Dispose(); }",
                "public class Sender : System.IDisposable { void System.IDisposable.Dispose() { } }"
            )
        );

    [Theory]
    [InlineData("private int _a; private string _name;", "Remove _name,")]
    [InlineData("public string Name { get; }", "Remove Name,")]
    [InlineData("private (int, object) _pair;", "Remove _pair,")]
    public async Task A_struct_s_field_that_holds_a_reference_is_named(string fields, string advice) =>
        Assert.Contains(advice, await MessageAsync("public struct Id { private int _a; }", $"public struct Id {{ {fields} }}"));

    private static async Task<string> MessageAsync(string contract, string plugin) =>
        Assert.Single(await new Motherboard(contract).CheckAsync(plugin)).Text();
}
