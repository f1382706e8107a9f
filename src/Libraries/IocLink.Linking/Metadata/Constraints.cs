using Mono.Cecil;

namespace IocLink.Linking.Metadata;

internal static class Constraints
{
    /// <summary>The constraint that a type surely breaks, as C# writes it. Null if there is none, or if that cannot be told.</summary>
    public static string? BrokenBy(this GenericParameter parameter, TypeReference argument)
    {
        if (argument.IsArray)
        {
            return parameter.HasDefaultConstructorConstraint ? "new()" : null;
        }

        if (argument.IsGenericParameter || argument.Resolve() is not { } type)
        {
            return null;
        }

        if (parameter.HasReferenceTypeConstraint && type.IsValueType)
        {
            return "class";
        }

        if (parameter.HasNotNullableValueTypeConstraint && (!type.IsValueType || type.FullName == "System.Nullable`1"))
        {
            return "struct";
        }

        if (parameter.HasDefaultConstructorConstraint && !CanBeCreated(type))
        {
            return "new()";
        }

        return MissingAncestor(parameter, type);
    }

    private static bool CanBeCreated(TypeDefinition type) =>
        type.IsValueType
        || (!type.IsAbstract && type.Methods.Any(method => method is { IsConstructor: true, IsPublic: true, HasParameters: false }));

    // Type arguments are left aside, since variance may let them differ.
    private static string? MissingAncestor(GenericParameter parameter, TypeDefinition type)
    {
        var family = Sequences.Closure([type], member => member.Parents());
        var written = family.SelectMany(member => member.Interfaces.Select(entry => entry.InterfaceType).Append(member.BaseType));
        if (written.OfType<TypeReference>().Any(ancestor => ancestor.Resolve() is null))
        {
            return null;
        }

        var required = parameter.Constraints.Select(constraint => constraint.ConstraintType.GetElementType());
        var named = required.Where(ancestor => !ancestor.IsGenericParameter).Select(ancestor => ancestor.FullName);
        return named.Except(family.Select(member => member.FullName)).FirstOrDefault();
    }
}
