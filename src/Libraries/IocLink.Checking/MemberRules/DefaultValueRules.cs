using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>An omitted argument is filled in by the caller's compiler, from the contract.</summary>
internal static class DefaultValueRules
{
    private static readonly string[] CallerInformation =
    [
        "CallerMemberName",
        "CallerFilePath",
        "CallerLineNumber",
        "CallerArgumentExpression",
    ];

    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        foreach (var parameter in declared.Parameters)
        {
            var other = found.Parameters[parameter.Ordinal];
            if (Problem(parameter, other) is { } advice)
            {
                pair.Report(Rules.DifferentValue, declared, found, advice);
            }
            else if (Constants.AreEqualButDistinct(DefaultOf(parameter), DefaultOf(other)))
            {
                var difference = Constants.Difference(DefaultOf(parameter)!, DefaultOf(other)!);
                pair.Report(
                    Rules.DifferentCallerCode,
                    declared,
                    found,
                    $"Callers pass the declared default of '{parameter.Name}'. {difference}"
                );
            }
        }
    }

    /// <summary>Whether a call that omits the argument passes another value to each of the two.</summary>
    public static bool Differ(IParameterSymbol first, IParameterSymbol second) =>
        Problem(first, second) is not null || Constants.AreEqualButDistinct(DefaultOf(first), DefaultOf(second));

    private static string? Problem(IParameterSymbol declared, IParameterSymbol found)
    {
        // With a default on one side only, nobody is given a value that they did not expect.
        if (!declared.IsOptional || !found.IsOptional)
        {
            return null;
        }

        var passed = CallerInformationOf(declared);
        var expected = CallerInformationOf(found);
        if (passed != expected)
        {
            passed ??= "the declared default";
            expected ??= "its default";
            return $"For '{declared.Name}', callers pass {passed}, but the plugin expects {expected}. Use the same attribute on both.";
        }

        if (passed is null && !Equals(DefaultOf(declared), DefaultOf(found)))
        {
            return $"Callers pass the declared default of '{declared.Name}'. Use the same one, or none.";
        }

        return null;
    }

    private static object? DefaultOf(IParameterSymbol parameter) =>
        parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null;

    private static string? CallerInformationOf(IParameterSymbol parameter)
    {
        if (CallerInformation.FirstOrDefault(parameter.Has) is not { } name)
        {
            return null;
        }

        // The named parameter is compared by position, since renaming it is a matter for another rule.
        var argument = parameter.Attributes(name).First().FirstArgument();
        var source = parameter.ContainingSymbol.Parameters().FirstOrDefault(sibling => Equals(sibling.Name, argument));
        return source is null ? $"[{name}]" : $"[{name}] of argument {source.Ordinal + 1}";
    }
}
