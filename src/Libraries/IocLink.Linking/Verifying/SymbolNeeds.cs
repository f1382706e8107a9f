using System.Text;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Verifying;

/// <summary>What one assembly takes from a module, as metadata tokens of the contract that it was compiled against.</summary>
public sealed class SymbolNeeds
{
    /// <summary>The types that it mentions, and the members that it calls, reads or overrides.</summary>
    public HashSet<int> Used { get; } = [];

    /// <summary>The types that it derives from or implements.</summary>
    public HashSet<int> Inherited { get; } = [];

    public static SymbolNeeds Of(string userPath, PackedContract contract, IEnumerable<string> references)
    {
        using var files = new AssemblyFiles(references);
        var declared = files.Register(contract.Module.AssemblyName, contract.Unpack()).MainModule;
        var user = files.Open(userPath).MainModule;
        var needs = new SymbolNeeds();
        void Note(HashSet<int> set, MemberReference? definition)
        {
            if (definition?.Module == declared)
            {
                set.Add(definition.MetadataToken.ToInt32());
            }
        }

        foreach (var reference in user.GetTypeReferences().Concat(user.GetMemberReferences()))
        {
            var owner = reference as TypeReference ?? reference.DeclaringType;
            if (!owner.IsArray && owner.Scope?.Name == declared.Assembly.Name.Name)
            {
                Note(needs.Used, (MemberReference?)reference.Resolve());
            }
        }

        foreach (var type in user.GetTypes())
        {
            foreach (var parent in Parents(type).Where(parent => parent.Module == declared))
            {
                Note(needs.Used, parent);
                Note(needs.Inherited, parent);
                foreach (
                    var method in parent.Methods.Where(method =>
                        method.IsVirtual && (method.IsAbstract || parent.IsInterface || type.Methods.Any(own => own.Name == method.Name))
                    )
                )
                {
                    Note(needs.Used, method);
                }
            }
        }

        // typeof() in an attribute is stored as text, without a type reference.
        var attributes = string.Concat(
            user.GetCustomAttributes()
                .Select(attribute => Encoding.UTF8.GetString(attribute.GetBlob()))
                .Where(text => text.Contains(contract.Module.AssemblyName))
        );
        foreach (var type in declared.GetTypes().Where(type => attributes.Contains(type.FullName.Replace('/', '+') + ",")))
        {
            Note(needs.Used, type);
        }

        return needs;
    }

    private static IEnumerable<TypeDefinition> Parents(TypeDefinition type)
    {
        var ancestors = type.Ancestors().Select(ancestor => ancestor.Definition);
        return ancestors.Concat(type.Interfaces.Select(entry => entry.InterfaceType.Resolve()).OfType<TypeDefinition>());
    }
}
