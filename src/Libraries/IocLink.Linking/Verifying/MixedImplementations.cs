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
            foreach (var module in rival.Stamp.Implements.Where(module => plugins.TryGetValue(module, out var plugin) && plugin != rival))
            {
                foreach (var user in participants)
                {
                    if (
                        BoundSignatures(user.Metadata)
                            .FirstOrDefault(pair => Differ(pair.Written, pair.Found, rival.Name, module))
                            .Written is
                        { } member
                    )
                    {
                        yield return Rules.MixedImplementations.At(
                            placeOfLink(module),
                            $"{user.Name} uses {member.DeclaringType.FullName}.{member.Name} with the types of {rival.Name}, but {module} is linked to "
                                + $"{plugins[module].Name}. Link {module} to {rival.Name}, or move that implementation to a project of its own."
                        );
                    }
                }
            }
        }
    }

    /// <summary>Each member that the assembly calls or overrides, with the definition that it finds by name.</summary>
    private static IEnumerable<(MemberReference Written, MemberReference Found)> BoundSignatures(ModuleDefinition assembly)
    {
        foreach (var member in assembly.GetMemberReferences().Where(member => !member.DeclaringType.IsArray))
        {
            if (member.Resolve() is MemberReference found)
            {
                yield return (member, found);
            }
        }

        foreach (var type in assembly.GetTypes())
        {
            var parents = type.Ancestors()
                .Select(ancestor => ancestor.Definition)
                .Concat(type.Interfaces.Select(entry => entry.InterfaceType.Resolve()));
            foreach (var parent in parents.Where(parent => parent is not null && parent.Module != assembly))
            {
                foreach (var method in type.Methods.Where(method => method.IsVirtual))
                {
                    if (MetadataResolver.GetMethod(parent.Methods, method) is { } found)
                    {
                        yield return (method, found);
                    }
                }
            }
        }
    }

    private static bool Differ(MemberReference written, MemberReference found, string rival, ModuleName module) =>
        TypesIn(written)
            .Zip(TypesIn(found), (own, expected) => HomeOf(own) == rival && new ModuleName(HomeOf(expected)) == module)
            .Any(differs => differs);

    private static string HomeOf(TypeReference type) =>
        type.Scope is ModuleDefinition module ? module.Assembly.Name.Name : type.Scope?.Name ?? "";

    private static IEnumerable<TypeReference> TypesIn(MemberReference member) =>
        member switch
        {
            MethodReference method => method
                .Parameters.Select(parameter => parameter.ParameterType)
                .Append(method.ReturnType)
                .SelectMany(TypesIn),
            FieldReference field => TypesIn(field.FieldType),
            GenericInstanceType instance => instance.GenericArguments.SelectMany(TypesIn).Append(instance.ElementType),
            TypeSpecification { ElementType: { } element } => TypesIn(element),
            TypeReference type => [type],
            _ => [],
        };
}
