using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Splitting;

/// <summary>A motherboard and its abstract files compiled as one reference assembly, ready to be cut apart.</summary>
public sealed class Skeleton : IDisposable
{
    private static readonly Version ContractVersion = new(1, 0, 0, 0);

    private readonly AssemblyFiles _files;
    private readonly AssemblyDefinition _assembly;
    private readonly Dictionary<string, ModuleName> _modulesByType = [];
    private readonly ILookup<ModuleName?, TypeDefinition> _typesByModule;
    private readonly ILookup<ModuleName, DeclaredValue> _valuesByModule;
    private readonly ILookup<ModuleName, CompleteType> _completeTypesByModule;

    public Skeleton(string path, IEnumerable<string> references)
    {
        _files = new AssemblyFiles(references);
        _assembly = _files.Open(path);
        FixedBuffers.AddMissingTypes(_assembly.MainModule);
        Report = SkeletonReport.Parse((string)_assembly.CustomAttributes.First(IsReport).ConstructorArguments[1].Value);

        // Writing a constant makes Cecil look its enum up, in the piece that now holds it.
        _files.Register(_assembly.Name.Name, path);
        foreach (var type in Report.Types)
        {
            _modulesByType[type.FullName] = type.Module;
            _files.Register(type.Module.AssemblyName, path);
        }

        var types = _assembly.MainModule.Types.Where(type => type.Name != "<Module>");
        _typesByModule = types.OrderBy(type => type.FullName, StringComparer.Ordinal).ToLookup(ModuleOf);
        _valuesByModule = Report.Values.ToLookup(entry => entry.Module, entry => entry.Value);
        _completeTypesByModule = Report.CompleteTypes.ToLookup(entry => entry.Module, entry => entry.Type);
    }

    public SkeletonReport Report { get; }

    /// <summary>One module's reference assembly. Nothing in it depends on the rest of the motherboard.</summary>
    public ModuleDefinition CutContract(ModuleName module)
    {
        var types = _typesByModule[module].ToList();
        var hasExtensions = types.Exists(type => type.HasAttribute("ExtensionAttribute"));
        CustomAttribute[] attributes =
        [
            .. _assembly.CustomAttributes.Where(IsKept),
            .. MetadataIfAny(DeclaredValue.AttributeKey, DeclaredValue.Format(_valuesByModule[module])),
            .. MetadataIfAny(CompleteType.AttributeKey, CompleteType.Format(_completeTypesByModule[module])),
        ];
        return Cut(IdentityOf(module), types, keepInternals: false, attributes);

        bool IsKept(CustomAttribute attribute) =>
            attribute.Is("ReferenceAssemblyAttribute") || (hasExtensions && attribute.Is("ExtensionAttribute"));
    }

    /// <summary>
    /// The motherboard without its contracts, for the editor of a plugin. It forwards their types, because the
    /// editor's other projects expect to find them here.
    /// </summary>
    public ModuleDefinition CutMotherboard()
    {
        var attributes = _assembly.CustomAttributes.Where(attribute => !IsReport(attribute));
        var motherboard = Cut(_assembly.Name, [.. _typesByModule[null]], keepInternals: true, attributes);
        foreach (var type in _assembly.MainModule.Types.Where(type => type.IsPublic && ModuleOf(type) is not null))
        {
            motherboard.Forward(type, HomeOf(type));
        }

        return motherboard;
    }

    public void Dispose() => _files.Dispose();

    private static bool IsReport(CustomAttribute attribute) => attribute.IsMetadata(SkeletonReport.AttributeKey);

    private IEnumerable<CustomAttribute> MetadataIfAny(string key, string text)
    {
        if (text.Length == 0)
        {
            return [];
        }

        var attribute = new CustomAttribute(_assembly.CustomAttributes.First(IsReport).Constructor);
        var stringType = _assembly.MainModule.TypeSystem.String;
        attribute.ConstructorArguments.Add(new CustomAttributeArgument(stringType, key));
        attribute.ConstructorArguments.Add(new CustomAttributeArgument(stringType, text));
        return [attribute];
    }

    private ModuleDefinition Cut(
        AssemblyNameReference identity,
        List<TypeDefinition> types,
        bool keepInternals,
        IEnumerable<CustomAttribute> assemblyAttributes
    )
    {
        var piece = AssemblyImage.Create(identity, _files);

        // Left to itself, Cecil would add a reference to mscorlib.
        piece.Reference((AssemblyNameReference)_assembly.MainModule.TypeSystem.CoreLibrary);
        var copier = new TypeCopier(piece, HomeOf, keepInternals);
        copier.CopyTypes(types);
        copier.CopyAttributes(assemblyAttributes, piece.Assembly);
        copier.CopyAttributes(_assembly.MainModule.CustomAttributes.Where(attribute => attribute.Is("RefSafetyRulesAttribute")), piece);
        return piece;
    }

    private ModuleName? ModuleOf(TypeDefinition type)
    {
        if (type.IsNested)
        {
            return ModuleOf(type.DeclaringType);
        }

        return _modulesByType.TryGetValue(type.FullName, out var module) ? module : null;
    }

    private AssemblyNameReference HomeOf(TypeDefinition type) => ModuleOf(type) is { } module ? IdentityOf(module) : _assembly.Name;

    // A strong-named assembly may only reference others, so contracts carry their motherboard's public key.
    private AssemblyNameReference IdentityOf(ModuleName module) =>
        new(module.AssemblyName, ContractVersion) { PublicKey = _assembly.Name.PublicKey };
}
