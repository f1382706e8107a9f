using Mono.Cecil;

namespace IocLink.Linking.Metadata;

internal static class Inheritance
{
    // Damaged metadata can loop.
    private const int MaxDepth = 256;

    /// <summary>The base classes that resolve, nearest first, each with the reference that led to it.</summary>
    public static IEnumerable<(TypeReference Reference, TypeDefinition Definition)> Ancestors(this TypeDefinition type)
    {
        for (var depth = 0; depth < MaxDepth && type.BaseType is { } reference && reference.Resolve() is { } definition; depth++)
        {
            yield return (reference, definition);
            type = definition;
        }
    }
}
