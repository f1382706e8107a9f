using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Writing;

/// <summary>Writes a contract's type with all its members.</summary>
public static class TypeWriter
{
    private const string Interop = "global::System.Runtime.InteropServices";

    public static string Write(INamedTypeSymbol type)
    {
        var head = AttributesOf(type) + Access(type);
        return head + (EnumOrDelegate(type) ?? TypeWithMembers(type));
    }

    public static string ExtensionBlock(INamedTypeSymbol block, IEnumerable<ISymbol> members) =>
        ExtensionHead(block) + Body(members.Select(MemberWriter.Write));

    /// <summary>Members between braces.</summary>
    public static string Body(IEnumerable<string> members) => "\n{\n" + string.Join("\n\n", members) + "\n}";

    internal static string AttributesOf(INamedTypeSymbol type, AttributeFilter? keeps = null)
    {
        var ofResult = CSharpText.Attributes(type, type.DelegateInvokeMethod?.GetReturnTypeAttributes() ?? [], "return: ", "\n", keeps);
        return CSharpText.Attributes(type, "\n", keeps) + ofResult + StructLayout(type);
    }

    /// <summary>The declaration after its access keyword. Null for any other kind of type.</summary>
    internal static string? EnumOrDelegate(INamedTypeSymbol type, AttributeFilter? keeps = null) =>
        type switch
        {
            { DelegateInvokeMethod: { } invoke } => Delegate(type, invoke, keeps),
            { EnumUnderlyingType: { } underlying } => Enum(type, underlying, keeps),
            _ => null,
        };

    /// <summary>What stands between the access keyword and the members.</summary>
    internal static string Head(INamedTypeSymbol type, IMethodSymbol? primary, AttributeFilter? keeps = null)
    {
        var isRecord = IsRecord(type);
        var parameters = primary is null ? "" : $"({Parameters(primary.Parameters)})";
        var bases = BaseList(type, isRecord, primary);
        return $"{Keywords(type, isRecord)} {GenericName(type, keeps)}{parameters}{bases}{Constraints(type.TypeParameters)}";
    }

    internal static string ExtensionHead(INamedTypeSymbol block, AttributeFilter? keeps = null)
    {
        var receiver = Parameters([block.ExtensionParameter!], keeps: keeps).TrimEnd();
        return $"extension{TypeParameters(block.TypeParameters, keeps)}({receiver}){Constraints(block.TypeParameters)}";
    }

    // Metadata does not say that a struct is a record, but only a record gets its == from the compiler.
    internal static bool IsRecord(INamedTypeSymbol type) =>
        type.IsRecord || type.GetMembers(WellKnownMemberNames.EqualityOperatorName).Any(IsGenerated);

    /// <summary>Only a positional record gets a Deconstruct from the compiler.</summary>
    internal static IMethodSymbol? GeneratedDeconstruct(INamedTypeSymbol type) =>
        type.GetMembers(WellKnownMemberNames.DeconstructMethodName).OfType<IMethodSymbol>().FirstOrDefault(IsGenerated);

    private static string GenericName(INamedTypeSymbol type, AttributeFilter? keeps) =>
        Name(type) + TypeParameters(type.TypeParameters, keeps);

    private static string Delegate(INamedTypeSymbol type, IMethodSymbol invoke, AttributeFilter? keeps)
    {
        var result = RefPrefix(invoke.RefKind) + Type(invoke.ReturnType);
        var unsafeKeyword = If(Modifiers.MentionsPointer(invoke), "unsafe ");
        var parameters = Parameters(invoke.Parameters, keeps: keeps);
        return $"{unsafeKeyword}delegate {result} {GenericName(type, keeps)}({parameters}){Constraints(type.TypeParameters)};";
    }

    private static string Enum(INamedTypeSymbol type, INamedTypeSymbol underlying, AttributeFilter? keeps)
    {
        var baseList = If(underlying.SpecialType != SpecialType.System_Int32, " : " + Type(underlying));
        var constants = type.GetMembers().OfType<IFieldSymbol>().Where(field => field.IsConst);
        var values = string.Concat(
            constants.Select(field => CSharpText.Attributes(field, "\n", keeps) + MemberWriter.Write(field) + ",\n")
        );
        return $"enum {Name(type)}{baseList}\n{{\n{values}}}";
    }

    private static string StructLayout(INamedTypeSymbol type)
    {
        var (pack, size) = Layout.PackingOf(type);
        var packing = If(pack != 0, $", Pack = {pack}") + If(size != 0, $", Size = {size}");
        var isExplicit = Layout.IsExplicit(type);
        var kind = isExplicit ? "Explicit" : "Sequential";
        return If(isExplicit || packing.Length > 0, $"[{Interop}.StructLayout({Interop}.LayoutKind.{kind}{packing})]\n");
    }

    private static string TypeWithMembers(INamedTypeSymbol type)
    {
        var primary = IsRecord(type) ? PrimaryConstructor(type) : null;
        return Head(type, primary) + Body(type.GetMembers().Where(member => IsWritten(member, primary)).Select(Member));
    }

    private static string Member(ISymbol member)
    {
        if (member is INamedTypeSymbol { IsExtension: true } block)
        {
            return ExtensionBlock(block, block.GetMembers().Where(inner => IsWritten(inner, primary: null)));
        }

        return MemberWriter.Write(member);
    }

    private static string Keywords(INamedTypeSymbol type, bool isRecord) =>
        type.TypeKind switch
        {
            TypeKind.Interface => "interface",
            TypeKind.Struct => If(type.IsReadOnly, "readonly ") + If(type.IsRefLikeType, "ref ") + If(isRecord, "record ") + "struct",
            _ when isRecord => ClassModifier(type) + "record",
            _ => ClassModifier(type) + "class",
        };

    private static string BaseList(INamedTypeSymbol type, bool isRecord, IMethodSymbol? primary)
    {
        var bases = new List<string>();
        if (type is { TypeKind: TypeKind.Class, BaseType: { SpecialType: not SpecialType.System_Object } parent })
        {
            var arguments = primary is null ? "" : InitialValues.BaseArguments(primary);
            bases.Add(Type(parent) + arguments);
        }

        bases.AddRange(type.Interfaces.Where(entry => !IsInternal(entry) && !IsImplied(entry, type, isRecord)).Select(Type));
        return bases.Count == 0 ? "" : " : " + string.Join(", ", bases);
    }

    private static bool IsInternal(INamedTypeSymbol type) => type.TypeKind != TypeKind.Error && type.Reach() == Reach.Nobody;

    private static bool IsImplied(INamedTypeSymbol entry, INamedTypeSymbol type, bool isRecord)
    {
        if (type.Interfaces.Any(other => !IsInternal(other) && other.AllInterfaces.Contains(entry, SymbolEqualityComparer.Default)))
        {
            return true;
        }

        return isRecord && entry.Name == "IEquatable" && SymbolEqualityComparer.Default.Equals(entry.TypeArguments[0], type);
    }

    private static IMethodSymbol? PrimaryConstructor(INamedTypeSymbol type)
    {
        if (GeneratedDeconstruct(type) is not { } deconstruct)
        {
            return null;
        }

        return type.InstanceConstructors.FirstOrDefault(constructor =>
            ParameterNames(constructor).SequenceEqual(ParameterNames(deconstruct))
        );
    }

    private static IEnumerable<string> ParameterNames(IMethodSymbol method) => method.Parameters.Select(parameter => parameter.Name);

    internal static bool IsWritten(ISymbol member, IMethodSymbol? primary) =>
        member switch
        {
            INamedTypeSymbol { IsExtension: true } => true,

            // The type behind a fixed buffer comes with its field.
            INamedTypeSymbol { CanBeReferencedByName: false } => false,
            IMethodSymbol method when NeedsNoDeclaration(method, primary) => false,
            IPropertySymbol property when IsPositional(property, primary) => false,

            // A struct's private fields are part of its contract.
            IFieldSymbol { ContainingType.IsValueType: true, IsStatic: false } => SyntaxFacts.IsValidIdentifier(member.Name),
            _ when MemberWriter.ExplicitlyImplemented(member) is { } implemented => !IsGenerated(member)
                && !IsInternal(implemented.ContainingType),
            _ => !IsGenerated(member) && member.Reach() > Reach.Nobody,
        };

    private static bool NeedsNoDeclaration(IMethodSymbol method, IMethodSymbol? primary) =>
        method.AssociatedSymbol is not null
        || method.MethodKind == MethodKind.Destructor
        || MemberWriter.ExtensionMemberOf(method) is not null
        || SymbolEqualityComparer.Default.Equals(method, primary)
        || IsConstructorThatCompilerSupplies(method);

    private static bool IsPositional(IPropertySymbol property, IMethodSymbol? primary)
    {
        if (primary is null || property.GetMethod is not { } getter)
        {
            return false;
        }

        return IsGenerated(getter) && ParameterNames(primary).Contains(property.Name);
    }

    private static bool IsConstructorThatCompilerSupplies(IMethodSymbol method)
    {
        if (
            method
            is not { MethodKind: MethodKind.Constructor, Parameters.IsEmpty: true, ContainingType: { TypeKind: TypeKind.Class } type }
        )
        {
            return false;
        }

        var isOnlyConstructor = type.InstanceConstructors.Count(constructor => !IsGenerated(constructor)) == 1;
        var hasDefaultAccess = type.IsAbstract || method.Reach() == Reach.Everyone;
        return isOnlyConstructor
            && hasDefaultAccess
            && !method.Has("SetsRequiredMembers")
            && InitialValues.BaseArguments(method).Length == 0;
    }
}
