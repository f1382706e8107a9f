using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Checking;

/// <summary>Compiled assemblies, bound to each other so that they can be checked.</summary>
public sealed class AssemblySet(IEnumerable<MetadataReference> references)
{
    // Private members are imported too: the runtime binds to one before it refuses the access.
    public Compilation Compilation { get; } =
        CSharpCompilation.Create(
            "IocLink.Check",
            references: references,
            options: new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, metadataImportOptions: MetadataImportOptions.All)
        );

    public IAssemblySymbol? this[MetadataReference reference] => Compilation.GetAssemblyOrModuleSymbol(reference) as IAssemblySymbol;

    /// <summary>Loads a contract as its users saw it: among the plugin's references, in place of the facade of the same name.</summary>
    public static IAssemblySymbol LoadContract(byte[] image, string assemblyName, Compilation pluginCompilation)
    {
        var contract = MetadataReference.CreateFromImage(image);
        var others = pluginCompilation.References.Where(reference =>
            pluginCompilation.GetAssemblyOrModuleSymbol(reference)?.Name != assemblyName
        );
        var assemblies = new AssemblySet(others.Append(contract));
        return assemblies[contract] ?? throw new InvalidDataException($"The contract of {assemblyName} is damaged.");
    }
}
