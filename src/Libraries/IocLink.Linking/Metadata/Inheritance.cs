using Mono.Cecil;

namespace IocLink.Linking.Metadata;

/// <summary>A base class, with the reference that led to it.</summary>
internal sealed record Ancestor(TypeReference Reference, TypeDefinition Definition);

internal static class Inheritance
{
    // Damaged metadata can loop.
    private const int MaxDepth = 256;

    /// <summary>The base classes that resolve, nearest first.</summary>
    public static IEnumerable<Ancestor> Ancestors(this TypeDefinition type)
    {
        for (var depth = 0; depth < MaxDepth; depth++)
        {
            if (type.BaseType?.Resolve() is not { } definition)
            {
                yield break;
            }

            yield return new Ancestor(type.BaseType, definition);
            type = definition;
        }
    }

    /// <summary>The base classes and the listed interfaces that resolve.</summary>
    public static IEnumerable<TypeDefinition> Parents(this TypeDefinition type)
    {
        var interfaces = type.Interfaces.Select(entry => entry.InterfaceType.Resolve()).OfType<TypeDefinition>();
        return type.Ancestors().Select(ancestor => ancestor.Definition).Concat(interfaces);
    }
}
