using System.Text.RegularExpressions;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>A type or member of another assembly that a project's compile needs, and the first place that does.</summary>
internal sealed record Use(Build Build, ISymbol Symbol, Place Place);

/// <summary>The projects that see the plugin, and what their code needs.</summary>
internal sealed partial class Users
{
    private readonly Project _plugin;
    private readonly Dictionary<Project, List<Use>> _uses;

    public Users(Subject subject)
    {
        _plugin = subject.Plugin;
        var users = subject.Solution.Projects.Where(project => subject.Before.Sees(project, _plugin));
        Projects = [.. users.OrderBy(project => subject.Before.Below(project).Count)];
        _uses = Projects.Where(project => project.IsCSharp).ToDictionary(project => project, UsesIn);
    }

    /// <summary>Each comes after those that it references.</summary>
    public IReadOnlyList<Project> Projects { get; }

    /// <summary>What the solution's own code takes from the plugin. Tests can keep a reference, so they shape no contract.</summary>
    public IEnumerable<Use> OutsideTests => Projects.Where(project => !project.IsTest).SelectMany(OfPlugin);

    public IReadOnlyList<Use> Of(Project project) => _uses.GetValueOrDefault(project, []);

    public IEnumerable<Use> OfPlugin(Project project) => Of(project).Where(use => use.Symbol.IsFrom(_plugin));

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    private static bool Binds(SyntaxNode node) =>
        node
            is SimpleNameSyntax
                or BaseObjectCreationExpressionSyntax
                or ElementAccessExpressionSyntax
                or ConstructorInitializerSyntax
                or PrimaryConstructorBaseTypeSyntax;

    private static IEnumerable<(ISymbol Symbol, Location Location)> Bound(SyntaxTree tree, Compilation compilation)
    {
        var model = compilation.GetSemanticModel(tree);
        var checksDocs = tree.Options.DocumentationMode == DocumentationMode.Diagnose;
        foreach (var node in tree.GetRoot().DescendantNodes(descendIntoTrivia: checksDocs).Where(Binds))
        {
            var info = model.GetSymbolInfo(node);
            var symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
            if (symbol is ITypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol or IEventSymbol)
            {
                yield return (symbol, node.GetLocation());
            }
        }
    }

    private static IEnumerable<INamedTypeSymbol> WithAncestors(INamedTypeSymbol type)
    {
        var ancestors = type.SelfAndBases().Skip(1).Concat(type.AllInterfaces).SelectMany(Symbols.Parts);
        return ancestors.Concat(type.DelegateInvokeMethod?.SignatureTypes() ?? []).Where(Symbols.IsExposed).Prepend(type);
    }

    private List<Use> UsesIn(Project project) => [.. project.Builds.SelectMany(UsesIn)];

    private IEnumerable<Use> UsesIn(Build build)
    {
        var compilation = build.Compilation;
        var bound = compilation.SyntaxTrees.AsParallel().AsOrdered().SelectMany(tree => Bound(tree, compilation));
        var first = bound
            .AsSequential()
            .Concat(NamedInInactiveCode(compilation))
            .DistinctBy(use => use.Symbol, SymbolEqualityComparer.Default);
        return first
            .SelectMany(use => NeededFor(use.Symbol), (use, needed) => new Use(build, needed, use.Location.ToPlace()))
            .Where(use => use.Symbol.ContainingAssembly is { } assembly && assembly.Name != compilation.AssemblyName)
            .DistinctBy(use => use.Symbol, SymbolEqualityComparer.Default);
    }

    /// <summary>The compiler also wants types that the code does not name: ancestors, and those of the overloads it weighs.</summary>
    private IEnumerable<ISymbol> NeededFor(ISymbol symbol)
    {
        if (symbol is ITypeSymbol type)
        {
            return type.Parts().SelectMany(WithAncestors);
        }

        var member = (symbol as IMethodSymbol)?.ReducedFrom ?? symbol;
        if (member.ContainingType is not { } owner || member is IMethodSymbol { MethodKind: MethodKind.LocalFunction })
        {
            return [];
        }

        var overloads = member.IsFrom(_plugin) ? [] : owner.GetMembers(member.Name).Where(Symbols.IsExposed);
        var types = owner.Parts().Concat(overloads.Append(symbol).SelectMany(Symbols.SignatureTypes));
        return types.SelectMany(WithAncestors).Append(member.OriginalDefinition);
    }

    // What another configuration compiles cannot be bound, so it goes by name.
    private IEnumerable<(ISymbol Symbol, Location Location)> NamedInInactiveCode(Compilation compilation)
    {
        var plugin = compilation.SourceModule.ReferencedAssemblySymbols.Where(assembly => assembly.Name == _plugin.AssemblyName);
        var types = plugin.SelectMany(Surface.PublicTypes).ToLookup(type => type.Name);
        var roots = compilation.SyntaxTrees.Select(tree => tree.GetRoot()).Where(root => root.ContainsDirectives);
        foreach (
            var inactive in roots.SelectMany(root => root.DescendantTrivia()).Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia))
        )
        {
            foreach (var type in Word().Matches(inactive.ToString()).SelectMany(word => types[word.Value]))
            {
                yield return (type, inactive.GetLocation());
            }
        }
    }
}
