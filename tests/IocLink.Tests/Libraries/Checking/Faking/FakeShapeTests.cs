using System.Text.RegularExpressions;
using IocLink.Tests.Hosts.CodeFixes;
using IocLink.Tests.Libraries.Checking.Differential;
using IocLink.Tests.Libraries.Linking;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Checking.Faking;

/// <summary>The fake of any contract compiles without a warning, and the checker finds nothing in it.</summary>
public class FakeShapeTests
{
    private const string Awkward = """
        namespace @event.Plug;
        public class Names
        {
            public extern int @class(int instance, int call); public extern int New { get; set; } public extern int NamesFake();
            public extern int Size { get; set; } public extern int Size_Set(); public extern int _Size(); public extern int Size_SetDelegate(out int x);
            public class Line { public extern void Go(); } public class Line<T> { public extern void Go(); } public extern void LineFake();
            public extern void M(); public extern void M<T>(); public extern void M<T, U>(); public extern void M(int x); public extern void M(ref int x);
            public extern void M(System.Timers.Timer x); public extern void M(System.Threading.Timer x); public extern void M(int? x, int[,] y, (int A, string? B) z);
            public override extern string ToString(); public override extern bool Equals(object? other); public override extern int GetHashCode();
            public string Name { get; set; } = ""; public string _name = "";
        }
        public abstract class Hidden
        {
            protected class Secret { public extern Secret(); protected extern Secret Twin(); }
            protected enum Level { Low } protected delegate void Hook(Level level);
            protected extern Secret Make<T>(List<Secret> all) where T : Secret; protected abstract Level Rank { get; } protected event Hook? Hooked;
            public abstract event Action? Rang; public virtual extern T? Find<T>(T? seed); public virtual extern T? Class<T>(T? seed) where T : class;
            internal Hidden(int services) { }
        }
        public sealed class Heir : Hidden, IMine, IEnumerable<int>
        {
            private Heir() : base(1) { }
            protected override Level Rank => default; public override event Action? Rang;
            public override extern T? Find<T>(T? seed) where T : default; public override extern T? Class<T>(T? seed) where T : class;
            void IMine.Go() { } public void Dispose() { } public extern IEnumerator<int> GetEnumerator(); IEnumerator IEnumerable.GetEnumerator() => null!;
        }
        internal interface IMine : IDisposable { void Go(); }
        public interface IOpen<in TIn, out TOut> { static extern IOpen<TIn, TOut> Make(); TOut Map(TIn value) => throw null!; int Size { get; } class_ Other { get; } }
        public interface IStatic<T> where T : IStatic<T> { static abstract T Zero { get; } static virtual T One => throw null!; int Rank() => throw null!; static int Count { get; set; } }
        public class class_ { public static extern int Of(IStatic<Number> number); }
        public struct Number : IStatic<Number>
        {
            private Part _part; private readonly object _state; private struct Part { public int X; }
            public extern Number(int size); public int Size { get; } public int Weight { get; set; } public event Action? Changed;
            static Number IStatic<Number>.Zero => default; public readonly extern int Read(); public extern void operator +=(int more);
            public static extern implicit operator int(Number n); public static extern implicit operator long(Number n); public static extern explicit operator Number(int n);
            public static extern Number operator >>>(Number n, int by); public static extern bool operator true(Number n); public static extern bool operator false(Number n);
            [UnscopedRef] public extern ref int Cell { get; }
        }
        public readonly struct Frozen { public extern Frozen(string name); public string Name { get; } public int Age { get; init; } public extern int this[int at] { get; set; } }
        [StructLayout(LayoutKind.Explicit)] public struct Overlay { [field: FieldOffset(0)] public int Low { get; set; } [FieldOffset(0)] public long All; }
        public ref struct Reader : IDisposable
        {
            public extern Reader(ReadOnlySpan<char> text, scoped Span<int> marks, out int count); public ReadOnlySpan<char> Text { get; set; }
            public extern Span<int> Take(scoped Span<int> scratch, Span<int> kept); public extern bool Next(ref Span<char> rest); public extern void Dispose();
        }
        public static class Calls
        {
            public static extern dynamic Echo(dynamic value); public static extern ref readonly int Pick(ref readonly int a, in int b, scoped ref int c);
            public static extern Span<T> Fill<T>(params ReadOnlySpan<T> items); public static extern T Pass<T>(T value) where T : allows ref struct;
            public static extern void Typed(TypedReference reference); [DoesNotReturn] public static extern void Fail();
            public static extern bool Try<T>([NotNullWhen(true)] string? key, [MaybeNullWhen(false)] out T value);
            public static extern int Many(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l, int m, int n, int o, int p, int q);
            [Obsolete("old")] public static extern void Old(); [Experimental("X1")] public static extern void Trial(); [Conditional("DEBUG")] public static extern void Trace();
            public static extern Task<int> Later(CancellationToken token = default); public static extern IAsyncEnumerable<int> Stream();
            [AllowNull] public static extern string Label { get; set; } public static extern event Func<int, Task> Asked;
            extension(string) { public static extern string Made(); public static extern string operator *(string text, int times); }
            extension(ref Number number) { public extern void Bump(); public extern int Level { get; set; } }
            extension<T>(IEnumerable<T> items) where T : class { public extern U Fold<U>(U seed); public extern int Level { get; } }
        }
        public class Needs { [SetsRequiredMembers] public extern Needs(string name); public extern Needs(); public required string Name { get; init; } }
        public class MoreNeeds : Needs { [SetsRequiredMembers] public MoreNeeds(string name) : base(name) { } public MoreNeeds(int age) { } }
        public class Guarded { protected extern Guarded(int size = 1); } public class Keyed { protected extern Keyed(string key); }
        public class Wrapped : StreamReader { internal Wrapped() : base(Stream.Null) { } } public class Rewrapped : Wrapped { public Rewrapped() { } }
        public record Ticket(string Code) { public Ticket(int number) : this("n") { } protected Ticket(Ticket other) { Code = ""; } public extern bool IsValid(); }
        public sealed record Season(string Code, int Months) : Ticket(Code) { public override extern string ToString(); }
        public record struct Point(int X, int Y) { public extern double Length(); }
        """;

    private static readonly CaseFile Contracts = new("contracts.jsonl");
    private static readonly CaseFile CallerCode = new("caller-code.jsonl");
    private static readonly CaseFile Divergences = new("divergences.jsonl");

    public static TheoryData<string> ContractIds => Contracts.Ids;

    public static TheoryData<string> CallerCodeIds => CallerCode.Ids;

    public static TheoryData<string> DivergenceIds => Divergences.Ids;

    [Theory]
    [MemberData(nameof(ContractIds))]
    public void Each_contract_of_the_cases(string id) => AssertFakes(Contracts[id].Text("contract"), Contracts[id].Text("shared") ?? "");

    [Theory]
    [MemberData(nameof(CallerCodeIds))]
    public void Each_contract_of_the_caller_code_cases(string id)
    {
        var contract = Regex.Replace(CallerCode[id].Text("source"), @"«([^|]*)\|[^»]*»", "$1");

        AssertFakes(BothWays.Usings + contract, BothWays.Usings + CallerCode[id].Text("base"));
    }

    [Theory]
    [MemberData(nameof(DivergenceIds))]
    public void Each_contract_of_the_divergences(string id) =>
        AssertFakes(BothWays.Usings + Divergences[id].Text("contract"), BothWays.Usings + Divergences[id].Text("base"));

    [Fact]
    public void Each_subject_of_the_differential_test() =>
        Assert.All(Subjects.All, subject => AssertFakes(BothWays.Usings + subject.Source, BothWays.Usings + subject.Shared));

    [Fact]
    public void A_contract_with_any_C_sharp() => AssertFakes(SplitTests.Everything, SplitTests.Shared);

    [Fact]
    public void A_contract_with_attributes_and_values() => AssertFakes(CodeFixTests.Marked, CodeFixTests.MarkedShared);

    [Fact]
    public void A_contract_with_awkward_names_and_members() => AssertFakes(BothWays.Usings + Awkward, "");

    private static void AssertFakes(string contract, string shared) => new FakedProject(new Motherboard(contract, shared)).AssertClean();
}
