using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Generators.GeneratedModules;

internal static class FolderTypes
{
    /// <summary>The classes, structs, records and interfaces that some files declare, nested ones included, in the files' order.</summary>
    public static IEnumerable<INamedTypeSymbol> In(Compilation compilation, IEnumerable<SyntaxTree> files)
    {
        var symbols = files.SelectMany(file => DeclaredIn(compilation, file)).Distinct(SymbolEqualityComparer.Default);
        return symbols.OfType<INamedTypeSymbol>().Where(type => !type.IsExtension);
    }

    public static bool IsConcreteImplementationOf(this INamedTypeSymbol type, INamedTypeSymbol contract) =>
        type is { IsAbstract: false, IsGenericType: false } && type.AllInterfaces.Contains(contract, SymbolEqualityComparer.Default);

    public static Place Place(this ISymbol symbol) => symbol.Locations[0].ToPlace();

    private static IEnumerable<ISymbol?> DeclaredIn(Compilation compilation, SyntaxTree file)
    {
        var model = compilation.GetSemanticModel(file);
        var outline = file.GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax);
        return outline.OfType<TypeDeclarationSyntax>().Select(type => model.GetDeclaredSymbol(type));
    }
}
