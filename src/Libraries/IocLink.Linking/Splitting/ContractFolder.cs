using System.Text.RegularExpressions;
using System.Xml.Linq;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using IocLink.Linking.Packing;
using Mono.Cecil;

namespace IocLink.Linking.Splitting;

/// <summary>The folder that holds one motherboard's contracts, each with its docs and declaration places, and their index.</summary>
public sealed record ContractFolder(string Directory)
{
    public string IndexPath => Path.Combine(Directory, ContractIndex.FileName);

    public string AssemblyPath(ModuleName module) => Path.Combine(Directory, module.AssemblyName + ".dll");

    public string DocumentationPath(ModuleName module) => Path.ChangeExtension(AssemblyPath(module), ".xml");

    public string PlacesPath(ModuleName module) => Path.Combine(Directory, DeclarationPlaces.FileName(module));

    public string CompleteTypesPath(ModuleName module) => Path.Combine(Directory, CompleteType.FileName(module));

    public IReadOnlyList<ContractEntry> ReadIndex() => File.Exists(IndexPath) ? ContractIndex.Parse(File.ReadAllText(IndexPath)) : [];

    /// <summary>Fills the folder from a skeleton.</summary>
    public void Write(Skeleton skeleton, IEnumerable<(ModuleName Module, Place Place)> modules, XDocument documentation)
    {
        var symbols = skeleton.Report.Symbols.ToLookup(symbol => symbol.Module);
        var comments = documentation.Descendants("member").ToLookup(member => (string?)member.Attribute("name"));
        var entries = new List<ContractEntry>();
        foreach (var (module, place) in modules)
        {
            using var contract = skeleton.CutContract(module);
            entries.Add(WriteAssembly(module, AssemblyImage.ToBytes(contract), place));
            GeneratedFile.WriteAdvisory(PlacesPath(module), DeclarationPlaces.Format(symbols[module]));
            var docs = new XElement(
                "doc",
                new XElement("assembly", new XElement("name", module.AssemblyName)),
                new XElement("members", symbols[module].SelectMany(symbol => comments[symbol.Id]))
            );
            GeneratedFile.Write(DocumentationPath(module), docs.ToString());
        }

        WriteIndex(entries);
    }

    /// <summary>Fills the folder from the stamp of a prebuilt motherboard, and from the docs in its package if it has one.</summary>
    public void Write(Stamp stamp, Place assembly)
    {
        var packed = new ContractFolder(
            Path.Combine(Path.GetDirectoryName(assembly.File)!, "..", "..", PackageTargets.Folder, PackageTargets.DocsFolder)
        );
        foreach (var module in stamp.Declares.Where(module => File.Exists(packed.DocumentationPath(module))))
        {
            GeneratedFile.Write(DocumentationPath(module), File.ReadAllBytes(packed.DocumentationPath(module)));
        }

        var declared = stamp.Contracts.Where(contract => stamp.Declares.Contains(contract.Module));
        WriteIndex([.. declared.Select(contract => WriteAssembly(contract.Module, contract.Unpack(), assembly))]);
    }

    private ContractEntry WriteAssembly(ModuleName module, byte[] image, Place place)
    {
        GeneratedFile.Write(AssemblyPath(module), image);
        using var contract = AssemblyImage.Read(image);

        // Beside the contract too, so that a plugin's build need not open it.
        var completeTypes = contract.Assembly.CustomAttributes.FirstOrDefault(attribute => attribute.IsMetadata(CompleteType.AttributeKey));
        GeneratedFile.Write(CompleteTypesPath(module), completeTypes?.ConstructorArguments[1].Value as string ?? "");
        return new ContractEntry(
            module,
            ContentHash.Of(image),
            place,
            [.. contract.AssemblyReferences.Select(reference => new ModuleName(reference.Name)).Where(name => name.IsValid)],
            [.. contract.Types.Where(type => type.IsPublic).Select(type => type.FullName)],
            [.. contract.Types.Where(type => type.IsPublic && type.HasAttribute("ExtensionAttribute")).SelectMany(MemberNamesOf).Distinct()]
        );
    }

    // An extension property is a static method with an accessor's name.
    private static IEnumerable<string> MemberNamesOf(TypeDefinition type) =>
        type.Methods.Where(method => method.IsPublic).Select(method => Regex.Replace(method.Name, "^[gs]et_", ""));

    private void WriteIndex(List<ContractEntry> entries)
    {
        GeneratedFile.WriteAdvisory(IndexPath, ContractIndex.Format(entries));
        GeneratedFile.DeleteOthers(Directory, "@*", entries.SelectMany(entry => FilesOf(entry.Module)));
    }

    private string[] FilesOf(ModuleName module) =>
        [AssemblyPath(module), DocumentationPath(module), PlacesPath(module), CompleteTypesPath(module)];
}
