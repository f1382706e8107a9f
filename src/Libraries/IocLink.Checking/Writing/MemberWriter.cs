using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Writing;

/// <summary>Writes a contract's member as a plugin would, with a body that is still to be filled in.</summary>
public static class MemberWriter
{
    public const string StubBody = " => throw new global::System.NotImplementedException();";

    public static string Write(ISymbol member) =>
        member switch
        {
            INamedTypeSymbol type => TypeWriter.Write(type),
            IMethodSymbol method when ExtensionMemberOf(method) is { } written => TypeWriter.ExtensionBlock(
                written.ContainingType,
                [written]
            ),
            IMethodSymbol method => MethodWriter.Write(method),
            IPropertySymbol property => PropertyWriter.Write(property),
            IEventSymbol declared => Event(declared),
            IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } field => $"{Name(field)} = {Literal(field.ConstantValue!)}",
            IFieldSymbol field => Field(field),
            _ => "",
        };

    /// <summary>The member of an extension block that the compiler made a static method from.</summary>
    public static ISymbol? ExtensionMemberOf(ISymbol method)
    {
        var blocks = method.ContainingType.GetTypeMembers().Where(type => type.IsExtension);
        foreach (var candidate in blocks.SelectMany(block => block.GetMembers()).OfType<IMethodSymbol>())
        {
            if (SymbolEqualityComparer.Default.Equals(candidate.AssociatedExtensionImplementation?.OriginalDefinition, method))
            {
                return candidate.AssociatedSymbol ?? candidate;
            }
        }

        return null;
    }

    /// <summary>The interface's member, if this is an explicit implementation of one.</summary>
    public static ISymbol? ExplicitlyImplemented(ISymbol member)
    {
        if (member.Reach() != Reach.Nobody)
        {
            return null;
        }

        return member switch
        {
            IMethodSymbol method => method.ExplicitInterfaceImplementations.FirstOrDefault(),
            IPropertySymbol property => property.ExplicitInterfaceImplementations.FirstOrDefault(),
            IEventSymbol declared => declared.ExplicitInterfaceImplementations.FirstOrDefault(),
            _ => null,
        };
    }

    public static bool IsExplicitImplementation(ISymbol member) => ExplicitlyImplemented(member) is not null;

    /// <summary>What stands before an explicit implementation's name, such as <c>IDisposable.</c>, and otherwise nothing.</summary>
    public static string InterfacePrefix(ISymbol member) =>
        ExplicitlyImplemented(member) is { } implemented ? Type(implemented.ContainingType) + "." : "";

    internal static string EventHead(IEventSymbol declared, AttributeFilter? keeps = null)
    {
        var name = InterfacePrefix(declared) + Name(ExplicitlyImplemented(declared) ?? declared);
        return $"{CSharpText.Attributes(declared, "\n", keeps)}{Modifiers.Of(declared)}event {Type(declared.Type)} {name}";
    }

    internal static string Field(IFieldSymbol field, AttributeFilter? keeps = null) =>
        CSharpText.Attributes(field, "\n", keeps) + FieldOffset(field) + BareField(field);

    internal static string FieldOffset(IFieldSymbol field) =>
        Layout.OffsetOf(field) is { } offset ? $"[global::System.Runtime.InteropServices.FieldOffset({offset})]\n" : "";

    private static string Event(IEventSymbol declared) =>
        EventHead(declared) + (IsExplicitImplementation(declared) ? $" {{ add{StubBody} remove{StubBody} }}" : ";");

    private static string BareField(IFieldSymbol field)
    {
        if (field.IsConst)
        {
            return $"{Access(field)}const {Type(field.Type)} {Name(field)} = {Constant(field.Type, field.ConstantValue)};";
        }

        if (field is { IsFixedSizeBuffer: true, Type: IPointerTypeSymbol pointer })
        {
            return $"{Access(field)}unsafe fixed {Type(pointer.PointedAtType)} {Name(field)}[{field.FixedSize}];";
        }

        var fieldModifiers = If(field.IsReadOnly, "readonly ") + If(field.IsVolatile, "volatile ") + If(field.IsRequired, "required ");
        var initializer = InitialValues.Of(field) is { } value ? $" = {value}" : "";
        return $"{Modifiers.Of(field)}{fieldModifiers}{RefPrefix(field.RefKind)}{Type(field.Type)} {Name(field)}{initializer};";
    }
}
