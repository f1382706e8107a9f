using System.Text.RegularExpressions;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Analyzers.Users;

/// <summary>
/// Explains a name that would bind if the project had a <c>VirtualReference</c>. It is a generator because the
/// compiler runs no analyzer once a declaration has an error, as an unknown <c>using</c> is.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class MissingReferenceGenerator : IIncrementalGenerator
{
    private static readonly Regex RazorUsing = new(@"^\s*@using\s+([@\w.]+)");

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var types = context
            .AdditionalTextsProvider.Where(UnreferencedModules.IsInput)
            .Collect()
            .Select((files, _) => UnreferencedModules.TypesIn(files));
        var razor = context.AdditionalTextsProvider.Where(Identifiers.IsRazor).Collect();
        context.RegisterSourceOutput(context.CompilationProvider.Combine(types).Combine(razor), (output, input) =>
        {
            var ((compilation, unreferenced), razorFiles) = input;
            if (unreferenced.Count > 0)
            {
                var uses = InCSharp(compilation, unreferenced, output.CancellationToken)
                    .Concat(InRazor(compilation, unreferenced, razorFiles));
                foreach (
                    var first in uses.GroupBy(use => (use.Module, use.Diagnostic.Location.GetLineSpan().Path))
                        .Select(group => group.First())
                )
                {
                    output.ReportDiagnostic(first.Diagnostic);
                }
            }
        });
    }

    private static IEnumerable<(ModuleName Module, Diagnostic Diagnostic)> InCSharp(
        Compilation compilation,
        List<UnreferencedType> unreferenced,
        CancellationToken cancellation
    )
    {
        var byName = unreferenced.ToLookup(type => type.Name);
        foreach (var (name, model) in Identifiers.Find(compilation, byName.Contains, cancellation))
        {
            // An editor shows the abstract files as part of the motherboard, so there the name does bind.
            var info = model.GetSymbolInfo(name, cancellation);
            var bound = info.Symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } attribute
                ? attribute.ContainingType
                : info.Symbol;
            var meant = byName[name.Identifier.ValueText]
                .FirstOrDefault(type =>
                    bound is null
                        ? info.CandidateSymbols.IsEmpty && IsInScope(type.Namespace, name, compilation)
                        : bound is INamedTypeSymbol named
                            && named.Locations.Any(location => location.IsInSource && !compilation.ContainsSyntaxTree(location.SourceTree!))
                            && named.OriginalDefinition.FullMetadataName() == type.FullName
                );
            if (meant is not null)
            {
                yield return (
                    meant.Module,
                    Rules.MissingVirtualReference.At(name.GetLocation(), UnreferencedModules.Message(meant.Name, meant.Module, compilation))
                );
            }
        }

        foreach (var directive in compilation.SyntaxTrees.SelectMany(Usings).Where(directive => directive.Name is not null))
        {
            // Another generator may yet supply the namespace, so this alone must not stop the build.
            if (OwnerOfUnknownNamespace(Plain(directive.Name!), unreferenced, compilation) is { } module)
            {
                yield return (module, Hint(directive.Name!.GetLocation().ToPlace(), Plain(directive.Name), module, compilation));
            }
        }
    }

    private static IEnumerable<(ModuleName Module, Diagnostic Diagnostic)> InRazor(
        Compilation compilation,
        List<UnreferencedType> unreferenced,
        IEnumerable<AdditionalText> files
    )
    {
        foreach (var file in files)
        {
            foreach (var line in file.GetText()?.Lines.AsEnumerable() ?? [])
            {
                if (
                    RazorUsing.Match(line.ToString()) is { Success: true } match
                    && match.Groups[1].Value.Replace("@", "") is var name
                    && OwnerOfUnknownNamespace(name, unreferenced, compilation) is { } module
                )
                {
                    yield return (module, Hint(new Place(file.Path, line.LineNumber + 1, 1), name, module, compilation));
                }
            }
        }
    }

    private static Diagnostic Hint(Place place, string name, ModuleName module, Compilation compilation) =>
        Rules.MissingVirtualReference.At(place, UnreferencedModules.Message(name, module, compilation)).AsWarning().ToDiagnostic();

    private static ModuleName? OwnerOfUnknownNamespace(string name, List<UnreferencedType> unreferenced, Compilation compilation) =>
        unreferenced.FirstOrDefault(type => type.Namespace == name) is { } owner
        && name.Split('.')
            .Aggregate((INamespaceSymbol?)compilation.GlobalNamespace, (space, part) =>
                space?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault()
            )
            is null
            ? owner.Module
            : null;

    private static bool IsInScope(string space, SimpleNameSyntax name, Compilation compilation)
    {
        var qualifier = name.Parent switch
        {
            QualifiedNameSyntax qualified when qualified.Right == name => qualified.Left,
            MemberAccessExpressionSyntax access when access.Name == name => access.Expression,
            _ => null,
        };
        var enclosing = string.Join(
            ".",
            name.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(declaration => Plain(declaration.Name))
        );
        if (qualifier is not null)
        {
            return ("." + space).EndsWith("." + Plain(qualifier), StringComparison.Ordinal);
        }

        var usings = Usings(name.SyntaxTree)
            .Concat(compilation.SyntaxTrees.SelectMany(Usings).Where(directive => directive.GlobalKeyword != default));
        return name.Parent is not (MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax)
            && name.Parent?.Parent is not InitializerExpressionSyntax
            && (
                space.Length == 0
                || (enclosing + ".").StartsWith(space + ".", StringComparison.Ordinal)
                || usings.Any(directive => directive.Name is { } used && Plain(used) == space)
            );
    }

    private static IEnumerable<UsingDirectiveSyntax> Usings(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<UsingDirectiveSyntax>();

    private static string Plain(SyntaxNode name) => name.ToString().Replace("global::", "").Replace("@", "");
}
