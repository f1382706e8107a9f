using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace IocLink.Linking.Verifying;

/// <summary>
/// C# compiles <c>base.M()</c> to a direct call of the nearest override that it can see. An override that only the
/// plugin has is jumped over.
/// </summary>
internal static class SkippedOverrides
{
    public static IEnumerable<Finding> Find(
        IEnumerable<Participant> participants,
        Dictionary<ModuleName, Participant> plugins,
        Func<ModuleName, Place> placeOfLink
    )
    {
        foreach (var participant in participants.Where(participant => participant.Stamp.Contracts.Count > 0 || participant.Uses.Any()))
        {
            foreach (var type in participant.Metadata.GetTypes())
            {
                var ancestors = type.Ancestors().ToList();
                var border = ancestors.FindIndex(ancestor => plugins.ContainsKey(new ModuleName(ancestor.Reference.Scope.Name)));
                if (border < 0)
                {
                    continue;
                }

                var module = new ModuleName(ancestors[border].Reference.Scope.Name);
                foreach (var called in BaseCalls(type))
                {
                    var bound = ancestors.FindIndex(ancestor => ancestor.Definition == called.DeclaringType);
                    var skipped = ancestors
                        .Take(bound)
                        .Skip(border)
                        .Select(ancestor => ancestor.Definition)
                        .FirstOrDefault(ancestor => Overrides(ancestor, called));
                    if (skipped is not null)
                    {
                        yield return Rules.SkippedOverride.At(
                            placeOfLink(module),
                            $"{type.FullName} in {participant.Name} calls base.{called.Name}, which goes straight to {called.DeclaringType.FullName} and skips the override "
                                + $"in {skipped.FullName} of {skipped.Module.Assembly.Name.Name}. Declare that override in the contract of {module}."
                        );
                    }
                }
            }
        }
    }

    // A base call that names a class between the two is found by the runtime from that class upwards, so it skips nothing.
    private static IEnumerable<MethodDefinition> BaseCalls(TypeDefinition type) =>
        type
            .Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions)
            .Where(instruction => instruction.OpCode == OpCodes.Call || instruction.OpCode == OpCodes.Ldftn)
            .Select(instruction => (MethodReference)instruction.Operand)
            .Where(called => called.HasThis)
            .Select(called =>
                called.Resolve() is { IsVirtual: true } method && method.DeclaringType == called.DeclaringType.Resolve() ? method : null
            )
            .OfType<MethodDefinition>()
            .Distinct();

    private static bool Overrides(TypeDefinition type, MethodDefinition method) =>
        type.Methods.Any(candidate =>
            candidate.IsVirtual
            && candidate.Name == method.Name
            && (candidate.IsReuseSlot || candidate.HasOverrides)
            && candidate.Parameters.Count == method.Parameters.Count
            && candidate
                .Parameters.Zip(method.Parameters, (own, inherited) =>
                    inherited.ParameterType.ContainsGenericParameter || own.ParameterType.FullName == inherited.ParameterType.FullName
                )
                .All(same => same)
        );
}
