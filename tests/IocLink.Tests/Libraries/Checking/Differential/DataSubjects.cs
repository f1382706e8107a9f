namespace IocLink.Tests.Libraries.Checking.Differential;

/// <summary>Subjects whose storage and constants callers compile in.</summary>
internal static class DataSubjects
{
    public static readonly Subject Structs = new(
        """
        public struct S { public int X; public int Next() => ++X; public readonly int Peek() => X; /*S*/ }
        public struct Empty { /*Empty*/ }
        public struct Box<T> { private object _state; public int Size => 1; /*Box*/ }
        [InlineArray(2)] public struct Pair { private int _item; }
        """,
        """
        S: private int _calls; public int Count() => ++_calls;
        S: private string? _note;
        S: public long Y;
        S: public S() { X = 5; }
        S: public S(int x = 6) { X = x; }
        S: public override string ToString() => "s" + X++;
        S: public int P { get; set; }
        Empty: private int _n; public int Next() => ++_n;
        Empty: public int N { get; set; }
        Box: private T _value;
        Box: private T[] _values;
        Box: private KeyValuePair<int, T> _entry;
        """,
        """
        var s = new S(); s.Next(); return s.Peek() + " " + s;
        var text = ""; for (var i = 0; i < 2; i++) { S s; s.X = 0; text += s.Next(); } return text;
        var text = ""; for (var i = 0; i < 2; i++) { Empty e; text += e.Next(); } return text;
        class D { public readonly S Held; } ## var d = new D(); d.Held.Next(); d.Held.ToString(); return d.Held.Peek() + d.Held.X;
        Span<S> many = stackalloc S[2]; many.Clear(); return many[1].Next();
        unsafe { return sizeof(S) + " " + sizeof(Pair); }
        struct D { public Box<D> Next; } ## return new D().Next.Size;
        var pair = new Pair(); pair[0] = 1; pair[1]--; return $"{pair[0]} {pair[1]}";
        """
    );

    public static readonly Subject Values = new(
        """
        public enum Level { Low = 1, High = 2 }
        public class Rows : List<(int Min, int Max)> { public Rows() => Add((1, 9)); }
        public record Tag(string Name, int Size = 1) { /*Tag*/ }
        public delegate int Change(int value = 1);
        public class C
        {
            public const decimal Fee = 1.5m; public const double Zero = 0.0; public static readonly int Start = 2;
            public int Total { get; set; } public int Seed { get; init; } public event Action? Changed; public void Raise() => Changed?.Invoke();
            public string Show(decimal fee = 1.5m, double zero = 0.0, Level level = Level.Low) => $"{fee} {zero} {level}";
            public (int Min, int Max) Bounds() => (1, 9); public int Less(int left, int right) => left - right;
            public int Peek(in int value) => value; public void Fill(out int value) => value = 8; /*C*/
        }
        """,
        """
        Tag: public sealed override string ToString() => "tag";
        Tag: public void Deconstruct(out string name) => name = "one";
        Tag: public Tag(string name) : this(name, 7) { }
        C: public required int Must;
        C: public string Who([CallerMemberName] string name = "") => name;
        """,
        """
        return $"{C.Fee} {1 / C.Zero} {C.Start} {(int)Level.High} {Level.Low}";
        return new C().Show() + new C().Less(right: 1, left: 5);
        return new Rows()[0].Min + " " + new C().Bounds().Max;
        var c = new C { Total = 1, Seed = 2 }; c.Changed += () => c.Total++; c.Raise(); c.Fill(out var n); return c.Total + c.Seed + c.Peek(n);
        var (name, size) = new Tag("a") with { Name = "b" }; return name + size + (new Tag("a") == new Tag("a"));
        record D() : Tag("d"); ## return new D().ToString();
        Change twice = value => value * 2; return twice();
        return new C().Who();
        """
    );
}
