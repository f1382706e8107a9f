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
        var users = participants.Where(participant => participant.Stamp.Contracts.Count > 0 || participant.Uses.Count > 0);
        return users.SelectMany(user => user.Metadata.GetTypes()).SelectMany(type => FindIn(type, plugins, placeOfLink));
    }

    private static IEnumerable<Finding> FindIn(
        TypeDefinition type,
        Dictionary<ModuleName, Participant> plugins,
        Func<ModuleName, Place> placeOfLink
    )
    {
        var ancestors = type.Ancestors().ToList();
        var firstInPlugin = ancestors.FindIndex(ancestor => plugins.ContainsKey(ModuleOf(ancestor)));
        if (firstInPlugin < 0)
        {
            yield break;
        }

        var module = ModuleOf(ancestors[firstInPlugin]);
        foreach (var called in BaseCalls(type))
        {
            var bound = ancestors.FindIndex(ancestor => ancestor.Definition == called.DeclaringType);
            var jumpedOver = ancestors.Take(bound).Skip(firstInPlugin).Select(ancestor => ancestor.Definition);
            if (jumpedOver.FirstOrDefault(ancestor => ancestor.Methods.Any(method => Overrides(method, called))) is { } skipped)
            {
                yield return Rules.SkippedOverride.At(
                    placeOfLink(module),
                    $"{type.FullName} in {type.Module.Assembly.Name.Name} calls base.{called.Name}, "
                        + $"which goes straight to {called.DeclaringType.FullName} "
                        + $"and skips the override in {skipped.FullName} of {skipped.Module.Assembly.Name.Name}. "
                        + $"Declare that override in the contract of {module}."
                );
            }
        }
    }

    private static ModuleName ModuleOf(Ancestor ancestor) => new(ancestor.Reference.Scope.Name);

    private static IEnumerable<MethodDefinition> BaseCalls(TypeDefinition type)
    {
        var instructions = type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions);
        return instructions.Select(VirtualMethodCalledDirectly).OfType<MethodDefinition>().Distinct();
    }

    private static MethodDefinition? VirtualMethodCalledDirectly(Instruction instruction)
    {
        if (instruction.OpCode.Code is not (Code.Call or Code.Ldftn) || instruction.Operand is not MethodReference { HasThis: true } called)
        {
            return null;
        }

        if (called.Resolve() is not { IsVirtual: true } method)
        {
            return null;
        }

        // A base call that names a class between the two is found by the runtime from that class upwards, so it skips nothing.
        return method.DeclaringType == called.DeclaringType.Resolve() ? method : null;
    }

    private static bool Overrides(MethodDefinition candidate, MethodDefinition inherited)
    {
        var isOverride = candidate.IsVirtual && (candidate.IsReuseSlot || candidate.HasOverrides);
        if (!isOverride || candidate.Name != inherited.Name || candidate.Parameters.Count != inherited.Parameters.Count)
        {
            return false;
        }

        return candidate.Parameters.All(own => MayBeSame(own.ParameterType, inherited.Parameters[own.Index].ParameterType));
    }

    private static bool MayBeSame(TypeReference own, TypeReference inherited) =>
        inherited.ContainsGenericParameter || own.FullName == inherited.FullName;
}
