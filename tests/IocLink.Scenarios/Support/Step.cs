using System.Runtime.ExceptionServices;

namespace IocLink.Scenarios.Support;

/// <summary>
/// Builds are slow, so tests share them. A class fixture's constructor goes through its edits and builds once, keeps what each
/// step gave, and disposes of its solution. The tests only read, and so run in any order.
/// </summary>
internal static class Step
{
    /// <summary>Runs a step now.</summary>
    public static Step<T> Run<T>(Func<T> step) => new(step);

    /// <summary>Runs a step now, and waits for its end.</summary>
    public static Step<T> Run<T>(Func<Task<T>> step) => new(() => Task.Run(step).GetAwaiter().GetResult());
}

/// <summary>What a step gave or threw. A step that threw fails only the tests that read it.</summary>
public sealed class Step<T>
{
    private readonly T _result;
    private readonly ExceptionDispatchInfo _failure;

    internal Step(Func<T> step)
    {
        try
        {
            _result = step();
        }
        catch (Exception exception)
        {
            _failure = ExceptionDispatchInfo.Capture(exception);
        }
    }

    public T Result
    {
        get
        {
            _failure?.Throw();
            return _result;
        }
    }

    /// <summary>Runs a step that needs this one. If this one threw, it is not run, and has the same failure.</summary>
    public Step<TNext> Then<TNext>(Func<TNext> step) =>
        new(() =>
        {
            _failure?.Throw();
            return step();
        });
}
