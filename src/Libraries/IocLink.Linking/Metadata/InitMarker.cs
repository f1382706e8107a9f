using IocLink.Core.Formats;
using Mono.Cecil;

namespace IocLink.Linking.Metadata;

/// <summary>
/// <c>IsExternalInit</c>, which is part of the signature of an <c>init</c> accessor. .NET Standard lacks it, so each
/// assembly has its own, and the runtime tells them apart. A contract therefore gets one too, which its facade
/// forwards to the plugin's.
/// </summary>
public static class InitMarker
{
    private const string Namespace = "System.Runtime.CompilerServices";
    private const string Name = "IsExternalInit";

    public static AssemblyNameReference FrameworkHome =>
        AssemblyNameReference.Parse("System.Runtime, Version=8.0.0.0, Culture=neutral, PublicKeyToken=b03f5f7f11d50a3a");

    public static TypeDefinition? In(ModuleDefinition module) => module.GetType(Namespace, Name);

    /// <summary>The contract's own marker in place of a modifier, or null if the modifier can stay.</summary>
    public static TypeDefinition? Localise(TypeReference modifier, ModuleDefinition contract)
    {
        if (!IsMarker(modifier) || IsFromFramework(modifier) || !ModuleName.IsModuleAssembly(contract.Assembly.Name.Name))
        {
            return null;
        }

        if (In(contract) is null)
        {
            contract.Types.Add(
                new TypeDefinition(
                    Namespace,
                    Name,
                    TypeAttributes.NotPublic | TypeAttributes.Abstract | TypeAttributes.Sealed,
                    contract.TypeSystem.Object
                )
            );
        }

        return In(contract);
    }

    /// <summary>The assembly whose marker the compiler took for a plugin: its own, the framework, or a library.</summary>
    public static AssemblyNameReference? HomeFor(ModuleDefinition plugin)
    {
        if (In(plugin) is not null)
        {
            return plugin.Assembly.Name;
        }

        var markers = plugin.GetTypeReferences().Where(type => IsMarker(type) && !ModuleName.IsModuleAssembly(type.Scope.Name));
        return markers.OrderByDescending(IsFromFramework).FirstOrDefault()?.Scope as AssemblyNameReference;
    }

    private static bool IsMarker(TypeReference type) => type is { Name: Name, Namespace: Namespace };

    private static bool IsFromFramework(TypeReference type) => type.Scope.Name == type.Module.TypeSystem.CoreLibrary.Name;
}
