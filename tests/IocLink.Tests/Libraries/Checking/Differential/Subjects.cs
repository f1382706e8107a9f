namespace IocLink.Tests.Libraries.Checking.Differential;

internal static class Subjects
{
    private static readonly Subject Inheritance = new(
        """
        public class Mid : Step { /*Mid*/ }
        public class Root<T> : Step { public T Key { get; set; } = default!; /*Root*/ }
        public class C : Step { public int Own() => 1; protected virtual int Hook() => 2; public int Call() => Hook(); /*C*/ }
        public class Leaf : C { /*Leaf*/ }
        """,
        """
        C: public override string Go(int n = 1) => "c" + n;
        C: public override string Go(int n = 5) => "c" + n;
        C: public sealed override string Go(int n = 1) => "sealed";
        C: public new string Go(int n = 1) => "new";
        C: public new virtual string Go(int n = 1) => "new virtual";
        C: public string Go(long n) => "long";
        C: public string Go() => "none";
        C: public string Go(string text) => "text";
        C: public new Func<int, string> Go => n => "delegate";
        C: public override C Copy() => this;
        C: public override Step Copy() => new Step();
        C: public override string Label => "label";
        C: public sealed override string Label => "sealed";
        C: public new string Label = "field";
        C: public override string Data => "narrow";
        C: public new static int Zero => 9;
        C: public new const int Max = 9;
        C: public new class Part { public int N = 9; }
        C: public new string this[int i] => "new";
        C: public string this[long i] => "long";
        C: public new event Action? Done { add => value?.Invoke(); remove { } }
        C: protected new int Secret() => 9;
        C: public override string ToString() => "c";
        C: public new string ToString() => "new";
        C: public int Key { get; set; }
        Mid: public new string Go(int n = 1) => "mid";
        Mid: public sealed override string Label => "mid";
        Mid: public override string Go(int n = 1) => "mid";
        Leaf: public new int Own() => 9;
        Leaf: protected sealed override int Hook() => 9;
        Leaf: protected override int Hook() => 9;
        Leaf: protected new virtual int Hook() => 9;
        """,
        """
        return new C().Go() + new C().Go(2) + new Leaf().Go(n: 3);
        return new C().Go(2);
        return ((Step)new C()).Go() + new Mid().Go();
        return new C().Label + new C()[1] + new C().ToString();
        return $"{C.Zero} {C.Max} {new C.Part().N}";
        return new Leaf().Own() + " " + new Leaf().Call();
        var n = 0; new C().Done += () => n++; return n;
        static string Of<T>(T value) => typeof(T).Name; return Of(new C().Copy()) + Of(new C().Data);
        System.Linq.Expressions.Expression<Func<C, int>> e = c => c.Key + c.Own(); return e.Compile()(new C());
        class D : C { public override string Go(int n = 1) => "d"; } ## return new D().Go() + ((Step)new D()).Go() + ((C)new D()).Go();
        class D : C { public override string Go(int n = 1) => base.Go(n) + "d"; } ## return new D().Go();
        class D : C { public override Step Copy() => this; } ## return new D().Copy() is D;
        class D : C { public override string Label => "d"; public override object Data => 1; } ## return ((Step)new D()).Label;
        class D : C { public int Peek() => Secret(); } ## return new D().Peek();
        class D : Leaf { protected override int Hook() => 7; } ## return new D().Call();
        """,
        """
        public class Step
        {
            public const int Max = 1; public static int Zero => 0; public class Part { public int N = 1; }
            public virtual string Go(int n = 1) => "step" + n; public virtual Step Copy() => this;
            public virtual string Label => "step"; public virtual object Data => "data"; public string this[int i] => "item";
            public event Action? Done { add { } remove { } } protected int Secret() => 1;
        }
        """
    );

    private static readonly Subject Overloads = new(
        "public class C { public string Made = \"\"; public C(object seed, int size = 0) => Made = \"object\"; public string M(long n) => \"long\"; /*C*/ }",
        """
        C: public string M(int n) => "int";
        C: public string M(byte n) => "byte";
        C: public string M(int? n) => "int?";
        C: public string M(in long n) => "in";
        C: public string M(double n) => "double";
        C: public string M(object n) => "object";
        C: public string M(string n) => "string";
        C: public string M(string n, int m = 0) => "string, default";
        C: public string M(ReadOnlySpan<char> n) => "chars";
        C: public string M(ReadOnlySpan<int> n) => "span";
        C: public string M(IEnumerable<int> n) => "sequence";
        C: public string M(List<int> n) => "list";
        C: public string M(IComparable n) => "comparable";
        C: public string M(params int[] n) => "params";
        C: public string M(params object[] n) => "params object";
        C: public string M(int n, params int[] m) => "one and params";
        C: public string M(params ReadOnlySpan<long> n) => "params span";
        C: public string M<T>(T n) => "T";
        C: public string M<T>(IEnumerable<T> n) => "sequence of T";
        C: public string M<T>(T[] n) => "array of T";
        C: public string M<T>(T n, T m) where T : struct => "two T";
        C: public string M(long n, long m) => "two";
        C: public string M() => "none";
        C: public string M(Action n) => "action";
        C: public string M(Func<int> n) => "func";
        C: public string M(FormattableString n) => "formattable";
        C: public string M(DefaultInterpolatedStringHandler n) => "handler";
        C: public static string M(short n) => "static short";
        C: [OverloadResolutionPriority(1)] public string M(decimal n) => "priority";
        C: public C(string seed) => Made = "string";
        C: public C(object seed) => Made = "one";
        C: public C() => Made = "none";
        """,
        """
        return new C("").Made + new C(1).Made;
        return new C(0, 0).M();
        return new C(0, 0).M(1);
        return new C(0, 0).M(1L);
        return new C(0, 0).M((byte)1);
        return new C(0, 0).M((short)1);
        return new C(0, 0).M(1.5f);
        return new C(0, 0).M(1, 2);
        return new C(0, 0).M(1L, 2L);
        return new C(0, 0).M("a");
        return new C(0, 0).M("a", 1);
        return new C(0, 0).M($"a{1}");
        return new C(0, 0).M(new object());
        return new C(0, 0).M(new[] { 1 });
        return new C(0, 0).M(new[] { "a" });
        return new C(0, 0).M(new List<int>());
        return new C(0, 0).M([1, 2]);
        return new C(0, 0).M(() => "a".GetHashCode(StringComparison.Ordinal));
        int? n = 1; return new C(0, 0).M(n);
        """
    );

    private static readonly Subject Operators = new(
        """
        public class C
        {
            public string Text = ""; public override string ToString() => Text;
            public static C operator +(C a, C b) => new() { Text = "plus" }; public static C operator -(C a) => new() { Text = "minus" }; /*C*/
        }
        """,
        """
        C: public static C operator checked +(C a, C b) => new() { Text = "checked" };
        C: public static C operator checked -(C a) => new() { Text = "checked" };
        C: public static C operator +(C a, long b) => new() { Text = "long" };
        C: public static C operator +(C a, int b) => new() { Text = "int" };
        C: public static C operator +(C a, string b) => new() { Text = "string" };
        C: public static C operator *(C a, C b) => new() { Text = "times" };
        C: public static C operator <<(C a, int b) => new() { Text = "shift" };
        C: public static C operator ++(C a) => new() { Text = "next" };
        C: public void operator +=(C b) => Text = "in place";
        C: public void operator +=(int b) => Text = "int in place";
        C: public void operator +=(C b) => Text = "in place"; public void operator checked +=(C b) => Text = "checked in place";
        C: public void operator *=(C b) => Text = "in place";
        C: public void operator <<=(int b) => Text = "in place";
        C: public void operator ++() => Text = "in place";
        C: public static implicit operator int(C a) => 3;
        C: public static explicit operator long(C a) => 4;
        C: public static explicit operator long(C a) => 4; public static explicit operator checked long(C a) => 5;
        C: public static implicit operator C(int n) => new() { Text = "from int" };
        C: public static implicit operator C(long n) => new() { Text = "from long" };
        C: public static implicit operator bool(C a) => false;
        C: public static bool operator true(C a) => true; public static bool operator false(C a) => false;
        C: public static bool operator ==(C a, C b) => true; public static bool operator !=(C a, C b) => false;
        C: public static bool operator ==(C a, object b) => true; public static bool operator !=(C a, object b) => false;
        C: public static bool operator <(C a, C b) => true; public static bool operator >(C a, C b) => true;
        """,
        """
        return new C() + new C();
        return checked(new C() + new C()).Text + checked(-new C()).Text;
        return new C() + 1;
        return new C() + "a";
        return new C() * new C();
        return new C() << 1;
        var c = new C(); c += c; return c;
        var c = new C(); c += 1; return c;
        var c = new C(); checked { c += c; } return c;
        var c = new C(); c *= c; return c;
        var c = new C(); c <<= 1; return c;
        var c = new C(); c++; return c;
        return (long)new C() + checked((long)new C());
        C c = 1; return c;
        return new C() ? 1 : 0;
        return new C() == new C();
        return new C() < new C();
        """
    );

    private static readonly Subject Patterns = new(
        """
        public partial class C /*CBases*/ { public static string Log = ""; public int A = 1, B = 2; public E GetEnumerator() => new(); public string this[int i] => "int" + i; /*C*/ }
        public partial struct E /*EBases*/ { private int _i; public bool MoveNext() => _i++ < 2; public int Current => _i; /*E*/ }
        public class W : INotifyCompletion /*WBases*/
        {
            private string _how = ""; public W GetAwaiter() => this; public bool IsCompleted => false; public string GetResult() => _how;
            public void OnCompleted(Action next) { _how = "safe"; next(); } public void UnsafeOnCompleted(Action next) { _how = "unsafe"; next(); }
        }
        public static class X { /*X*/ }
        """,
        """
        EBases: : IDisposable { void IDisposable.Dispose() => C.Log += "disposed"; } public partial struct E
        E: public void Dispose() => C.Log += "pattern";
        E: public ValueTask<bool> MoveNextAsync() => new(MoveNext());
        E: public ValueTask DisposeAsync() { C.Log += "async"; return default; }
        WBases: , ICriticalNotifyCompletion
        CBases: : IEnumerable { IEnumerator IEnumerable.GetEnumerator() { yield return 7; } } public partial class C
        CBases: : IAsyncDisposable { ValueTask IAsyncDisposable.DisposeAsync() { Log += "interface"; return default; } } public partial class C
        C: public ValueTask DisposeAsync() { Log += "pattern"; return default; }
        C: public E GetAsyncEnumerator() => new();
        C: public int Count => 3;
        C: public int Length => 5;
        C: public string this[Index i] => "index";
        C: public string this[Range r] => "range";
        C: public string Slice(int start, int length) => $"slice {start} {length}";
        C: public void Add(object item) => Log += "object";
        C: public void Add(int item) => Log += "int";
        C: public void Deconstruct(out int a, out int b) => a = b = 1;
        C: public ref int GetPinnableReference() => ref A;
        C: public TaskAwaiter<int> GetAwaiter() => Task.FromResult(1).GetAwaiter();
        C: public string Select(Func<int, int> map) => "own";
        X: public static void Add(this C c, long item) => C.Log += "extension";
        X: public static void Deconstruct(this C c, out int a, out int b) => a = b = 2;
        X: public static ref int GetPinnableReference(this C c) => ref c.B;
        X: public static TaskAwaiter<int> GetAwaiter(this C c) => Task.FromResult(2).GetAwaiter();
        X: public static string Select<T>(this C c, Func<int, T> map) => "extension";
        """,
        """
        C.Log = ""; foreach (var n in new C()) { C.Log += n; } return C.Log;
        C.Log = ""; _ = new C { 1 }; return C.Log;
        C.Log = ""; C c = [1]; return C.Log;
        return new C()[^1];
        return new C()[1..];
        return new C() is [_, _, "int2"];
        var (a, b) = new C(); return a + b;
        unsafe { fixed (int* p = new C()) { return *p; } }
        return from n in new C() select n + 1;
        async Task<object> Go() => await new W(); return Go().Result;
        async Task<object> Go() => await new C(); return Go().Result;
        async Task<object> Go() { C.Log = ""; await foreach (var n in new C()) { C.Log += n; } return C.Log; } return Go().Result;
        async Task<object> Go() { C.Log = ""; await using (new C()) { } return C.Log; } return Go().Result;
        """
    );

    private static readonly Subject Interfaces = new(
        """
        public interface I /*IBases*/ { string Go(); string M() => "i"; /*I*/ }
        public interface IA : I { /*IA*/ }
        public interface IB : I { /*IB*/ }
        public interface IC : IA, IB { /*IC*/ }
        public static class R { public static string Of(I i) => i.M(); }
        """,
        """
        I: string Name => "default";
        I: void Extra();
        I: static virtual int Make() => 1;
        I: sealed string Fixed() => "fixed";
        IBases: : IShared
        IA: string I.M() => "a";
        IA: string I.Go() => "a";
        IA: abstract string I.M();
        IA: new string M() => "new";
        IA: string M(int n = 0) => "overload";
        IB: string I.M() => "b";
        IB: string I.Go() => "b";
        IC: string I.M() => "c";
        IC: string I.Go() => "c";
        """,
        """
        class D : I { public string Go() => "d"; } ## return R.Of(new D()) + ((I)new D()).Go();
        class D : I { public string Go() => "d"; public string M() => "mine"; } ## return R.Of(new D());
        class D : IA { public string Go() => "d"; } ## return ((IA)new D()).M();
        class D : IA { public string Go() => "d"; public string M() => "mine"; } ## return ((IA)new D()).M() + R.Of(new D());
        class D : IA, IB { public string Go() => "d"; } ## return R.Of(new D());
        class D : IA, IB { } ## return ((I)new D()).Go();
        class D : IC { } ## return ((I)new D()).Go() + R.Of(new D());
        struct D : IC { string I.Go() => "d"; } ## return R.Of(new D());
        class D : I { public string Go() => "d"; public string Name => "mine"; } ## return ((I)new D()).Name;
        """,
        "public interface IShared { string Shared() => \"shared\"; }"
    );

    private static readonly Subject Structs = new(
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

    private static readonly Subject Values = new(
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

    public static IReadOnlyList<Subject> All { get; } = [Inheritance, Overloads, Operators, Patterns, Interfaces, Structs, Values];
}
