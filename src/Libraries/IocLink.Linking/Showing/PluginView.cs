using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using IocLink.Linking.Splitting;
using Mono.Cecil;

namespace IocLink.Linking.Showing;

/// <summary>A reference assembly with a hidden assembly's identity, and only some of its types.</summary>
internal static class PluginView
{
    /// <param name="original">The hidden assembly.</param>
    /// <param name="types">Those of its types that generators may see.</param>
    /// <param name="hasAnchor">Whether to add a type by which the app can refer to the assembly without keeping any of its code.</param>
    /// <param name="hidden">Knows which types are a contract's.</param>
    public static byte[] Create(ModuleDefinition original, IEnumerable<TypeDefinition> types, bool hasAnchor, HiddenTypes hidden)
    {
        using var view = AssemblyImage.Create(original.Assembly.Name, hidden.Files);

        // Left to itself, Cecil would add a reference to mscorlib.
        var core = view.Reference((AssemblyNameReference)original.TypeSystem.CoreLibrary);
        var shown = types.OrderBy(type => type.FullName, StringComparer.Ordinal).ToList();
        if (shown.Count > 0)
        {
            PointAtContracts(original, hidden);
            var copier = new TypeCopier(view, HomeOf, keepInternals: hidden.IsOpenToApp(original));
            copier.CopyTypes(shown);
            copier.CopyAttributes(original.Assembly.CustomAttributes.Where(IsKept), view.Assembly);
            copier.CopyAttributes(original.CustomAttributes.Where(attribute => attribute.Is("RefSafetyRulesAttribute")), view);
        }

        if (hasAnchor)
        {
            var attributes = TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed;
            var baseType = new TypeReference("System", "Object", view, core);
            view.Types.Add(new TypeDefinition(Stamp.TypeNamespace, Stamp.TypeName, attributes, baseType));
        }

        return AssemblyImage.ToBytes(view);

        AssemblyNameReference HomeOf(TypeDefinition type) =>
            type.IsNested ? HomeOf(type.DeclaringType) : hidden.AsDeclared(type).Module.Assembly.Name;
    }

    // Most of .NET's own attributes say only which build this is, and would recompile the app for nothing.
    private static bool IsKept(CustomAttribute attribute) =>
        attribute.Is("InternalsVisibleToAttribute")
        || attribute.Is("ExtensionAttribute")
        || !attribute.AttributeType.Namespace.StartsWith("System.", StringComparison.Ordinal);

    // One that references a plugin has taken the module's types straight from it.
    private static void PointAtContracts(ModuleDefinition original, HiddenTypes hidden)
    {
        var others = hidden.Searched.Select(module => module.Assembly.Name.Name).ToList();
        foreach (var reference in original.GetTypeReferences().Where(type => !type.IsNested && others.Contains(type.Scope.Name)))
        {
            if (reference.Resolve() is { } type && hidden.AsDeclared(type) is { } declared && declared != type)
            {
                reference.Scope = declared.Module.Assembly.Name;
            }
        }
    }
}
