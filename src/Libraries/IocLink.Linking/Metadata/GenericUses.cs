using Mono.Cecil;

namespace IocLink.Linking.Metadata;

/// <summary>The places where an assembly fills in type parameters.</summary>
internal static class GenericUses
{
    /// <summary>The types that it gives for a type parameter with a <c>new()</c> constraint.</summary>
    public static IEnumerable<TypeReference> ConstrainedToNew(ModuleDefinition assembly) =>
        assembly.GetTypes().SelectMany(MentionsIn).SelectMany(ConstrainedIn);

    private static IEnumerable<MemberReference?> MentionsIn(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(entry => entry.InterfaceType),
            .. type.Fields.Select(field => field.FieldType),
            .. type.Methods.SelectMany(MentionsIn),
        ];

    private static IEnumerable<MemberReference?> MentionsIn(MethodDefinition method)
    {
        List<MemberReference?> mentions = [method.ReturnType, .. method.Parameters.Select(parameter => parameter.ParameterType)];
        if (method.HasBody)
        {
            mentions.AddRange(method.Body.Variables.Select(variable => variable.VariableType));
            mentions.AddRange(method.Body.Instructions.Select(instruction => instruction.Operand).OfType<MemberReference>());
        }

        return mentions;
    }

    private static IEnumerable<TypeReference> ConstrainedIn(MemberReference? mention) =>
        mention switch
        {
            GenericInstanceType type => ConstrainedAmong(type, type.Resolve()),
            GenericInstanceMethod method => ConstrainedAmong(method, method.Resolve()).Concat(ConstrainedIn(method.DeclaringType)),
            TypeSpecification type => ConstrainedIn(type.ElementType),
            MethodReference or FieldReference => ConstrainedIn(mention.DeclaringType),
            _ => [],
        };

    private static IEnumerable<TypeReference> ConstrainedAmong(IGenericInstance instance, IGenericParameterProvider? definition)
    {
        var constrained = definition?.GenericParameters.Where(parameter => parameter.HasDefaultConstructorConstraint) ?? [];
        var arguments = constrained.Select(parameter => instance.GenericArguments[parameter.Position]);
        return arguments.Where(argument => !argument.IsGenericParameter).Concat(instance.GenericArguments.SelectMany(ConstrainedIn));
    }
}
