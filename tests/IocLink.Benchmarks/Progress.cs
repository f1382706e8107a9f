using System.Diagnostics;

namespace IocLink.Benchmarks;

/// <summary>Goes to the error stream, so that the output is the report alone.</summary>
internal static class Progress
{
    private static readonly Stopwatch Clock = Stopwatch.StartNew();

    public static void Say(string text) => Console.Error.WriteLine($@"[{Clock.Elapsed:hh\:mm\:ss}] {text}");
}
