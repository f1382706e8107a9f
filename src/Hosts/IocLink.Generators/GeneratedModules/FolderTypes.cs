using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Generators.GeneratedModules;

internal static class FolderTypes
{
    /// <summary>The classes, structs, records and interfaces that some files declare, nested ones included, in the files' order.</summary>
    public static IEnumerable<INamedTypeSymbol> In(Compilation compilation, IEnumerable<SyntaxTree> files) =>
        files
            .SelectMany(file =>
            {
                var model = compilation.GetSemanticModel(file);
                return file.GetRoot()
                    .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
                    .OfType<TypeDeclarationSyntax>()
                    .Select(type => model.GetDeclaredSymbol(type));
            })
            .Distinct(SymbolEqualityComparer.Default)
            .OfType<INamedTypeSymbol>()
            .Where(type => !type.IsExtension);

    public static Place Place(this ISymbol symbol) => symbol.Locations[0].ToPlace();
}
