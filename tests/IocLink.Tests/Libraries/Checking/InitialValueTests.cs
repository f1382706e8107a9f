using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>Each case gives the members of a class, and is checked as source and as IL.</summary>
public class InitialValueTests
{
    private const string Shared = """
        public class Job { public Job() { } public Job(string name, int tries = 1) { } public static void Fill(object target) { } }
        """;

    [Theory]
    [InlineData("public int P { get; set; } = 3;", "public int P { get; set; }", "the value 3, and the plugin 0")]
    [InlineData("public bool P { get; set; } = false;", "public bool P { get; set; } = true;", "the value false, and the plugin true")]
    [InlineData("public System.DayOfWeek P = System.DayOfWeek.Friday;", "public System.DayOfWeek P;", "System.DayOfWeek.Friday")]
    [InlineData("public static readonly long P = 60 * 1000;", "public static readonly long P = -1;", "60000, and the plugin -1")]
    [InlineData("public string P { get; } = \"a\";", "public string P => \"b\";", "\"a\", and the plugin \"b\"")]
    [InlineData("public string? P = \"\";", "public string? P;", "and the plugin null")]
    [InlineData("public int P { get; } = 3;", "public int P { get; } public C() { P = 4; }", "and the plugin 4")]
    [InlineData("public int P { get; } = 3;", "private int _p = 5; public int P { get { return _p; } }", "and the plugin 5")]
    [InlineData("public int P { get; set; } = 3;", "public int P { get; set => field = value + 0; }", "and the plugin 0")]
    [InlineData("public System.TimeSpan P = System.TimeSpan.MaxValue;", "public System.TimeSpan P;", "System.TimeSpan.MaxValue")]
    [InlineData("public virtual string P => \"shop\";", "public virtual string P => \"\";", "\"shop\", and the plugin \"\"")]
    [InlineData(
        "public C() : base(\"a\", 3) { }",
        "public C() : base(\"a\") { }",
        "passes 3 as 'tries' to Job's constructor, and the plugin 1"
    )]
    [InlineData("public C() : base(\"a\") { }", "", "and the plugin does not")]
    [InlineData("public C() : base(\"a\") { }", "public C() : this(\"b\") { } private C(string name) : base(name) { }", "the plugin \"b\"")]
    [InlineData("public class N() : Job(\"a\");", "public class N() : Job(\"b\");", "the plugin \"b\"")]
    [InlineData("public class N<T> { public int P { get; } = 1; }", "public class N<T> { public int P { get; } = 2; }", "the plugin 2")]
    [InlineData("public record N { public int P { get; init; } = 1; }", "public record N { public int P { get; init; } }", "IOC3107")]
    public Task Another_value_is_a_warning(string declared, string found, string mention) =>
        AssertAsync(declared, found, "warning", mention);

    [Theory]
    [InlineData(
        "public string A = null!, B = \"\", D = string.Empty; public int E = default;",
        "public string A = \"a\", B = \"b\", D = \"d\"; public int E = 1;"
    )]
    [InlineData("public string P => \"stub\"; public virtual int Q => 0;", "public string P => \"real\"; public virtual int Q => 1;")]
    [InlineData("public C() : base(null!, 0) { }", "public C() : base(\"a\", 2) { }")]
    [InlineData("public int P { get; set; }", "public int P { get; set; } = 3;")]
    [InlineData("public int P = 0; public string? Q = null;", "public int P; public string? Q;")]
    [InlineData(
        "public double A = 3; public int? B = 2; public decimal D = 1.5m; public uint E = uint.MaxValue; public char F = 'x'; public float G = 0.1f;",
        "public double A = 3.0; public int? B = 1 + 1; public decimal D = 1.50m; public uint E = ~0u; public char F = 'x'; public float G = 0.1f;"
    )]
    [InlineData("public ulong A = 4000000000; public long B = 4000000000;", "public ulong A = 4000000000; public long B = 4000000000;")]
    [InlineData("public int P { get; set; } = 3;", "public int P { get; set; } public C() { P = 3; }")]
    [InlineData("public int P { get; set; } = 3;", "public int P { get; set; } = int.Parse(\"3\");")]
    [InlineData("public int P { get; set; } = 3;", "public int P { get; set; } public C() => Reset(); private void Reset() => P = 3;")]
    [InlineData("public int P { get; set; } = 3;", "public int P { get; set; } public C() => Fill(this);")]
    [InlineData("public int P = 3;", "public int P; public C() { P = System.Environment.Is64BitProcess ? 3 : 4; }")]
    [InlineData("public int P { get; } = 3;", "private int? _p; public int P => _p ?? 3;")]
    [InlineData("public C() : base(\"a\") { }", "public C() : this(\"a\") { } private C(string name) : base(name) { }")]
    [InlineData("public C() : base(\"a\") { }", "public C() : base(\"A\".ToLowerInvariant()) { }")]
    [InlineData(
        "public class N { public int P { get; } = 3; }",
        "public partial class N { public partial int P { get; } public partial int P => 3; }"
    )]
    public Task A_placeholder_or_a_value_that_may_be_the_same_is_silent(string declared, string found) =>
        AssertAsync(declared, found, "ok", "");

    [Fact]
    public async Task A_forwarded_type_whose_code_is_not_at_hand_is_silent()
    {
        const string Type = "public class C { public static int P = 3; }";
        var library = Compiler.Create("Library", Type).ToImage(referenceOnly: true);

        Assert.Empty(
            await new Motherboard(Type).CheckAsync("[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(C))]", library)
        );
    }

    [Fact]
    public void A_contract_changes_with_a_value_but_not_with_comments_or_lines()
    {
        var contract = new Motherboard("public class C { public int P = 6; }").Contract;

        Assert.Equal(contract, new Motherboard("// Moved.\n\npublic class C\n{\n    public int P = /* twice */ 2 * 3;\n}").Contract);
        Assert.NotEqual(contract, new Motherboard("public class C { public int P = 7; }").Contract);
    }

    [Fact]
    public void A_contract_holds_no_value_of_the_environment()
    {
        const string Env = "internal static class Env { public static class Server { public const string Host = \"db.internal\"; } }";

        var board = new Motherboard("public class C { public string A = Env.Server.Host + \":1\", B = \"plain text\"; }", Env);

        var text = System.Text.Encoding.UTF8.GetString(board.Contract);
        Assert.Contains("plain text", text);
        Assert.DoesNotContain("db.internal", text);
    }

    private static Task AssertAsync(string declared, string found, string verdict, string mention) =>
        ContractCaseTests.AssertVerdictAsync(
            new Motherboard($"public class C : Job {{ {declared} }}", Shared),
            $"public class C : Job {{ {found} }}",
            verdict,
            mention
        );
}
