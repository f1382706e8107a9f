using Mono.Cecil;

namespace IocLink.Linking.Showing;

/// <summary>The types that a declaration mentions. It goes by top-level types: a nested one counts as the type around it.</summary>
internal static class TypeUses
{
    public static string SimpleName(this TypeReference type) => type.Name.Split('`')[0];

    public static string Display(this TypeReference type) => type.FullName.Split('`')[0];

    public static string AssemblyName(this TypeDefinition type) => type.Module.Assembly.Name.Name;

    public static IEnumerable<TypeDefinition> WithNested(this TypeDefinition type) =>
        type.NestedTypes.Where(nested => !nested.IsNestedPrivate).SelectMany(WithNested).Prepend(type);

    public static IEnumerable<TypeReference> Parents(this TypeDefinition type)
    {
        var interfaces = type.Interfaces.Select(implemented => implemented.InterfaceType);
        return type.BaseType is null ? interfaces : interfaces.Prepend(type.BaseType);
    }

    /// <summary>The attributes of a type and of its methods.</summary>
    public static IEnumerable<CustomAttribute> Attributes(this TypeDefinition type) =>
        type.CustomAttributes.Concat(type.Methods.Where(method => !method.IsPrivate).SelectMany(method => method.CustomAttributes));

    /// <summary>Those without which no code can use the type.</summary>
    public static IEnumerable<TypeDefinition> InHeader(TypeDefinition type) => Resolve(type.WithNested().SelectMany(Header));

    public static IEnumerable<TypeDefinition> InMembers(TypeDefinition type) => Resolve(type.WithNested().SelectMany(Members));

    public static IEnumerable<TypeDefinition> InArguments(IEnumerable<CustomAttribute> attributes) =>
        Resolve(attributes.SelectMany(Arguments));

    private static IEnumerable<TypeReference> Header(TypeDefinition type) =>
        type.Parents().Concat(type.GenericParameters.SelectMany(parameter => parameter.Constraints, (_, limit) => limit.ConstraintType));

    private static IEnumerable<TypeReference> Members(TypeDefinition type)
    {
        var methods = type.Methods.Where(method => !method.IsPrivate).ToList();
        return
        [
            .. methods.Select(method => method.ReturnType),
            .. methods.SelectMany(method => method.Parameters, (_, parameter) => parameter.ParameterType),
            .. type.Fields.Where(field => !field.IsPrivate).Select(field => field.FieldType),
            .. type.Attributes().Select(attribute => attribute.AttributeType),
            .. type.Attributes().SelectMany(Arguments),
        ];
    }

    private static IEnumerable<TypeReference> Arguments(CustomAttribute attribute)
    {
        var arguments = attribute.ConstructorArguments.Concat(attribute.Properties.Select(property => property.Argument));
        return arguments.SelectMany(argument => TypesIn(argument.Value));
    }

    private static IEnumerable<TypeReference> TypesIn(object? value) =>
        value switch
        {
            TypeReference type => [type],
            CustomAttributeArgument boxed => TypesIn(boxed.Value),
            CustomAttributeArgument[] items => items.SelectMany(item => TypesIn(item.Value)),
            _ => [],
        };

    private static IEnumerable<TypeDefinition> Resolve(IEnumerable<TypeReference> types) =>
        types.SelectMany(Named).Select(type => type.Resolve()).OfType<TypeDefinition>();

    private static IEnumerable<TypeReference> Named(TypeReference type) =>
        type switch
        {
            GenericParameter or FunctionPointerType => [],
            GenericInstanceType instance => instance.GenericArguments.Prepend(instance.ElementType).SelectMany(Named),
            TypeSpecification wrapper => Named(wrapper.ElementType),
            { IsNested: true } => Named(type.DeclaringType),
            _ => [type],
        };
}
