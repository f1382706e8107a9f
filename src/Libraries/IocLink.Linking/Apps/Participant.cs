using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Apps;

/// <summary>An opened assembly of the app that has to do with modules.</summary>
public sealed class Participant(ReferencedAssembly reference, AssemblyFiles files)
{
    public ReferencedAssembly Reference { get; } = reference;

    public ModuleDefinition Metadata { get; } = files.Open(reference.Path).MainModule;

    public Stamp Stamp { get; } = StampReader.Read(files.Open(reference.Path).MainModule);

    public string Name => Metadata.Assembly.Name.Name;

    /// <summary>The modules that its code refers to, or that its project asks for.</summary>
    public IReadOnlyList<ModuleName> Uses => field ??= FindUses();

    /// <summary>The top-level types that it defines, and those that it forwards.</summary>
    public HashSet<string> TypeNames =>
        field ??= [.. Metadata.Types.Select(type => type.FullName), .. Metadata.ExportedTypes.Select(forwarder => forwarder.FullName)];

    private HashSet<string> AssembliesOfUsedTypes => field ??= [.. Metadata.GetTypeReferences().Select(type => type.Scope.Name)];

    public bool References(string assemblyName) => Metadata.AssemblyReferences.Any(reference => reference.Name == assemblyName);

    public bool TakesTypesFrom(ModuleName module) => AssembliesOfUsedTypes.Contains(module.AssemblyName);

    public bool Defines(string typeName) => TypeNames.Contains(typeName);

    /// <summary>Whether its type of that name is the one in another assembly.</summary>
    public bool Forwards(string typeName, string assemblyName) =>
        Metadata.ExportedTypes.Any(forwarder => forwarder.FullName == typeName && forwarder.Scope?.Name == assemblyName);

    /// <summary>The public top-level types of the contract that it was compiled against. None if it has no such contract.</summary>
    public HashSet<string> DeclaredTypesOf(ModuleName module)
    {
        if (Stamp.ContractOf(module) is not { } packed)
        {
            return [];
        }

        using var contract = AssemblyImage.Read(packed.Unpack());
        return [.. contract.Types.Where(type => type.IsPublic).Select(type => type.FullName)];
    }

    private List<ModuleName> FindUses()
    {
        var referenced = Metadata.AssemblyReferences.Select(assembly => new ModuleName(assembly.Name)).Where(name => name.IsValid);
        return [.. Stamp.Uses.Union(referenced.Where(IsReallyUsed))];
    }

    // An app is compiled with all other contracts behind an alias, and the compiler lists those even if nothing needs them.
    private bool IsReallyUsed(ModuleName module) => Stamp.ContractOf(module) is not null || TakesTypesFrom(module);
}
