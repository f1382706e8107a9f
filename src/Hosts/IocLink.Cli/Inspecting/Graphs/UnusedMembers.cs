using IocLink.Checking;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Inspecting.Graphs;

/// <summary>A declared type or member that no assembly refers to. A packaged contract has no places.</summary>
public sealed record UnusedMember(string Name, Place? Place);

internal static class UnusedMembers
{
    private static readonly SymbolDisplayFormat Brief = SymbolDisplayFormat.CSharpShortErrorMessageFormat;

    /// <summary>The contract's own symbols are all that is looked at, so the core library is enough to read it.</summary>
    private static readonly Lazy<Compilation> Core = new(() =>
        new AssemblySet(
            new[] { "System.Private.CoreLib", "System.Runtime", "netstandard" }.Select(name =>
                MetadataReference.CreateFromFile(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name + ".dll"))
            )
        ).Compilation
    );

    public static List<UnusedMember> Find(PackedContract contract, IReadOnlyList<ContractUse> uses, Dictionary<string, Place> places)
    {
        var surface = new Surface(AssemblySet.LoadContract(contract.Unpack(), contract.Module.AssemblyName, Core.Value));
        bool IsUsed(ISymbol symbol) =>
            uses.Any(use => use.Needs(symbol)) || (symbol is INamedTypeSymbol type && type.GetTypeMembers().Any(IsUsed));

        // A type that nobody uses stands for all its members.
        IEnumerable<ISymbol> Unused(ISymbol symbol) =>
            !IsUsed(symbol) ? [symbol]
            : symbol is INamedTypeSymbol { TypeKind: not TypeKind.Delegate } type
                ? surface.MembersOf(type).Where(IsCalledByName).SelectMany(Unused)
            : [];
        return
        [
            .. surface
                .TopLevelTypes.SelectMany(Unused)
                .Select(symbol => new UnusedMember(
                    symbol.ToDisplayString(Brief),
                    places.GetValueOrDefault(symbol.GetDocumentationCommentId() ?? "")
                ))
                .OrderBy(member => member.Name, StringComparer.Ordinal),
        ];
    }

    // Others are reached through a base type, an interface, new() or their property; or nobody wrote them.
    private static bool IsCalledByName(ISymbol member) =>
        member is not (IMethodSymbol { AssociatedSymbol: not null } or IMethodSymbol { MethodKind: MethodKind.Constructor, Parameters: [] })
        && !member.IsOverride
        && !member.IsImplicitlyDeclared
        && !member.Has("CompilerGenerated")
        && !ImplementsInterface(member);

    // An interface from another assembly is not loaded, and might have any member. A record's IEquatable has only Equals.
    private static bool ImplementsInterface(ISymbol member) =>
        member is (IMethodSymbol { MethodKind: not MethodKind.Constructor } or IPropertySymbol or IEventSymbol) and { IsStatic: false }
        && member.ContainingType.AllInterfaces.Any(parent =>
            parent.Name == nameof(IEquatable<>)
                ? member.Name == nameof(Equals)
                : parent.TypeKind == TypeKind.Error || !parent.GetMembers(member.Name).IsEmpty
        );
}
