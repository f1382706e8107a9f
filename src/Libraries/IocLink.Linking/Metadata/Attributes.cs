using Mono.Cecil;

namespace IocLink.Linking.Metadata;

internal static class Attributes
{
    public static bool Is(this CustomAttribute attribute, string typeName) => attribute.AttributeType.Name == typeName;

    public static bool IsMetadata(this CustomAttribute attribute, string key) =>
        attribute.Is("AssemblyMetadataAttribute") && Equals(attribute.ConstructorArguments[0].Value, key);

    public static bool HasAttribute(this ICustomAttributeProvider owner, string typeName) =>
        owner.CustomAttributes.Any(attribute => attribute.Is(typeName));
}
