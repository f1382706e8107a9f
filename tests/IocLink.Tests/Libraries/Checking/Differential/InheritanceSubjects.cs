namespace IocLink.Tests.Libraries.Checking.Differential;

/// <summary>Subjects in which callers derive from a type, or implement it.</summary>
internal static class InheritanceSubjects
{
    public static readonly Subject Inheritance = new(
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

    public static readonly Subject Interfaces = new(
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
}
