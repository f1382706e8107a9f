using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.GeneratedModules;

internal static class LoaderClasses
{
    public static LoaderReport Report(Compilation compilation, SyntaxTree file)
    {
        var contract = compilation.GetTypeByMetadataName("IocLink.IModuleLoader")!;
        var loaders = FolderTypes.In(compilation, [file]).Where(type => type.IsConcreteImplementationOf(contract)).ToList();
        var loadMethod = loaders.LastOrDefault()?.FindImplementationForInterfaceMember(contract.GetMembers()[0]);
        var place = loadMethod?.Locations[0] is { IsInSource: true } location ? location.ToPlace() : new Place(file.FilePath, 1, 1);
        return new LoaderReport([.. loaders.Select(ReflectionName)], place);
    }

    private static string ReflectionName(ISymbol symbol) =>
        symbol.ContainingSymbol switch
        {
            INamedTypeSymbol outer => $"{ReflectionName(outer)}+{symbol.MetadataName}",
            INamespaceSymbol { IsGlobalNamespace: false } space => $"{ReflectionName(space)}.{symbol.MetadataName}",
            _ => symbol.MetadataName,
        };
}
