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
        // With a default on one side only, nobody is given a value that they did not expect.
        foreach (
            var parameter in declared.Parameters.Where(parameter => parameter.IsOptional && found.Parameters[parameter.Ordinal].IsOptional)
        )
        {
            var other = found.Parameters[parameter.Ordinal];
            if (CallerInformationOf(parameter) != CallerInformationOf(other))
            {
                pair.Report(
                    Rules.DifferentValue,
                    declared,
                    found,
                    $"For '{parameter.Name}', callers pass {CallerInformationOf(parameter) ?? "the declared default"}, but the plugin expects "
                        + $"{CallerInformationOf(other) ?? "its default"}. Use the same attribute on both."
                );
            }
            else if (CallerInformationOf(parameter) is null && !Equals(DefaultOf(parameter), DefaultOf(other)))
            {
                pair.Report(
                    Rules.DifferentValue,
                    declared,
                    found,
                    $"Callers pass the declared default of '{parameter.Name}'. Use the same one, or none."
                );
            }
        }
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
        var argument = parameter.Attributes(name).First().ConstructorArguments.FirstOrDefault().Value;
        var source = ((IMethodSymbol)parameter.ContainingSymbol).Parameters.FirstOrDefault(sibling => Equals(sibling.Name, argument));
        return source is null ? $"[{name}]" : $"[{name}] of argument {source.Ordinal + 1}";
    }
}
