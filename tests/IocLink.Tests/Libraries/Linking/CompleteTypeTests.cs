using IocLink.Checking.Completing;
using IocLink.Tests.Support;
using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>Board declares @pay, and its plugin Card writes only the class.</summary>
public sealed class CompleteTypeTests : IDisposable
{
    private const string Contract = """
        using System.ComponentModel;
        using Money = System.Decimal;
        using static Limits;
        namespace Shop;

        [Flags] public enum Outcome : byte { None, Paid = 1, Late = 2, Both = Paid | Late }

        /// <summary>What the customer gets.</summary>
        /// <param name="Amount">In <see cref="Money"/>.</param>
        [Description("a " + nameof(Money))]
        public record Receipt(Outcome Outcome, [property: DefaultValue(Most)] Money Amount)
        {
            // An ordinary comment.
            /// <summary>How often.</summary>
            public int Tries { get; init; } = Most * 2;
            public string? Note { get; init; } = $"{Names.First()} of {Most}";
        }

        public interface IAudit<in T> where T : notnull { string Log(T item); string Twice(T item) => Log(item) + Log(item); }
        public delegate Receipt Refund(Receipt receipt);
        public static class Pay { public static extern Receipt Charge(Money amount); }
        """;

    private const string Charge = "public static Receipt Charge(decimal amount) => new(Outcome.Both, amount);";
    private const string Paid = "Receipt { Outcome = Both, Amount = 5, Tries = 6, Note = one of 3 }";

    private readonly TestSolution _shop = new TestSolution().Map("@pay", "Card");

    public CompleteTypeTests()
    {
        _shop["Board"]
            .Write("pay.abstract.cs", Contract)
            .Write("Usings.cs", "global using System; global using System.Linq;")
            .Write("Limits.cs", """public static class Limits { public const int Most = 3; public static string[] Names = ["one"]; }""")
            .Write("Till.cs", "public static class Till { public static string Print(Shop.Receipt receipt) => receipt.ToString(); }");
        _shop["Card"].Reference("Board").Implement("@pay").Write("Pay.cs", $"namespace Shop; public static class Pay {{ {Charge} }}");
        _shop["App"].Reference("Board").Use("@pay");
    }

    [Fact]
    public void A_plugin_gets_the_types_that_it_leaves_out_with_their_initial_values() =>
        Assert.Equal(Paid, Run("Till.Print(Pay.Charge(5))"));

    [Theory]
    [InlineData("Text.Mask()", "****")]
    [InlineData("Tools.Quote(Math.Max(Count, 2))", "Math.Max(Count, 2)")]
    [InlineData("(Count * Count).ToString()", "1")]
    public void An_initial_value_means_what_it_does_in_the_motherboard(string value, string expected)
    {
        _shop["Board"]
            .Write(
                "Tools.cs",
                """
                public static class Tools
                {
                    public static string Mask(this string text) => "****";
                    public static string Quote(int value, [System.Runtime.CompilerServices.CallerArgumentExpression("value")] string text = "") => text;
                }
                """
            )
            .Write(
                "pay.More.abstract.cs",
                $"namespace Shop; public record Row(string Text, int Count) {{ public string Shown {{ get; }} = {value}; }}"
            );
        _shop["Card"].Write("Own.cs", "namespace Shop; static class Own { public static string Mask(this string text) => text; }");

        Assert.Equal(expected, Run("new Row(\"4111\", int.MaxValue).Shown"));
    }

    [Theory]
    [InlineData(true, "checked(A * 2)")]
    [InlineData(false, "unchecked(A * 2)")]
    public void So_does_its_arithmetic(bool checksOverflow, string expected)
    {
        var skeleton = Compiler.Create("Board", "public record Row(int A) { public int B { get; } = A * 2; }");
        skeleton = skeleton.WithOptions(skeleton.Options.WithOverflowChecks(checksOverflow));

        var given = CompleteTypes.Describe(skeleton.GetTypeByMetadataName("Row"), skeleton, _ => true);

        Assert.Contains($"= {expected};", given.Code);
    }

    [Fact]
    public void They_keep_their_attributes() =>
        Assert.Equal(
            "a Money",
            Run(
                "System.ComponentModel.TypeDescriptor.GetAttributes(typeof(Receipt)).OfType<System.ComponentModel.DescriptionAttribute>().Single().Description"
            )
        );

    [Fact]
    public void An_interface_keeps_its_default_bodies()
    {
        _shop["App"].Write("Audit.cs", "class Audit : Shop.IAudit<int> { public string Log(int item) => $\"{item}\"; }");

        Assert.Equal("77", Run("((IAudit<int>)new Audit()).Twice(7)"));
    }

    [Fact]
    public Task The_given_source_needs_no_usings_and_has_the_doc_comments()
    {
        _shop["Card"].Build();

        return Verify(File.ReadAllText(Path.Combine(_shop["Card"].WorkingDirectory, "given", "@pay.g.cs")));
    }

    [Fact]
    public void A_comment_leaves_the_contract_as_it_is()
    {
        byte[] Image() => File.ReadAllBytes(Path.Combine(_shop["Board"].Build().ContractDirectory, "@pay.dll"));
        var before = Image();

        _shop["Board"].Edit("pay.abstract.cs", "/// <summary>How often.</summary>", "\n\n// Nothing more.");

        Assert.Equal(before, Image());
    }

    [Fact]
    public void A_plugin_may_write_some_of_them()
    {
        _shop["Card"]
            .Write("Outcome.cs", "namespace Shop { [System.Flags] public enum Outcome : byte { None, Paid, Late, Both, Own = 4 } }");

        Assert.Equal("Own", Run("(new Receipt((Outcome)4, 1)).Outcome.ToString()"));
    }

    [Fact]
    public void One_that_it_writes_is_checked()
    {
        _shop["Card"].Write("Outcome.cs", "namespace Shop; [System.Flags] public enum Outcome : byte { None, Paid, Late, Both = 7 }");

        Assert.Contains("IOC3005", Link("Outcome.Both.ToString()").Report);
    }

    [Fact]
    public void One_that_it_forwards_to_a_library_is_not_given()
    {
        _shop["Types"].Write("Outcome.cs", "namespace Shop; [System.Flags] public enum Outcome : byte { None, Paid, Late, Both }");
        _shop["Card"]
            .Reference("Types")
            .Write("Forward.cs", "[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Shop.Outcome))]");

        Assert.Equal("Types", Run("typeof(Outcome).Assembly.GetName().Name"));
    }

    [Fact]
    public void A_decorator_shares_them_with_its_inner_plugin()
    {
        _shop["Logged"]
            .Reference("Card", alias: "inner")
            .Implement("@pay")
            .Write(
                "Pay.cs",
                """
                extern alias inner;
                namespace Shop;
                public static class Pay { public static Receipt Charge(decimal amount) => inner::Shop.Pay.Charge(amount + 1); }
                """
            );
        _shop["Card"].Write("Own.cs", "class Own { string Text => Till.Print(Shop.Pay.Charge(1)); }");
        _shop.Unmap("@pay").Map("@pay", "Logged");

        Assert.Equal(Paid, Run("Till.Print(Pay.Charge(4))"));
    }

    [Fact]
    public void A_decorator_has_its_own_copy_of_one_that_names_a_class()
    {
        _shop["Board"]
            .Write("pay.More.abstract.cs", "namespace Shop; public class Shelf { } public record Crate(Shelf Shelf, Outcome Outcome);");
        _shop["Card"].Write("Shelf.cs", "namespace Shop; public class Shelf { }");
        _shop["Logged"]
            .Reference("Card", alias: "inner")
            .Implement("@pay")
            .Write("Pay.cs", $"namespace Shop; public class Shelf {{ }} public static class Pay {{ {Charge} }}");
        _shop.Unmap("@pay").Map("@pay", "Logged");

        Assert.Equal("Logged Card", Run("typeof(Crate).Assembly.GetName().Name + \" \" + typeof(Outcome).Assembly.GetName().Name"));
    }

    [Fact]
    public void A_test_with_a_fake_shares_them_with_the_plugin_that_it_references()
    {
        _shop["App"].IsTest = true;
        _shop["App"].Reference("Card").Implement("@pay").Write("Pay.cs", $"namespace Shop; public static class Pay {{ {Charge} }}");

        Assert.Equal("Card " + Paid, Run("typeof(Receipt).Assembly.GetName().Name + \" \" + Till.Print(Pay.Charge(5))"));
    }

    [Theory]
    [InlineData("public class Open { }", "does not have it. Add the type")]
    [InlineData("public record Open(int A) { public int Twice => A * 2; }", "its member Open.Twice needs a plugin's code")]
    [InlineData("public record Open { public static readonly Open Empty; }", "its member Open.Empty needs a plugin's code")]
    [InlineData("public record Open(int[] A) { public int? B { get; } = A?.Sum(); }", "'Sum' could mean something else there")]
    [InlineData("public interface Open { int Size() => throw null!; }", "its member Open.Size() needs a plugin's code")]
    [InlineData(
        "public record Open(int A = Hidden.Size); static class Hidden { public const int Size = 1; }",
        "Hidden, which is not public"
    )]
    public void A_type_that_is_not_complete_must_be_written(string declaration, string reason)
    {
        _shop["Board"].Write("pay.More.abstract.cs", $"namespace Shop; {declaration}");

        Assert.Contains(reason, Link("typeof(Open).Name").Report);
    }

    public void Dispose() => _shop.Dispose();

    private LinkedProgram Link(string expression)
    {
        _shop["App"]
            .Write("Use.cs", $"using System.Linq; using Shop; public static class Use {{ public static string Run() => {expression}; }}");
        return _shop.Link();
    }

    private string Run(string expression) => Link(expression).Run();
}
