using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Apps;

/// <summary>An opened assembly of the app that has to do with modules.</summary>
public sealed class Participant(ReferencedAssembly reference, AssemblyFiles files)
{
    private HashSet<string>? _scopes;

    public ReferencedAssembly Reference { get; } = reference;

    public ModuleDefinition Metadata { get; } = files.Open(reference.Path).MainModule;

    public Stamp Stamp { get; } = StampReader.Read(files.Open(reference.Path).MainModule);

    public string Name => Metadata.Assembly.Name.Name;

    /// <summary>The modules that its code refers to, or that its project asks for.</summary>
    public IReadOnlyList<ModuleName> Uses =>
        field ??= [.. Stamp.Uses.Union(Metadata.AssemblyReferences.Select(assembly => new ModuleName(assembly.Name)).Where(IsReallyUsed))];

    /// <summary>The top-level types that it defines, and those that it forwards.</summary>
    public HashSet<string> TypeNames =>
        field ??= [.. Metadata.Types.Select(type => type.FullName), .. Metadata.ExportedTypes.Select(forwarder => forwarder.FullName)];

    public bool Defines(string typeName) => TypeNames.Contains(typeName);

    // An app is compiled with all other contracts behind an alias, and the compiler lists those even if nothing needs them.
    private bool IsReallyUsed(ModuleName module) =>
        module.IsValid
        && (
            Stamp.ContractOf(module) is not null
            || (_scopes ??= [.. Metadata.GetTypeReferences().Select(type => type.Scope.Name)]).Contains(module.Text)
        );
}
