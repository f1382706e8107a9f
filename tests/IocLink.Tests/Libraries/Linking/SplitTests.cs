using System.Text;
using IocLink.Linking.Metadata;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Linking;

public class SplitTests
{
    internal const string Everything = """
        using System; using System.Collections; using System.Collections.Generic; using System.Runtime.CompilerServices; using System.Runtime.InteropServices;
        using System.Threading.Tasks; using Board;
        namespace Plug;
        [Flags] public enum Mode : byte { A = 1, B = 2 }
        public delegate ref readonly T Pick<T>(in T[] items, (int Row, int Column) at) where T : unmanaged;
        [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
        public sealed class NoteAttribute(Mode mode, Type type, params object[] rest) : Attribute { public Size Size { get; set; } public Type[]? Others; }
        public interface IZero<TSelf> where TSelf : IZero<TSelf> { static abstract TSelf Zero { get; } static virtual int Rank => 0; }
        public readonly record struct Money(decimal Amount) : IZero<Money> { public static Money Zero => default; public static Money operator checked +(Money a, Money b) => a; public static Money operator +(Money a, Money b) => a; }
        public abstract record Shape(string Name);
        public sealed record Circle(double Radius) : Shape("circle");
        [InlineArray(4)] public struct Four<T> { private T _first; }
        public ref struct Cursor { public ref int Current; public Span<byte> Bytes; }
        [StructLayout(LayoutKind.Explicit, Size = 8)] public unsafe struct Raw { [FieldOffset(0)] public fixed byte Bytes[8]; [FieldOffset(4)] public int High; }
        [Note(Mode.A | Mode.B, typeof(Dictionary<Order, Money[]>), 1, "two", Size.Large, typeof(Order), Size = Size.Small, Others = [typeof(List<>), typeof(Cart<int>.Line<Order>)])]
        public class Cart<T> : Widget, IEnumerable<T>, IComparer<Order> where T : notnull
        {
            public const Size Default = Size.Large; public const Mode Own = Mode.B; public const decimal Rate = 1.5m; public const string? Nothing = null;
            public volatile int Version; public int[,] Grid = null!; public dynamic? Bag; public nint Handle;
            public required string Owner { get; init; }
            public event EventHandler<Line<T>>? Changed;
            public T this[Index index, string key = "k"] { get => default!; protected set { } }
            public override Cart<T> Clone() => this;
            public async Task<Line<U>> AddAsync<U>(U item, Mode mode = Mode.B, Size? size = Size.Small, decimal price = 2.5m, params IEnumerable<int> rest) where U : class?, T, new() => await Task.FromResult(new Line<U>());
            public unsafe delegate* unmanaged[Cdecl]<int*, void> Native([MarshalAs(UnmanagedType.LPStr)] string text) => null;
            IEnumerator<T> IEnumerable<T>.GetEnumerator() => null!;
            IEnumerator IEnumerable.GetEnumerator() => null!;
            int IComparer<Order>.Compare(Order? x, Order? y) => 0;
            public class Line<U> { public (T Key, U Value) Pair; public enum Kind { One } }
            protected interface IHook { }
        }
        public static class Extras
        {
            public static int Count(this Order order) => 3;
            extension<T>(Cart<T> cart) where T : notnull { public bool IsEmpty => true; public static Cart<T> Create() => new() { Owner = "o" }; }
        }
        """;

    internal const string Shared = """
        namespace Board;
        public enum Size { Small, Large }
        public class Order { public Plug.Money Total => new(7); }
        public class Widget { public virtual Widget Clone() => this; }
        """;

    [Fact]
    public async Task A_contract_may_hold_any_C_sharp()
    {
        var board = new Motherboard(Everything, Shared);
        var user = board.User(
            """
            using System.Linq; using Board; using Plug;
            public static class Use
            {
                static T Zero<T>() where T : IZero<T> => T.Zero;
                public static string Run()
                {
                    var cart = Cart<object>.Create();
                    var four = new Four<int>(); four[3] = 9;
                    var line = cart.AddAsync(new Order(), rest: [1, 2]).Result;
                    return string.Join(",", cart.IsEmpty, cart.Clone().Owner, Cart<int>.Default, Cart<int>.Own, Cart<int>.Rate * 2 == 3, four[3], line.Pair.Value is null,
                        new Order().Count(), new Order().Total == new Money(7), Zero<Money>().Amount, (new Circle(1) with { Radius = 2 }).Name, Cart<int>.Line<int>.Kind.One);
                }
            }
            """
        );

        Assert.Empty(await board.CheckAsync(Everything));
        Assert.Equal("True,o,Large,B,True,9,True,3,True,0,circle,One", board.Run(user.ToImage(), board.Plugin(Everything).ToImage()));
    }

    [Fact]
    public void Types_in_attributes_point_at_their_new_homes()
    {
        var board = new Motherboard(Everything, Shared);

        var note = board
            .User("")
            .GetTypeByMetadataName("Plug.Cart`1")
            .GetAttributes()
            .Single(attribute => attribute.AttributeClass.Name == "NoteAttribute");

        Assert.Equal(
            "Plug.NoteAttribute(Plug.Mode.A | Plug.Mode.B, typeof(System.Collections.Generic.Dictionary<Board.Order, Plug.Money[]>), {1, \"two\", Board.Size.Large, typeof(Board.Order)}, "
                + "Others = {typeof(System.Collections.Generic.List<>), typeof(Plug.Cart<int>.Line<Board.Order>)}, Size = Board.Size.Small)",
            note.ToString()
        );
        Assert.Equal("Board", ((Microsoft.CodeAnalysis.ITypeSymbol)note.ConstructorArguments[2].Values[3].Value).ContainingAssembly.Name);
    }

    [Fact]
    public void A_contract_does_not_vary_with_the_rest_of_the_motherboard_or_with_its_own_layout()
    {
        const string Contract = "namespace Plug; public class A { public extern Board.Order M(); } public class B { }";
        var plain = new Motherboard(Contract, "namespace Board; public class Order { }");

        var busy = new Motherboard(
            "// Moved around.\nnamespace Plug; public class B { }\n/// <summary>Docs.</summary>\npublic class A { public extern Board.Order M(); internal void Own() { } }",
            "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Tests\")] namespace Board; public class First { public System.Uri? U; } public class Order { public int Id; }",
            ("other.abstract.cs", "public static class Other { public static extern void M(this Plug.A a); }")
        );

        Assert.Equal(plain.Contract, busy.Contract);
    }

    [Fact]
    public void Each_module_gets_its_own_types_and_docs()
    {
        var board = new Motherboard(
            "namespace Plug; /// <summary>About A.</summary>\npublic class A { /// <summary>About M.</summary>\npublic extern Other M(); }",
            "/// <summary>About the board.</summary>\npublic class Own { }",
            ("other.abstract.cs", "/// <summary>About Other.</summary>\npublic class Other { }"),
            ("plug.More.abstract.cs", "public class B { }")
        );

        using var contract = AssemblyImage.Read(board.Contract);
        Assert.Equal(["<Module>", "B", "Plug.A"], contract.Types.Select(type => type.FullName));
        Assert.Equal(["System.Runtime", "@other"], contract.AssemblyReferences.Select(reference => reference.Name));
        var docs = Encoding.UTF8.GetString(board.Files["@plug.xml"]);
        Assert.Equal(
            ["About A.", "About M."],
            System.Xml.Linq.XDocument.Parse(docs).Descendants("summary").Select(summary => summary.Value)
        );
    }

    [Fact]
    public void An_attribute_of_the_assembly_is_warned_about() =>
        Assert.Contains(
            "This attribute has no effect",
            Assert.Single(new Motherboard("[assembly: System.CLSCompliant(false)]").Findings).Message
        );

    [Fact]
    public void Code_in_a_record_is_told_that_plugins_must_then_write_the_record() =>
        Assert.Contains(
            "each plugin must write Rate itself",
            Assert.Single(new Motherboard("public record Rate(decimal Percent) { public decimal Factor => 1 + Percent; }").Findings).Message
        );

    [Theory]
    [InlineData("public int M() => throw null!;", false)]
    [InlineData("public int M() { throw new System.NotImplementedException(); }", false)]
    [InlineData("public void M(out int a) { a = default; }", false)]
    [InlineData("public string P { get; set; } = \"\"; public int[] Q { get; } = []; public const int N = 1 + 2;", false)]
    [InlineData("public System.Threading.Tasks.Task M(int a = 1 + 1) => System.Threading.Tasks.Task.CompletedTask;", false)]
    [InlineData("public int M(int a) => a * 2;", true)]
    [InlineData("public C() { System.Console.WriteLine(); }", true)]
    [InlineData("public int P { get { if (true) return 1; } }", true)]
    [InlineData("public static readonly int F = System.Environment.TickCount + 1;", true)]
    public void Only_real_logic_is_warned_about(string member, bool warns)
    {
        var board = new Motherboard($"public class C\n{{\n{member}\n}}");

        Assert.Equal(warns ? [("IOC1004", 3)] : [], board.Findings.Select(finding => (finding.Rule.Id, finding.Place.Line)));
    }

    [Fact]
    public void A_partial_type_cannot_cross_the_border_of_a_contract()
    {
        var board = new Motherboard("public partial class C { }", "\npublic partial class C { }");

        var finding = Assert.Single(board.Findings);
        Assert.Equal(("IOC1005", "Board.cs", 2), (finding.Rule.Id, finding.Place.File, finding.Place.Line));
    }
}
