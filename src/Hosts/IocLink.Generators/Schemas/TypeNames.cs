using Microsoft.CodeAnalysis;

namespace IocLink.Generators.Schemas;

/// <summary>Writes the full names of types. A schema class called Client gets another name in a project with a namespace Client.</summary>
internal sealed class TypeNames(Func<INamedTypeSymbol, bool> clashes)
{
    private static readonly SymbolDisplayFormat WithNullability = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    public static TypeNames AsWritten { get; } = new(_ => false);

    public string? NewNameOf(ISymbol? symbol) =>
        symbol is INamedTypeSymbol type && type.IsSchema() && clashes(type) ? type.Name + "Schema_" : null;

    public string Of(ITypeSymbol type) => Write(type, SymbolDisplayFormat.FullyQualifiedFormat);

    public string Annotated(ITypeSymbol type) => Write(type, WithNullability);

    private string Write(ITypeSymbol type, SymbolDisplayFormat format) =>
        string.Concat(type.ToDisplayParts(format).Select(part => NewNameOf(part.Symbol) ?? part.ToString()));
}
