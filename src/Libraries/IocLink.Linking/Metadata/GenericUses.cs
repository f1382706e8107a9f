using Mono.Cecil;

namespace IocLink.Linking.Metadata;

internal sealed record GenericUse(GenericParameter Parameter, TypeReference Argument);

/// <summary>The places where an assembly fills in type parameters.</summary>
internal static class GenericUses
{
    public static IEnumerable<GenericUse> In(ModuleDefinition assembly) => assembly.GetTypes().SelectMany(MentionsIn).SelectMany(UsesIn);

    /// <summary>The types that it gives for a type parameter with a <c>new()</c> constraint.</summary>
    public static IEnumerable<TypeReference> ConstrainedToNew(ModuleDefinition assembly) =>
        In(assembly).Where(use => use.Parameter.HasDefaultConstructorConstraint).Select(use => use.Argument);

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

    private static IEnumerable<GenericUse> UsesIn(MemberReference? mention) =>
        mention switch
        {
            GenericInstanceType type => UsesAmong(type, type.Resolve()),
            GenericInstanceMethod method => UsesAmong(method, method.Resolve()).Concat(UsesIn(method.DeclaringType)),
            TypeSpecification type => UsesIn(type.ElementType),
            MethodReference or FieldReference => UsesIn(mention.DeclaringType),
            _ => [],
        };

    private static IEnumerable<GenericUse> UsesAmong(IGenericInstance instance, IGenericParameterProvider? definition)
    {
        var uses = definition?.GenericParameters.Zip(instance.GenericArguments, (parameter, argument) =>
            new GenericUse(parameter, argument)
        ) ?? [];
        return uses.Where(use => !use.Argument.IsGenericParameter).Concat(instance.GenericArguments.SelectMany(UsesIn));
    }
}
