using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary>Reflection applies the plugin's usage to attributes that callers placed under the contract's.</summary>
internal static class AttributeUsageRules
{
    public static void Check(TypePair pair)
    {
        if (UsageOf(pair.Declared) is not { } declared || UsageOf(pair.Found) is not { } found)
        {
            return;
        }

        var losesTargets = (declared.Targets & ~found.Targets) != 0;
        var losesRepeats = declared.AllowMultiple && !found.AllowMultiple;
        if (losesTargets || losesRepeats || declared.Inherited != found.Inherited)
        {
            pair.Report(
                Rules.DifferentAttribute,
                pair.Declared,
                pair.Found,
                "Callers apply the attribute by the declared [AttributeUsage], and reflection finds it by the plugin's. Make them the same."
            );
        }
    }

    private static Usage? UsageOf(INamedTypeSymbol type)
    {
        var attribute = type.SelfAndBases().SelectMany(owner => owner.Attributes("AttributeUsage")).FirstOrDefault();
        if (attribute is null)
        {
            return null;
        }

        return new Usage(
            Targets: attribute.FirstArgument() as int? ?? 0,
            AllowMultiple: NamedFlag(attribute, "AllowMultiple") ?? false,
            Inherited: NamedFlag(attribute, "Inherited") ?? true
        );
    }

    private static bool? NamedFlag(AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value as bool?;

    private sealed record Usage(int Targets, bool AllowMultiple, bool Inherited);
}
