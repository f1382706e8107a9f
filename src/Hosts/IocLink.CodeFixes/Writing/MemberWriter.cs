using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.CodeFixes.Writing;

/// <summary>Writes a contract's member as a plugin would, with a body that is still to be filled in.</summary>
internal static class MemberWriter
{
    private const string ToDo = " => throw new global::System.NotImplementedException();";

    public static string Write(ISymbol member) =>
        member switch
        {
            INamedTypeSymbol type => TypeWriter.Write(type),
            IMethodSymbol method when ExtensionMemberOf(method) is { } written => TypeWriter.ExtensionBlock(
                written.ContainingType,
                [written]
            ),
            IMethodSymbol method => Attributes(method)
                + Attributes(method, method.GetReturnTypeAttributes(), "return: ", "\n")
                + Method(method),
            IPropertySymbol property => Attributes(property) + Property(property),
            IEventSymbol declared => Event(declared),
            IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } field => $"{Name(field)} = {Literal(field.ConstantValue!)}",
            IFieldSymbol field => Attributes(field) + Field(field),
            _ => "",
        };

    /// <summary>The member of an extension block that the compiler made a static method from.</summary>
    public static ISymbol? ExtensionMemberOf(ISymbol method) =>
        method
            .ContainingType.GetTypeMembers()
            .Where(block => block.IsExtension)
            .SelectMany(block => block.GetMembers())
            .OfType<IMethodSymbol>()
            .Where(candidate =>
                SymbolEqualityComparer.Default.Equals(candidate.AssociatedExtensionImplementation?.OriginalDefinition, method)
            )
            .Select(candidate => candidate.AssociatedSymbol ?? candidate)
            .FirstOrDefault();

    private static string Method(IMethodSymbol method)
    {
        var signature = $"({Parameters(method.Parameters)})";
        var body = method.IsAbstract ? ";" : ToDo;
        if (method.MethodKind == MethodKind.Constructor)
        {
            return $"{Modifiers(method)}{Name(method.ContainingType)}{signature}{BaseCall(method.ContainingType, " : base")}{ToDo}";
        }

        var isChecked = If(method.Name.StartsWith("op_Checked", StringComparison.Ordinal), "checked ");
        var explicitly = TypeWriter.IsExplicitImplementation(method) ? method.ExplicitInterfaceImplementations[0] : null;
        var (owner, named) = (explicitly is null ? "" : Type(explicitly.ContainingType) + ".", explicitly ?? method);
        var result = RefPrefix(method.RefKind) + Type(method.ReturnType);
        var head = named.MethodKind switch
        {
            MethodKind.Conversion =>
                $"{(named.Name == WellKnownMemberNames.ImplicitConversionName ? "implicit" : "explicit")} {owner}operator {isChecked}{result}",
            MethodKind.UserDefinedOperator =>
                $"{result} {owner}operator {isChecked}{SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(named.Name))}",
            _ => $"{result} {owner}{Name(named)}{TypeParameters(method.TypeParameters)}",
        };
        return $"{Modifiers(method)}{head}{signature}{If(!method.IsOverride && explicitly is null, Constraints(method.TypeParameters))}{body}";
    }

    /// <summary>A call of a base constructor, if the implicit one will not do.</summary>
    public static string BaseCall(INamedTypeSymbol type, string prefix)
    {
        var chosen = type
            .BaseType?.InstanceConstructors.Where(constructor => constructor.Reach() > Reach.Nobody && !IsGenerated(constructor))
            .OrderBy(constructor => constructor.Parameters.Length)
            .FirstOrDefault();
        return chosen is null or { Parameters.IsEmpty: true }
            ? ""
            : $"{prefix}({string.Join(", ", chosen.Parameters.Select(parameter => $"default({Type(parameter.Type)})!"))})";
    }

    private static string Property(IPropertySymbol property)
    {
        var explicitly = TypeWriter.IsExplicitImplementation(property) ? property.ExplicitInterfaceImplementations[0] : null;
        var name =
            (explicitly is null ? "" : Type(explicitly.ContainingType) + ".")
            + (property.Parameters.IsEmpty ? Name(explicitly ?? property) : $"this[{Parameters(property.Parameters)}]");
        var accessors = new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>().ToList();
        var isAutomatic = accessors.All(IsGenerated);
        string Accessor(IMethodSymbol accessor) =>
            If(accessor.DeclaredAccessibility != property.DeclaredAccessibility, Access(accessor))
            + If(!isAutomatic && IsReadOnly(accessor) && !accessors.All(IsReadOnly), "readonly ")
            + (
                accessor.MethodKind == MethodKind.PropertyGet ? "get"
                : accessor.IsInitOnly ? "init"
                : "set"
            )
            + (isAutomatic || accessor.IsAbstract ? ";" : ToDo);

        // Metadata keeps a property's null-state attributes on its accessors.
        var flow = accessors.SelectMany(accessor =>
            accessor.MethodKind == MethodKind.PropertyGet ? accessor.GetReturnTypeAttributes() : accessor.Parameters.Last().GetAttributes()
        );
        var indexerName = If(
            property.IsIndexer && property.MetadataName != "Item",
            $"[global::System.Runtime.CompilerServices.IndexerName(\"{property.MetadataName}\")]\n"
        );
        var initializer = If(
            isAutomatic
                && !property.IsRequired
                && property.Type is { IsValueType: false, NullableAnnotation: NullableAnnotation.NotAnnotated },
            " = default!;"
        );
        return $"{indexerName}{Attributes(property, flow, "", "\n")}{Modifiers(property)}{If(!isAutomatic && accessors.All(IsReadOnly), "readonly ")}{If(property.IsRequired, "required ")}"
            + $"{RefPrefix(property.RefKind)}{Type(property.Type)} {name} {{ {string.Join(" ", accessors.Select(Accessor))} }}{initializer}";
    }

    private static string Event(IEventSymbol declared) =>
        TypeWriter.IsExplicitImplementation(declared) && declared.ExplicitInterfaceImplementations[0] is var explicitly
            ? $"event {Type(declared.Type)} {Type(explicitly.ContainingType)}.{Name(explicitly)} {{ add{ToDo} remove{ToDo} }}"
            : $"{Modifiers(declared)}event {Type(declared.Type)} {Name(declared)};";

    private static string Field(IFieldSymbol field)
    {
        var offset = Layout.OffsetOf(field) is { } position ? $"[global::System.Runtime.InteropServices.FieldOffset({position})]\n" : "";
        return offset
            + field switch
            {
                { IsConst: true } =>
                    $"{Access(field)}const {Type(field.Type)} {Name(field)} = {Constant(field.Type, field.ConstantValue)};",
                { IsFixedSizeBuffer: true, Type: IPointerTypeSymbol pointer } =>
                    $"{Access(field)}unsafe fixed {Type(pointer.PointedAtType)} {Name(field)}[{field.FixedSize}];",
                _ =>
                    $"{Modifiers(field)}{If(field.IsReadOnly, "readonly ")}{If(field.IsVolatile, "volatile ")}{If(field.IsRequired, "required ")}{RefPrefix(field.RefKind)}{Type(field.Type)} {Name(field)};",
            };
    }

    private static bool IsReadOnly(IMethodSymbol method) => method.IsReadOnly && !method.ContainingType.IsReadOnly;

    private static string Modifiers(ISymbol member)
    {
        var isUnsafe = If(
            Signatures.Of(member).Contains("*") && member is not IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator },
            "unsafe "
        );
        var isStatic = If(member.IsStatic, "static ");
        if (TypeWriter.IsExplicitImplementation(member))
        {
            return isStatic + isUnsafe;
        }

        var dispatch =
            member.ContainingType.TypeKind == TypeKind.Interface && !member.IsStatic
                ? If(!member.IsDispatched(), "sealed ")
                : If(member.IsSealed, "sealed ")
                    + If(member.IsAbstract, "abstract ")
                    + If(member.IsVirtual, "virtual ")
                    + If(member.IsOverride, "override ");
        var access = If(
            member.ContainingType.TypeKind != TypeKind.Interface || member.DeclaredAccessibility != Accessibility.Public,
            Access(member)
        );
        return access + isStatic + dispatch + If(member is IMethodSymbol method && IsReadOnly(method), "readonly ") + isUnsafe;
    }
}
