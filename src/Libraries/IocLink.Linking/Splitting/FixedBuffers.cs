using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Splitting;

/// <summary>
/// A fixed buffer's type is a nested struct that the compiler writes along with method bodies. So a skeleton mentions it and
/// lacks it, and callers could not index the buffer.
/// </summary>
internal static class FixedBuffers
{
    public static void AddMissingTypes(ModuleDefinition skeleton)
    {
        var buffers = skeleton.GetTypes().SelectMany(type => type.Fields).Where(field => field.CustomAttributes.Any(IsMarker)).ToList();
        foreach (var buffer in buffers.Where(buffer => buffer.FieldType.GetElementType() is not TypeDefinition))
        {
            AddType(buffer);
        }
    }

    private static bool IsMarker(CustomAttribute attribute) => attribute.Is("FixedBufferAttribute");

    private static void AddType(FieldDefinition buffer)
    {
        const TypeAttributes NestedStruct = TypeAttributes.NestedPublic | TypeAttributes.SequentialLayout | TypeAttributes.Sealed;
        var owner = buffer.DeclaringType;
        var type = new TypeDefinition("", buffer.FieldType.Name, NestedStruct, owner.BaseType);
        var element = (TypeReference)buffer.CustomAttributes.First(IsMarker).ConstructorArguments[0].Value;
        type.Fields.Add(new FieldDefinition("FixedElementField", FieldAttributes.Public, element));
        owner.NestedTypes.Add(type);
        buffer.FieldType = owner.HasGenericParameters ? WithParametersOf(owner, type) : type;
    }

    private static GenericInstanceType WithParametersOf(TypeDefinition owner, TypeDefinition nested)
    {
        var instance = new GenericInstanceType(nested);
        foreach (var parameter in owner.GenericParameters)
        {
            nested.GenericParameters.Add(new GenericParameter(parameter.Name, nested));
            instance.GenericArguments.Add(parameter);
        }

        return instance;
    }
}
