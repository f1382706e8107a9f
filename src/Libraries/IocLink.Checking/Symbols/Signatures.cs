using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Symbols;

/// <summary>Shows symbols as they are declared in C#, modifiers and defaults included.</summary>
public static class Signatures
{
    private static readonly SymbolDisplayFormat Member = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters
            | SymbolDisplayGenericsOptions.IncludeTypeConstraints
            | SymbolDisplayGenericsOptions.IncludeVariance,
        memberOptions: SymbolDisplayMemberOptions.IncludeAccessibility
            | SymbolDisplayMemberOptions.IncludeModifiers
            | SymbolDisplayMemberOptions.IncludeType
            | SymbolDisplayMemberOptions.IncludeContainingType
            | SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeRef
            | SymbolDisplayMemberOptions.IncludeConstantValue
            | SymbolDisplayMemberOptions.IncludeExplicitInterface,
        delegateStyle: SymbolDisplayDelegateStyle.NameOnly,
        extensionMethodStyle: SymbolDisplayExtensionMethodStyle.StaticMethod,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeModifiers
            | SymbolDisplayParameterOptions.IncludeDefaultValue
            | SymbolDisplayParameterOptions.IncludeExtensionThis,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        kindOptions: SymbolDisplayKindOptions.IncludeMemberKeyword,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
            | SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral
    );

    private static readonly SymbolDisplayFormat Type = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: Member.GenericsOptions,
        delegateStyle: SymbolDisplayDelegateStyle.NameAndSignature,
        parameterOptions: Member.ParameterOptions,
        kindOptions: SymbolDisplayKindOptions.IncludeTypeKeyword,
        miscellaneousOptions: Member.MiscellaneousOptions
    );

    public static string Of(ISymbol symbol)
    {
        if (symbol is not INamedTypeSymbol type)
        {
            return symbol.ToDisplayString(Member);
        }

        var modifier = type.TypeKind == TypeKind.Class ? CSharpText.ClassModifier(type) : "";
        var text = $"{CSharpText.Access(type)}{modifier}{type.ToDisplayString(Type)}";
        if (IsCompiledRecordStruct(type))
        {
            return text.Insert(text.IndexOf("struct ", StringComparison.Ordinal), "record ");
        }

        return text;
    }

    public static string Brief(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    // Metadata does not say that a struct is a record, but only a record gets its == from the compiler.
    private static bool IsCompiledRecordStruct(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Struct, IsRecord: false }
        && type.GetMembers(WellKnownMemberNames.EqualityOperatorName).Any(member => member.Has("CompilerGenerated"));
}
