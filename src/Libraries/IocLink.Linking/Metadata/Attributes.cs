using Mono.Cecil;

namespace IocLink.Linking.Metadata;

internal static class Attributes
{
    public static bool Is(this CustomAttribute attribute, string typeName) => attribute.AttributeType.Name == typeName;

    public static bool HasAttribute(this ICustomAttributeProvider owner, string typeName) =>
        owner.CustomAttributes.Any(attribute => attribute.Is(typeName));
}
