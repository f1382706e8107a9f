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
    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(context.CompilationProvider.Combine(context.AnalyzerConfigOptionsProvider), (output, input) =>
        {
            if (input.Left.IsSkeleton())
            {
                var report = SymbolDisplay.FormatLiteral(
                    Describe(input.Left, input.Right, output.CancellationToken).ToString(),
                    quote: true
                );
                output.AddSource(
                    "Skeleton.g.cs",
                    $"[assembly: global::System.Reflection.AssemblyMetadata(\"{SkeletonReport.AttributeKey}\", {report})]"
                );
            }
        });

    private static SkeletonReport Describe(Compilation compilation, AnalyzerConfigOptionsProvider options, CancellationToken cancellation)
    {
        var (types, symbols, findings) = (new List<DeclaredType>(), new List<DeclaredSymbol>(), new List<Finding>());
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var tree in compilation.SyntaxTrees)
        {
            if (options.ModuleOf(tree) is not { } module)
            {
                continue;
            }

            var root = tree.GetRoot(cancellation);
            var model = compilation.GetSemanticModel(tree);
            findings.AddRange(
                ContractBodies
                    .WithLogic(root)
                    .Select(body => Rules.BodyNeverRuns.At(body.GetLocation().ToPlace(), ContractBodies.Message(module)))
            );
            var declarations = root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
                .Where(node => node is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax);
            foreach (
                var type in declarations
                    .Select(node => model.GetDeclaredSymbol(node, cancellation))
                    .OfType<INamedTypeSymbol>()
                    .Where(seen.Add)
            )
            {
                types.Add(new DeclaredType(module, type.FullMetadataName()));
                symbols.AddRange(SymbolsIn(type, module));
                if (type.Locations.FirstOrDefault(part => options.ModuleOf(part.SourceTree!) != module) is { } stray)
                {
                    findings.Add(
                        Rules.TypeInTwoPlaces.At(
                            stray.ToPlace(),
                            $"{type} is declared by {module} in {tree.FilePath}, but this part of it is not. A type belongs to one module, or to the motherboard. "
                                + "Move this part into that module's abstract file, or make it a type of its own."
                        )
                    );
                }
            }
        }

        return new SkeletonReport(types, symbols, findings);
    }

    private static IEnumerable<DeclaredSymbol> SymbolsIn(ISymbol symbol, ModuleName module)
    {
        if (symbol.GetDocumentationCommentId() is { } id && symbol.Locations.FirstOrDefault() is { IsInSource: true } location)
        {
            yield return new DeclaredSymbol(module, id, location.ToPlace());
        }

        var members = (symbol as INamedTypeSymbol)
            ?.GetMembers()
            .Where(member => member.Reach() > Reach.Nobody && member is not IMethodSymbol { AssociatedSymbol: not null });
        foreach (var inner in members?.SelectMany(member => SymbolsIn(member, module)) ?? [])
        {
            yield return inner;
        }
    }
}
