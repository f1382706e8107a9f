using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.CodeFixes.Writing;

/// <summary>Writes a contract's type with all its members.</summary>
internal static class TypeWriter
{
    public static string Write(INamedTypeSymbol type)
    {
        var name = Name(type) + TypeParameters(type.TypeParameters);
        var head =
            Attributes(type)
            + If(
                Layout.IsExplicit(type),
                "[global::System.Runtime.InteropServices.StructLayout(global::System.Runtime.InteropServices.LayoutKind.Explicit)]\n"
            )
            + Access(type);
        if (type.DelegateInvokeMethod is { } invoke)
        {
            return $"{head}delegate {RefPrefix(invoke.RefKind)}{Type(invoke.ReturnType)} {name}({Parameters(invoke.Parameters)}){Constraints(type.TypeParameters)};";
        }

        if (type.EnumUnderlyingType is { } underlying)
        {
            var values = type.GetMembers()
                .OfType<IFieldSymbol>()
                .Where(field => field.IsConst)
                .Select(field => MemberWriter.Write(field) + ",\n");
            return $"{head}enum {name}{If(underlying.SpecialType != SpecialType.System_Int32, " : " + Type(underlying))}\n{{\n{string.Concat(values)}}}";
        }

        var isRecord = type.IsRecord || type.GetMembers(WellKnownMemberNames.EqualityOperatorName).Any(IsGenerated);
        var primary = isRecord ? PrimaryConstructor(type) : null;
        var members = type.GetMembers()
            .Where(member => IsWritten(member, primary))
            .Select(member =>
                member is INamedTypeSymbol { IsExtension: true } block
                    ? ExtensionBlock(block, block.GetMembers().Where(inner => IsWritten(inner, null)))
                    : MemberWriter.Write(member)
            );
        var parameters = primary is null ? "" : $"({Parameters(primary.Parameters)})";
        return $"{head}{Kind(type, isRecord)} {name}{parameters}{Bases(type, isRecord, primary)}{Constraints(type.TypeParameters)}\n{{\n{string.Join("\n\n", members)}\n}}";
    }

    public static string ExtensionBlock(INamedTypeSymbol block, IEnumerable<ISymbol> members) =>
        $"extension{TypeParameters(block.TypeParameters)}({Parameters([block.ExtensionParameter!])}){Constraints(block.TypeParameters)}\n{{\n{string.Join("\n\n", members.Select(MemberWriter.Write))}\n}}";

    public static bool IsExplicitImplementation(ISymbol member) =>
        member
            is IMethodSymbol { ExplicitInterfaceImplementations.IsEmpty: false }
                or IPropertySymbol { ExplicitInterfaceImplementations.IsEmpty: false }
                or IEventSymbol { ExplicitInterfaceImplementations.IsEmpty: false }
        && member.Reach() == Reach.Nobody;

    private static string Kind(INamedTypeSymbol type, bool isRecord) =>
        type.TypeKind switch
        {
            TypeKind.Interface => "interface",
            TypeKind.Struct => If(type.IsReadOnly, "readonly ") + If(type.IsRefLikeType, "ref ") + If(isRecord, "record ") + "struct",
            _ => (
                type.IsStatic ? "static "
                : type.IsAbstract ? "abstract "
                : If(type.IsSealed, "sealed ")
            ) + (isRecord ? "record" : "class"),
        };

    private static string Bases(INamedTypeSymbol type, bool isRecord, IMethodSymbol? primary)
    {
        var implied = type.Interfaces.SelectMany(entry => entry.AllInterfaces).ToList();
        var bases = type
            .Interfaces.Where(entry =>
                !implied.Contains(entry, SymbolEqualityComparer.Default)
                && !(isRecord && entry.Name == "IEquatable" && SymbolEqualityComparer.Default.Equals(entry.TypeArguments[0], type))
            )
            .Select(Type)
            .ToList();
        if (type is { TypeKind: TypeKind.Class, BaseType: { SpecialType: not SpecialType.System_Object } parent })
        {
            bases.Insert(0, Type(parent) + If(primary is not null, MemberWriter.BaseCall(type, "")));
        }

        return If(bases.Count > 0, " : " + string.Join(", ", bases));
    }

    // Only a positional record gets a Deconstruct from the compiler.
    private static IMethodSymbol? PrimaryConstructor(INamedTypeSymbol type) =>
        type.GetMembers(WellKnownMemberNames.DeconstructMethodName).OfType<IMethodSymbol>().FirstOrDefault(IsGenerated) is { } deconstruct
            ? type.InstanceConstructors.FirstOrDefault(constructor =>
                constructor.Parameters.Select(p => p.Name).SequenceEqual(deconstruct.Parameters.Select(p => p.Name))
            )
            : null;

    private static bool IsWritten(ISymbol member, IMethodSymbol? primary) =>
        member switch
        {
            INamedTypeSymbol { IsExtension: true } => true,
            IMethodSymbol { AssociatedSymbol: not null } or IMethodSymbol { MethodKind: MethodKind.Destructor } => false,
            IMethodSymbol
                when MemberWriter.ExtensionMemberOf(member) is not null || SymbolEqualityComparer.Default.Equals(member, primary) => false,
            IMethodSymbol { MethodKind: MethodKind.Constructor } constructor when IsOnlyDefaultConstructor(constructor) => false,
            IPropertySymbol { GetMethod: { } getter }
                when IsGenerated(getter) && primary?.Parameters.Any(parameter => parameter.Name == member.Name) == true => false,

            // A struct's private fields are part of its contract.
            IFieldSymbol { ContainingType.IsValueType: true, IsStatic: false } => SyntaxFacts.IsValidIdentifier(member.Name),
            _ => !IsGenerated(member) && (member.Reach() > Reach.Nobody || IsExplicitImplementation(member)),
        };

    private static bool IsOnlyDefaultConstructor(IMethodSymbol constructor) =>
        constructor is { Parameters.IsEmpty: true, ContainingType: { TypeKind: TypeKind.Class } type }
        && type.InstanceConstructors.Count(other => !IsGenerated(other)) == 1
        && (type.IsAbstract || constructor.Reach() == Reach.Everyone)
        && !constructor.Has("SetsRequiredMembers")
        && MemberWriter.BaseCall(type, "").Length == 0;
}
