using System.Text.RegularExpressions;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>Holds the checker against the runtime: whatever it accepts must load, run, and give the same result.</summary>
public class MutationTests
{
    private const int MutantsPerSeed = 60;

    private const string Source = """
        using System; using System.Collections.Generic;
        namespace Plug;
        public enum Level : int { Low = 1, High = 2 }
        public delegate int Transform(int value);
        public interface IShape<out T> { T Area(); int Sides() => 4; /*interface*/ }
        public struct Point { public int X; public readonly int Twice() => X * 2; /*struct*/ }
        public sealed record Tag(string Name);
        public abstract class Animal { protected Animal() { } public abstract int Legs(); protected virtual int Age() => 3; public int Describe() => Legs() + Age(); /*class*/ }
        public class Box<T> { public T Item = default!; public virtual U Map<U>(Func<T, U> map) where U : struct => map(Item); public class Lid { public int Size = 5; } /*class*/ }
        public class Counter
        {
            public const int Limit = 7;
            public static readonly int Start = 2;
            public int Hits;
            public int Total { get; set; }
            public int Seed { get; init; }
            public int this[int index] => index + 1;
            public event Action? Changed;
            public void Raise() => Changed?.Invoke();
            public static int Add(int left, int right = 10) => left - right;
            public int Peek(in int value) => value;
            public void Fill(out int value) { value = 8; }
            public static implicit operator int(Counter counter) => counter.Hits;
            /*class*/
        }
        public static class Extensions { public static int Half(this int value) => value / 2; }
        """;

    private const string Consumer = """
        using Plug;
        class Dog : Animal { public override int Legs() => 4; protected override int Age() => base.Age() + 1; }
        class Square : IShape<string> { public string Area() => "a"; }
        class Crate : Box<int> { public override U Map<U>(System.Func<int, U> map) => map(9); }
        public static class Use
        {
            public static string Run()
            {
                var raised = 0;
                var counter = new Counter { Hits = 1, Total = 2, Seed = 3 };
                counter.Changed += () => raised++;
                counter.Raise();
                counter.Fill(out var filled);
                Transform transform = value => value + 1;
                IShape<object> shape = new Square();
                Box<int> box = new Crate { Item = 1 };
                System.Span<Point> points = stackalloc Point[1];
                points[0] = new Point { X = 2 };
                return string.Join(",", Level.High, transform(1), shape.Area(), shape.Sides(), points[0].Twice(), new Tag("t") with { Name = "u" }, new Dog().Describe(),
                    box.Map(n => n), new Box<int>.Lid().Size, Counter.Limit, Counter.Start, counter.Hits, counter.Total, counter.Seed, counter[1], raised,
                    Counter.Add(1), counter.Peek(5), filled, (int)counter, 8.Half());
            }
        }
        """;

    // None of these changes what a body computes, so a different result can only come from the link.
    private static readonly (string Pattern, string[] Replacements)[] Mutations =
    [
        (
            @"\bpublic\b",
            [
                "internal",
                "protected",
                "private",
                "public static",
                "public virtual",
                "public sealed",
                "public abstract",
                "public readonly",
                "public required",
                "public volatile",
                "public ref",
                "public partial",
            ]
        ),
        (@"\bprotected\b", ["public", "private", "protected internal", "private protected"]),
        (@"\b(static|virtual|sealed|readonly|abstract|this|event|in|out) ", [""]),
        (@"\bint\b", ["long", "System.Int32", "short", "object", "int?"]),
        (@"\b(class|struct|record)\b", ["class", "struct", "record", "record struct"]),
        (@"\b(set|init);", ["set;", "init;", "private set;", ""]),
        (@"\b(const|static readonly)\b", ["const", "static readonly", "static"]),
        (@"\b(in|out)\b", ["ref", "in", "ref readonly", "scoped in"]),
        (@"\bimplicit\b", ["explicit"]),
        (@"where U : struct", ["", "where U : unmanaged", "where U : new()", "where U : struct, IDisposable"]),
        (@"Box<T> ", ["Box<T> where T : class ", "Box<T> where T : new() ", "Box<T> : List<T> "]),
        (@" => [34];", [";"]),
        (@"Low = 1, High = 2", ["High = 2, Low = 1", "Low, High", "Low = 1, High = 2, Max = 3"]),
        (@"Hits;", ["Hits { get; set; }"]),
        (@"\b(Raise|Describe|Lid|Twice|Sides|Half)\b", ["Renamed"]),
        (@"\(\) =>", ["(int extra = 0) =>"]),
        (
            @"/\*class\*/",
            [
                "public int Extra() => 1;",
                "public abstract void Extra();",
                "public required int Extra;",
                "private string? _note;",
                "public override int GetHashCode() => 1;",
            ]
        ),
        (@"/\*interface\*/", ["void Extra();", "void Extra() { }", "static abstract void Extra();", "static void Extra() { }"]),
        (@"/\*struct\*/", ["private long _more;", "private string? _note;", "public Point(int x) { X = x; }"]),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task A_mutant_that_the_checker_accepts_behaves_like_the_original(int seed)
    {
        var board = new Motherboard(Source);
        var user = board.User(Consumer).ToImage();
        var expected = board.Run(user, board.Plugin(Source).ToImage());
        var random = new Random(seed);
        var (accepted, rejected) = (0, 0);
        while (accepted + rejected < MutantsPerSeed)
        {
            var mutant = Enumerable.Range(0, random.Next(1, 3)).Aggregate(Source, (source, _) => Mutate(source, random));
            if (mutant == Source || board.Plugin(mutant).Errors().Any())
            {
                continue;
            }

            if ((await board.CheckAsync(mutant)).Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            {
                rejected++;
                continue;
            }

            accepted++;
            string actual = null;
            var failure = Record.Exception(() => actual = board.Run(user, board.Plugin(mutant).ToImage()));
            Assert.True(expected == actual, $"Accepted, but gave {actual ?? failure?.Message}:\n{mutant}");
        }

        Assert.InRange(accepted, MutantsPerSeed / 10, MutantsPerSeed * 9 / 10);
    }

    private static string Mutate(string source, Random random)
    {
        var (pattern, replacements) = Mutations[random.Next(Mutations.Length)];
        var matches = Regex.Matches(source, pattern);
        if (matches.Count == 0)
        {
            return source;
        }

        var match = matches[random.Next(matches.Count)];
        return source.Remove(match.Index, match.Length).Insert(match.Index, replacements[random.Next(replacements.Length)]);
    }
}
