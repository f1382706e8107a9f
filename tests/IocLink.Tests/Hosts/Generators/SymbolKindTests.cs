using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Generators;

public class SymbolKindTests
{
    private const string Commands = "public interface ICommand { string Run(); }";

    [Fact]
    public void An_api_keeps_overloads_generics_defaults_and_docs()
    {
        using var project = new GeneratingProject("api")
            .With(
                "Math.cs",
                """
                namespace A;
                public static class Numbers
                {
                    /// <summary>Adds to an <see cref="Int32"/>.</summary>
                    public static int Add(int a, int b = 2) => a + b;
                    public static T Max<T>(params ReadOnlySpan<T> all) where T : IComparable<T> => all.ToArray().Max()!;
                    public static bool Try(string? text, [System.Diagnostics.CodeAnalysis.NotNullWhen(true)] out string? value) => (value = text) is not null;
                    public static string Who([System.Runtime.CompilerServices.CallerMemberName] string name = "", DayOfWeek day = DayOfWeek.Friday) => name + day;
                    public static int Twice(this int @this) => 2 * @this;
                    [Obsolete("Old")] public static async Task<int> Later() => await Task.FromResult(5);
                    public const decimal Rate = 1.5m;
                    public static int Count;
                    public static string Name { get; private set; } = "n";
                    public static event Action? Changed;
                    // public static int Commented() => 0;
                    internal static int Hidden() => 0;
                }
                """
            )
            .With("deep/Text.cs", "internal class Text { public static string Add(string a) => a + \"!\"; public int Instance() => 0; }");

        Assert.Equal(
            "(3, a!, 9, True, RunFriday, 8, 5, 1.5, 1, n)",
            project.Evaluate(
                """(Things.Add(1), Things.Add("a"), Things.Max(3, 9), Things.Try("x", out _), Things.Who(), Things.Twice(4), Things.Later().Result, Things.Rate, ++Things.Count * A.Numbers.Count, Things.Name)"""
            )
        );
        var members = project.Compile("").GetTypeByMetadataName("Things");
        Assert.Equal(["Add", "Changed", "Count", "Later", "Max", "Name", "Rate", "Try", "Twice", "Who"], members.MemberNames.Order());
        Assert.Contains("""Adds to an <see cref="T:System.Int32""", members.GetMembers("Add")[0].GetDocumentationCommentXml());
        Assert.Equal("ObsoleteAttribute", Assert.Single(members.GetMembers("Later")[0].GetAttributes()).AttributeClass.Name);
    }

    [Theory]
    [InlineData("int F(int a) => 0;", "string F(int b) => \"\";")]
    [InlineData("void F<T>(List<T> a, ref int b) { }", "void F<U>(List<U>? a, out int b) => b = 0;")]
    [InlineData("void F((int A, dynamic B) a) { }", "void F((int, object) a) { }")]
    [InlineData("int F => 0;", "void F() { }")]
    public void A_clash_in_an_api_names_both(string first, string second)
    {
        using var project = new GeneratingProject("api")
            .With("A.cs", $"\npublic class A {{ public static {first} }}")
            .With("B.cs", $"\n\npublic class B {{ public static {second} }}");

        Assert.Matches(
            @"^in/B\.cs\(3,\d+\): error IOC6009: B\.F.* and A\.F.* at in/A\.cs\(2,\d+\) would both be Things\.F in @things",
            Assert.Single(project.Findings())
        );
    }

    [Fact]
    public void A_registry_makes_each_implementation_by_name()
    {
        using var project = new GeneratingProject("registry", "interface=ICommand").With(
            "All.cs",
            Commands
                + """
                public abstract class Base : ICommand { public string Run() => GetType().Name; }
                public class Zip(int level = 1) : Base;
                namespace N { internal static class Outer { public record struct Export : ICommand { public string Run() => "e"; } } }
                public class Open<T> : Base; public class Unrelated; // public class Commented : ICommand
                """
        );

        Assert.Equal(
            "(Export,Zip, Zip, eZip, True)",
            project.Evaluate(
                """(string.Join(",", Things.Names), Things.Create("zip").Run(), string.Concat(Things.CreateAll().Select(c => c.Run())), Things.TryCreate("x") is null)"""
            )
        );
        Assert.Equal(
            "@things has no 'x'. It has: Export, Zip.",
            Assert.Throws<KeyNotFoundException>(() => project.Evaluate("""Things.Create("x")""")).Message
        );
    }

    [Theory]
    [InlineData("interface=ICommand", "class A(int n) : Base;", "IOC6008: @things cannot create A")]
    [InlineData("interface=ICommand", "class A : Base { public required int N; }", "IOC6008: @things cannot create A")]
    [InlineData("interface=ICommand", "class A : Base; namespace N { class A : Base; }", "IOC6009: N.A and A at in/All.cs(1,")]
    [InlineData(
        "interface=IComand",
        "",
        "App.csproj(5,5): error IOC6001: @things names the interface 'IComand', which was not found. Write Query=\"interface=Full.Name\". Its types implement ICommand."
    )]
    [InlineData("", "", "IOC6001: @things names no interface")]
    public void A_registry_refuses_what_it_cannot_make(string query, string types, string expected)
    {
        using var project = new GeneratingProject("registry", query).With(
            "All.cs",
            Commands + "abstract class Base : ICommand { public string Run() => \"\"; }" + types
        );

        Assert.Contains(expected, Assert.Single(project.Findings()));
    }
}
