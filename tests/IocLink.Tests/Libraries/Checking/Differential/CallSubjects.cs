namespace IocLink.Tests.Libraries.Checking.Differential;

/// <summary>Subjects in which the compiler chooses among members.</summary>
internal static class CallSubjects
{
    public static readonly Subject Overloads = new(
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

    public static readonly Subject Operators = new(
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

    public static readonly Subject Patterns = new(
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
}
