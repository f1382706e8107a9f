namespace IocLink.GeneratedModules.Loading.Data;

internal static class TypeExtensions
{
    public static bool IsFramework(this Type type) => type.Namespace?.Split('.')[0] == "System";

    // An anonymous type is called <>f__AnonymousType0.
    public static bool IsAnonymous(this Type type) => type.Name.StartsWith("<>", StringComparison.Ordinal);

    public static bool IsTupleOrPair(this Type type)
    {
        if (!type.IsGenericType)
        {
            return false;
        }

        return type.Name.Contains("Tuple`") || type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);
    }

    public static string NameWithoutArity(this Type type) => type.Name.Split('`')[0];

    /// <summary>The arguments with which the type is, or implements, a generic interface. Null if it does not.</summary>
    public static Type[]? TypeArgumentsOf(this Type type, Type definition)
    {
        var candidates = type.GetInterfaces().Append(type).Where(candidate => candidate.IsGenericType);
        return candidates.FirstOrDefault(candidate => candidate.GetGenericTypeDefinition() == definition)?.GenericTypeArguments;
    }
}
