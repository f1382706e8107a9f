using IocLink.Checking;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Inspecting.Graphs;

/// <summary>A declared type or member that no assembly refers to. A packaged contract has no places.</summary>
public sealed record UnusedMember(string Name, Place? Place);

internal sealed class UnusedMembers(Surface surface, IReadOnlyList<ContractUse> uses)
{
    private static readonly Lazy<Compilation> CoreLibrary = new(LoadCoreLibrary);

    public static List<UnusedMember> Find(PackedContract contract, IReadOnlyList<ContractUse> uses, Dictionary<string, Place> places)
    {
        var surface = new Surface(AssemblySet.LoadContract(contract.Unpack(), contract.Module.AssemblyName, CoreLibrary.Value));
        var unused = surface.TopLevelTypes.SelectMany(new UnusedMembers(surface, uses).UnusedIn);
        return [.. unused.Select(symbol => Describe(symbol, places)).OrderBy(member => member.Name, StringComparer.Ordinal)];
    }

    // The contract's own symbols are all that is looked at, so the core library is enough to read it.
    private static Compilation LoadCoreLibrary()
    {
        var runtime = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        string[] names = ["System.Private.CoreLib", "System.Runtime", "netstandard"];
        return new AssemblySet(names.Select(name => MetadataReference.CreateFromFile(Path.Combine(runtime, name + ".dll")))).Compilation;
    }

    private static UnusedMember Describe(ISymbol symbol, Dictionary<string, Place> places)
    {
        var name = symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
        return new UnusedMember(name, places.GetValueOrDefault(symbol.GetDocumentationCommentId() ?? ""));
    }

    private static bool IsCalledByName(ISymbol member)
    {
        // These are reached through their property or event, or through new().
        if (member is IMethodSymbol { AssociatedSymbol: not null } or IMethodSymbol { MethodKind: MethodKind.Constructor, Parameters: [] })
        {
            return false;
        }

        if (member.IsImplicitlyDeclared || member.Has("CompilerGenerated"))
        {
            return false;
        }

        return !member.IsOverride && !MayImplementInterface(member);
    }

    private static bool MayImplementInterface(ISymbol member)
    {
        if (member.IsStatic || member is not (IMethodSymbol { MethodKind: not MethodKind.Constructor } or IPropertySymbol or IEventSymbol))
        {
            return false;
        }

        return member.ContainingType.AllInterfaces.Any(parent => MayDeclare(parent, member.Name));
    }

    // An interface from another assembly is not loaded, and might have any member. A record's IEquatable has only Equals.
    private static bool MayDeclare(INamedTypeSymbol parent, string memberName)
    {
        if (parent.Name == nameof(IEquatable<>))
        {
            return memberName == nameof(Equals);
        }

        return parent.TypeKind == TypeKind.Error || !parent.GetMembers(memberName).IsEmpty;
    }

    private IEnumerable<ISymbol> UnusedIn(ISymbol symbol)
    {
        // A type that nobody uses stands for all its members.
        if (!IsUsed(symbol))
        {
            return [symbol];
        }

        if (symbol is not INamedTypeSymbol { TypeKind: not TypeKind.Delegate } type)
        {
            return [];
        }

        return surface.MembersOf(type).Where(IsCalledByName).SelectMany(UnusedIn);
    }

    private bool IsUsed(ISymbol symbol)
    {
        if (uses.Any(use => use.Needs(symbol)))
        {
            return true;
        }

        return symbol is INamedTypeSymbol type && type.GetTypeMembers().Any(IsUsed);
    }
}
