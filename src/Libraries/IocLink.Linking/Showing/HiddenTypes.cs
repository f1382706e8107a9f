using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Showing;

/// <summary>What an app's compiler does not see: the assemblies that links bring, and the contracts behind an alias.</summary>
internal sealed class HiddenTypes : IDisposable
{
    // Nearly every type has something of .NET's own. And a view would find a tag helper without naming it.
    private static readonly string[] MeaninglessAssemblies =
    [
        "System",
        "mscorlib",
        "netstandard",
        "Microsoft.AspNetCore.Razor",
        "Microsoft.AspNetCore.Mvc.ViewFeatures",
    ];

    private readonly ShowRequest _request;
    private readonly HashSet<ModuleDefinition> _hidden;

    public HiddenTypes(ShowRequest request)
    {
        _request = request;
        Files = new AssemblyFiles([
            .. request.Framework,
            .. request.Visible.Select(assembly => assembly.Path),
            .. request.Hidden.Select(assembly => assembly.CompilePath),
            .. request.Contracts.Select(contract => contract.Path),
        ]);
        Assemblies = Open(request.Hidden.Select(assembly => assembly.CompilePath));
        Contracts = Open(request.Contracts.Select(contract => contract.Path));
        HiddenContracts = Open(request.Contracts.Where(contract => contract.IsHidden).Select(contract => contract.Path));
        _hidden = [.. Assemblies, .. HiddenContracts];
    }

    public AssemblyFiles Files { get; }

    public List<ModuleDefinition> Assemblies { get; }

    public List<ModuleDefinition> Contracts { get; }

    public List<ModuleDefinition> HiddenContracts { get; }

    /// <summary>The plugins and their projects. Of their packages, only what those mention is of interest.</summary>
    public List<ModuleDefinition> Searched =>
        field ??= Open(
            _request
                .Hidden.Where(hidden => hidden.Reference.Project is not null || _request.Linked.Values.Contains(hidden.Reference.Name))
                .Select(hidden => hidden.CompilePath)
        );

    public static ModuleName ModuleOf(ModuleDefinition contract) => new(contract.Assembly.Name.Name);

    public List<ModuleDefinition> Open(IEnumerable<string> paths) =>
        [.. paths.Select(Files.TryOpen).OfType<AssemblyDefinition>().Select(assembly => assembly.MainModule)];

    public bool IsHidden(TypeDefinition type) => _hidden.Contains(type.Module);

    public bool IsInContract(TypeDefinition type) => Contracts.Contains(type.Module);

    public bool IsLinked(ModuleDefinition contract) => _request.Linked.ContainsKey(ModuleOf(contract));

    public bool IsOpenToApp(ModuleDefinition module) =>
        module.Assembly.CustomAttributes.Any(attribute =>
            attribute.Is("InternalsVisibleToAttribute")
            && attribute.ConstructorArguments[0].Value is string friend
            && friend.Split(',')[0].Trim().Equals(_request.Project.AssemblyName, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>The top-level types that the app could use if it referenced the assembly.</summary>
    public IEnumerable<TypeDefinition> AccessibleIn(ModuleDefinition module)
    {
        var isOpen = IsOpenToApp(module);
        return module.Types.Where(type => type.IsPublic || (isOpen && !type.Name.StartsWith("<", StringComparison.Ordinal)));
    }

    /// <summary>The type as the app knows it: a plugin's type is its contract's, if that declares it.</summary>
    public TypeDefinition AsDeclared(TypeDefinition type)
    {
        foreach (var contract in Contracts)
        {
            if (contract.GetType(type.FullName) is { IsPublic: true } declared && IsLinkedTo(contract, type))
            {
                return declared;
            }
        }

        return type;
    }

    /// <summary>The base types, interfaces and attributes by which a generator could pick a type. They are not the plugin's own.</summary>
    public IEnumerable<TypeDefinition> MarksOf(TypeDefinition type)
    {
        var attributes = type.WithNested().SelectMany(TypeUses.Attributes).Select(attribute => attribute.AttributeType.Resolve());
        return type.WithNested().SelectMany(InheritedMarksOf).Concat(attributes.OfType<TypeDefinition>().Select(AsDeclared).Where(IsMark));
    }

    public IEnumerable<TypeDefinition> InheritedMarksOf(TypeDefinition type)
    {
        var ancestors = Sequences.Closure([type], child => child.Parents().Select(parent => parent.Resolve()).OfType<TypeDefinition>());
        return ancestors.Skip(1).Select(AsDeclared).Where(IsMark);
    }

    public void Dispose() => Files.Dispose();

    private static bool IsMeaningless(string assembly) =>
        MeaninglessAssemblies.Any(name => assembly == name || assembly.StartsWith(name + ".", StringComparison.Ordinal));

    private bool IsMark(TypeDefinition type) => !Assemblies.Contains(type.Module) && !IsMeaningless(type.AssemblyName());

    // A plugin that wraps another one forwards some types to it.
    private bool IsLinkedTo(ModuleDefinition contract, TypeDefinition type)
    {
        if (!_request.Linked.TryGetValue(ModuleOf(contract), out var name))
        {
            return false;
        }

        if (name == type.AssemblyName())
        {
            return true;
        }

        var forwarders = Assemblies.Where(plugin => plugin.Assembly.Name.Name == name).SelectMany(plugin => plugin.ExportedTypes);
        return forwarders.Any(forwarder => forwarder.FullName == type.FullName && forwarder.Scope?.Name == type.AssemblyName());
    }
}
