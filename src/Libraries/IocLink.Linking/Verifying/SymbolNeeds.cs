using System.Text;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Verifying;

/// <summary>What one assembly takes from a module, as metadata tokens of the contract that it was compiled against.</summary>
public sealed class SymbolNeeds
{
    private readonly ModuleDefinition _contract;

    private readonly HashSet<string?> _scopes;

    private SymbolNeeds(ModuleDefinition contract)
    {
        _contract = contract;
        _scopes = [ContractName];
    }

    /// <summary>The types that it mentions, and the members that it calls, reads or overrides.</summary>
    public HashSet<int> Used { get; } = [];

    /// <summary>The types that it derives from or implements.</summary>
    public HashSet<int> Inherited { get; } = [];

    private string ContractName => _contract.Assembly.Name.Name;

    public static SymbolNeeds Of(string userPath, PackedContract contract, IEnumerable<string> references)
    {
        using var files = new AssemblyFiles(references);
        var needs = new SymbolNeeds(files.Register(contract.Module.AssemblyName, contract.Unpack()).MainModule);
        var user = files.Open(userPath).MainModule;
        foreach (var plugin in user.AssemblyReferences.Where(reference => IsPluginOf(contract.Module, files.Resolve(reference))))
        {
            // What it takes straight from a plugin counts as taken from the module.
            files.Alias(plugin.Name, contract.Module.AssemblyName);
            needs._scopes.Add(plugin.Name);
        }

        needs.NoteReferences(user);
        needs.NoteConstructedByConstraint(user);
        needs.NoteTypesInAttributes(user);
        foreach (var type in user.GetTypes())
        {
            needs.NoteParents(type);
        }

        return needs;
    }

    private static bool IsPluginOf(ModuleName module, AssemblyDefinition? assembly) =>
        assembly is not null && StampReader.Read(assembly.MainModule).Implements.Contains(module);

    private static bool MayOverride(TypeDefinition type, MethodDefinition inherited)
    {
        if (!inherited.IsVirtual)
        {
            return false;
        }

        return inherited.IsAbstract || inherited.DeclaringType.IsInterface || type.Methods.Any(own => own.Name == inherited.Name);
    }

    private void NoteReferences(ModuleDefinition user)
    {
        foreach (var reference in user.GetTypeReferences().Concat(user.GetMemberReferences()))
        {
            var owner = reference as TypeReference ?? reference.DeclaringType;
            if (!owner.IsArray && _scopes.Contains(owner.Scope?.Name))
            {
                Note(Used, (MemberReference?)reference.Resolve());
            }
        }
    }

    // new T() leaves no reference to the constructor. The runtime demands one wherever the type is given for such a T.
    private void NoteConstructedByConstraint(ModuleDefinition user)
    {
        foreach (var argument in GenericUses.ConstrainedToNew(user).Where(argument => _scopes.Contains(argument.Scope?.Name)))
        {
            Note(
                Used,
                argument.Resolve()?.Methods.FirstOrDefault(method => method.IsConstructor && method.HasThis && !method.HasParameters)
            );
        }
    }

    private void NoteParents(TypeDefinition type)
    {
        foreach (var parent in type.Parents().Where(parent => parent.Module == _contract))
        {
            Note(Used, parent);
            Note(Inherited, parent);
            foreach (var method in parent.Methods.Where(method => MayOverride(type, method)))
            {
                Note(Used, method);
            }
        }
    }

    // typeof() in an attribute is stored as text, without a type reference.
    private void NoteTypesInAttributes(ModuleDefinition user)
    {
        var blobs = user.GetCustomAttributes().Select(attribute => Encoding.UTF8.GetString(attribute.GetBlob()));
        var text = string.Concat(blobs.Where(blob => blob.Contains(ContractName)));
        foreach (var type in _contract.GetTypes().Where(type => text.Contains(type.FullName.Replace('/', '+') + ",")))
        {
            Note(Used, type);
        }
    }

    private void Note(HashSet<int> tokens, MemberReference? definition)
    {
        if (definition?.Module == _contract)
        {
            tokens.Add(definition.MetadataToken.ToInt32());
        }
    }
}
