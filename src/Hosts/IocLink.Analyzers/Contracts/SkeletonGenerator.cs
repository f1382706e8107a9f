using IocLink.Checking.Completing;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Analyzers.Contracts;

/// <summary>In the skeleton's compile, tells the splitter which file declares what. Metadata does not say.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SkeletonGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var inputs = context.CompilationProvider.Combine(context.AnalyzerConfigOptionsProvider);
        context.RegisterSourceOutput(inputs, (output, input) => Generate(output, input.Left, input.Right));
    }

    private static void Generate(SourceProductionContext output, Compilation compilation, AnalyzerConfigOptionsProvider options)
    {
        if (!compilation.IsSkeleton())
        {
            return;
        }

        var report = Describe(compilation, options, output.CancellationToken);
        var literal = SymbolDisplay.FormatLiteral(report.ToString(), quote: true);
        var source = $"[assembly: global::System.Reflection.AssemblyMetadata(\"{SkeletonReport.AttributeKey}\", {literal})]";
        output.AddSource("Skeleton.g.cs", source);
    }

    private static SkeletonReport Describe(Compilation compilation, AnalyzerConfigOptionsProvider options, CancellationToken cancellation)
    {
        var types = new List<DeclaredType>();
        var symbols = new List<DeclaredSymbol>();
        var values = new List<ModuleValue>();
        var completeTypes = new List<ModuleCompleteType>();
        var valueReader = new ContractValues(compilation);
        var findings = new List<Finding>();
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var tree in compilation.SyntaxTrees)
        {
            if (options.ModuleOf(tree) is not { } module)
            {
                continue;
            }

            findings.AddRange(BodiesThatNeverRun(tree, options, module));
            foreach (var type in TopLevelTypes(compilation.GetSemanticModel(tree), cancellation))
            {
                // A partial type is met once for each part.
                if (!seen.Add(type))
                {
                    continue;
                }

                types.Add(new DeclaredType(module, type.FullMetadataName()));
                var reachable = SelfAndMembers(type).ToList();
                symbols.AddRange(reachable.SelectMany(symbol => PlaceOf(symbol, module)));
                values.AddRange(reachable.SelectMany(valueReader.Of).Select(value => new ModuleValue(module, value)));
                if (CompleteTypes.Describe(type, compilation, file => options.ModuleOf(file) is not null) is { } complete)
                {
                    completeTypes.Add(new ModuleCompleteType(module, complete));
                }

                if (type.Locations.FirstOrDefault(part => options.ModuleOf(part.SourceTree!) != module) is { } stray)
                {
                    findings.Add(TypeInTwoPlaces(type, module, tree, stray));
                }
            }
        }

        return new SkeletonReport(types, symbols, values, completeTypes, findings);
    }

    private static IEnumerable<Finding> BodiesThatNeverRun(SyntaxTree tree, AnalyzerConfigOptionsProvider options, ModuleName module) =>
        ContractBodies
            .ThatNeverRun(tree, options)
            .Select(body => Rules.BodyNeverRuns.At(body.GetLocation().ToPlace(), ContractBodies.Message(body, module)));

    private static IEnumerable<INamedTypeSymbol> TopLevelTypes(SemanticModel model, CancellationToken cancellation)
    {
        var root = model.SyntaxTree.GetRoot(cancellation);
        var declarations = root.DescendantNodes(descendIntoChildren: node =>
                node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax
            )
            .Where(node => node is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax);
        return declarations.Select(node => model.GetDeclaredSymbol(node, cancellation)).OfType<INamedTypeSymbol>();
    }

    private static Finding TypeInTwoPlaces(INamedTypeSymbol type, ModuleName module, SyntaxTree abstractFile, Location stray) =>
        Rules.TypeInTwoPlaces.At(
            stray.ToPlace(),
            $"{type} is declared by {module} in {abstractFile.FilePath}, but this part of it is not. "
                + "A type belongs to one module, or to the motherboard. "
                + "Move this part into that module's abstract file, or make it a type of its own."
        );

    private static IEnumerable<DeclaredSymbol> PlaceOf(ISymbol symbol, ModuleName module)
    {
        if (symbol.GetDocumentationCommentId() is { } id && symbol.Locations.FirstOrDefault() is { IsInSource: true } location)
        {
            yield return new DeclaredSymbol(module, id, location.ToPlace());
        }
    }

    private static IEnumerable<ISymbol> SelfAndMembers(ISymbol symbol)
    {
        if (symbol is not INamedTypeSymbol type)
        {
            return [symbol];
        }

        var members = type.GetMembers().Where(member => member.Reach() > Reach.Nobody && !IsAccessor(member));
        return members.SelectMany(SelfAndMembers).Prepend(type);
    }

    private static bool IsAccessor(ISymbol member) => member is IMethodSymbol { AssociatedSymbol: not null };
}
