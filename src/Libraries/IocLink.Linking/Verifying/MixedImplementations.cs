using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Verifying;

/// <summary>
/// A plugin is compiled with its types standing for the module's. If it is in the app while the module is linked to
/// another one, each signature in which it takes them for the module's no longer matches.
/// </summary>
internal static class MixedImplementations
{
    public static IEnumerable<Finding> Find(
        IReadOnlyList<Participant> participants,
        Dictionary<ModuleName, Participant> plugins,
        Func<ModuleName, Place> placeOfLink
    )
    {
        foreach (var rival in participants)
        {
            foreach (var module in rival.Stamp.Implements)
            {
                if (!plugins.TryGetValue(module, out var plugin) || plugin == rival)
                {
                    continue;
                }

                foreach (var user in participants)
                {
                    var mixed = BindingsOf(user.Metadata).FirstOrDefault(binding => Mixes(binding, rival.Name, module, plugin));
                    if (mixed is not null)
                    {
                        yield return Rules.MixedImplementations.At(
                            placeOfLink(module),
                            Describe(user, mixed.Written, rival, module, plugin)
                        );
                    }
                }
            }
        }
    }

    private static string Describe(Participant user, MemberReference member, Participant rival, ModuleName module, Participant plugin) =>
        $"{user.Name} uses {member.DeclaringType.FullName}.{member.Name} with the types of {rival.Name}, "
        + $"but {module} is linked to {plugin.Name}. "
        + $"Link {module} to {rival.Name}, or move that implementation to a project of its own.";

    private static IEnumerable<Binding> BindingsOf(ModuleDefinition assembly) =>
        CallsIn(assembly).Concat(assembly.GetTypes().SelectMany(OverridesIn));

    private static IEnumerable<Binding> CallsIn(ModuleDefinition assembly)
    {
        foreach (var member in assembly.GetMemberReferences().Where(member => !member.DeclaringType.IsArray))
        {
            if (member.Resolve() is MemberReference found)
            {
                yield return new Binding(member, found);
            }
        }
    }

    private static IEnumerable<Binding> OverridesIn(TypeDefinition type)
    {
        foreach (var parent in type.Parents().Where(parent => parent.Module != type.Module))
        {
            foreach (var method in type.Methods.Where(method => method.IsVirtual))
            {
                if (MetadataResolver.GetMethod(parent.Methods, method) is { } found)
                {
                    yield return new Binding(method, found);
                }
            }
        }
    }

    private static bool Mixes(Binding binding, string rival, ModuleName module, Participant plugin)
    {
        var pairs = TypesIn(binding.Written).Zip(TypesIn(binding.Found), (own, expected) => (Own: own, Expected: expected));
        var crossing = pairs.Where(pair => HomeOf(pair.Own) == rival && new ModuleName(HomeOf(pair.Expected)) == module);
        return crossing.Any(pair => !plugin.Forwards(pair.Own.FullName, rival));
    }

    private static string HomeOf(TypeReference type) =>
        type.Scope is ModuleDefinition module ? module.Assembly.Name.Name : type.Scope?.Name ?? "";

    private static IEnumerable<TypeReference> TypesIn(MemberReference member) =>
        member switch
        {
            MethodReference method => SignatureOf(method).SelectMany(TypesIn),
            FieldReference field => TypesIn(field.FieldType),
            GenericInstanceType instance => instance.GenericArguments.SelectMany(TypesIn).Append(instance.ElementType),
            TypeSpecification { ElementType: { } element } => TypesIn(element),
            TypeReference type => [type],
            _ => [],
        };

    private static IEnumerable<TypeReference> SignatureOf(MethodReference method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType);

    /// <summary>A member that an assembly calls or overrides, with the definition that is found by its name.</summary>
    private sealed record Binding(MemberReference Written, MemberReference Found);
}
