using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Values;

/// <summary>An abstract file's initializers and constructor arguments never run, so the plugin must give the same values.</summary>
internal static class InitialValueRules
{
    private const int LongestConstructorChain = 32;

    public static void Check(TypePair pair)
    {
        IPluginCode? code = null;
        foreach (var declared in MemberMatcher.MembersToBind(pair))
        {
            foreach (var value in DeclaredValues.Of(declared))
            {
                if (MemberMatcher.Find(pair, declared) is not { } found)
                {
                    continue;
                }

                code ??= CodeOf(pair);
                var fault = found is IMethodSymbol constructor ? ArgumentFault(value, constructor, code) : MemberFault(value, found, code);
                if (fault is not null)
                {
                    var advice = $"{fault} Only the plugin's code runs. Give it the same value, or take the value out of the declaration.";
                    pair.Report(Rules.DifferentInitialValue, declared, found, advice);
                }
            }
        }
    }

    private static IPluginCode CodeOf(TypePair pair)
    {
        var compilation = pair.Map.PluginCompilation;
        var isSource = SymbolEqualityComparer.Default.Equals(pair.Found.ContainingAssembly, compilation.Assembly);
        return isSource ? new SourceCode(compilation, pair.Found) : new CompiledCode(compilation, pair.Found);
    }

    private static string? MemberFault(DeclaredValue declared, ISymbol found, IPluginCode code)
    {
        var expected = new KnownValue(declared.Key, declared.Code);
        var values = code.StartValuesOf(found);
        if (values.Count == 0 || !values.All(value => Differs(expected, value)))
        {
            return null;
        }

        return $"The declaration gives it the value {expected.Shown}, and the plugin {values[0].Shown}.";
    }

    private static string? ArgumentFault(DeclaredValue declared, IMethodSymbol constructor, IPluginCode code)
    {
        var expected = new KnownValue(declared.Key, declared.Code);
        if (CallTo(declared.Callee, constructor, code) is not { } call)
        {
            return null;
        }

        var passes =
            $"The declaration passes {expected.Shown} as '{declared.Parameter}' to {call.Callee.ContainingType.Name}'s constructor";
        if (call.Callee.Parameters.FirstOrDefault(parameter => parameter.Name == declared.Parameter) is { } same)
        {
            var value = call.Arguments[same.Ordinal].Value;
            return value is not null && Differs(expected, value) ? $"{passes}, and the plugin {value.Shown}." : null;
        }

        // Another overload may take the value under another name.
        var isLost = call.Arguments.All(argument => argument.Value is { } other && Differs(expected, other));
        return isLost ? $"{passes}, and the plugin does not." : null;
    }

    /// <summary>Follows the plugin's constructors to the first one of the named class, with the values that reach it.</summary>
    private static ConstructorCall? CallTo(string callee, IMethodSymbol constructor, IPluginCode code)
    {
        var call = new ConstructorCall(constructor, [.. constructor.Parameters.Select(_ => new CallArgument(null))]);

        // While it is being typed, a constructor may call itself.
        for (var step = 0; step < LongestConstructorChain; step++)
        {
            if (code.CallOf(call.Callee) is not { } next || next.Arguments.Count != next.Callee.Parameters.Length)
            {
                return null;
            }

            var incoming = call.Arguments;
            call = next with { Arguments = [.. next.Arguments.Select(argument => argument.PassedOn is { } at ? incoming[at] : argument)] };
            if (call.Callee.ContainingType.FullMetadataName() == callee)
            {
                return call;
            }
        }

        return null;
    }

    // Two static members may well hold one value, so such a member is only known to differ from no value at all.
    private static bool Differs(KnownValue expected, KnownValue actual)
    {
        if (!expected.IsConstant)
        {
            return actual.IsZero;
        }

        return actual.IsConstant && actual.Key != expected.Key;
    }
}
