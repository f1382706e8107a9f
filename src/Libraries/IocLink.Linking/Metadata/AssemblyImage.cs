using Mono.Cecil;

namespace IocLink.Linking.Metadata;

/// <summary>Creates and serialises the assemblies that IocLink emits. Equal content gives equal bytes.</summary>
public static class AssemblyImage
{
    public static ModuleDefinition Create(AssemblyNameReference identity, IAssemblyResolver? resolver = null)
    {
        var name = new AssemblyNameDefinition(identity.Name, identity.Version) { Culture = identity.Culture };
        if (identity.HasPublicKey)
        {
            name.PublicKey = identity.PublicKey;
        }

        var parameters = new ModuleParameters
        {
            Kind = ModuleKind.Dll,
            Runtime = TargetRuntime.Net_4_0,
            Timestamp = 0,
            AssemblyResolver = resolver,
        };
        return AssemblyDefinition.CreateAssembly(name, identity.Name + ".dll", parameters).MainModule;
    }

    public static ModuleDefinition Read(byte[] image) => ModuleDefinition.ReadModule(new MemoryStream(image));

    public static byte[] ToBytes(ModuleDefinition module)
    {
        using var image = new MemoryStream();
        module.Write(image, new WriterParameters { DeterministicMvid = true, Timestamp = 0 });
        return image.ToArray();
    }

    /// <summary>The module's reference to an assembly, which is added at its first use.</summary>
    public static AssemblyNameReference Reference(this ModuleDefinition module, AssemblyNameReference assembly)
    {
        var reference = module.AssemblyReferences.FirstOrDefault(known => known.Name == assembly.Name);
        if (reference is null)
        {
            reference = new AssemblyNameReference(assembly.Name, assembly.Version)
            {
                Culture = assembly.Culture,
                PublicKeyToken = assembly.PublicKeyToken,
            };
            module.AssemblyReferences.Add(reference);
        }

        return reference;
    }

    /// <summary>Forwards a public type, and the nested ones that other assemblies can see, to another assembly.</summary>
    public static void Forward(this ModuleDefinition module, TypeDefinition type, AssemblyNameReference target) =>
        Forward(module, type, module.Reference(target), declaring: null);

    private static void Forward(ModuleDefinition module, TypeDefinition type, AssemblyNameReference target, ExportedType? declaring)
    {
        var forwarder = module.ExportedTypes.FirstOrDefault(known => known.Name == type.Name && known.FullName == type.FullName);
        if (forwarder is null)
        {
            forwarder = new ExportedType(type.Namespace, type.Name, module, target)
            {
                DeclaringType = declaring,
                IsForwarder = declaring is null,
            };
            module.ExportedTypes.Add(forwarder);
        }

        // The nested types that describe extension blocks exist for the compiler alone, and plugins may group theirs differently.
        foreach (var nested in type.NestedTypes.Where(nested => !nested.IsSpecialName && IsVisibleOutside(nested)))
        {
            Forward(module, nested, target, forwarder);
        }
    }

    private static bool IsVisibleOutside(TypeDefinition nested) =>
        nested.IsNestedPublic || nested.IsNestedFamily || nested.IsNestedFamilyOrAssembly;
}
