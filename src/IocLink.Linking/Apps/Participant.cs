using IocLink.Formats;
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
    public IEnumerable<ModuleName> Uses =>
        Stamp.Uses.Concat(Metadata.AssemblyReferences.Select(assembly => new ModuleName(assembly.Name)).Where(module => module.IsValid)).Distinct();

    public bool Defines(string typeName) =>
        Metadata.GetType(typeName) is not null || Metadata.ExportedTypes.Any(forwarder => forwarder.FullName == typeName);
}
