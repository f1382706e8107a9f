using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>Whether an abstract file can name a type.</summary>
internal enum Standing
{
    /// <summary>The motherboard has it.</summary>
    Seen,

    /// <summary>It is the plugin's, and can be declared too.</summary>
    InPlugin,

    Unseen,
}

/// <summary>One way in which the abstract file will be compiled: a target framework of the motherboard, in one configuration.</summary>
internal sealed class Variant
{
    private static readonly string[] Configurations = ["DEBUG", "RELEASE"];

    private readonly Subject _subject;
    private readonly PluginModules _modules;
    private readonly ReferenceGraph _withoutPlugin;
    private readonly Dictionary<string, Standing> _standings = [];

    private Variant(Subject subject, PluginModules modules, Build board, bool isOtherConfiguration)
    {
        _subject = subject;
        _modules = modules;
        _withoutPlugin = new ReferenceGraph(subject.Solution);
        foreach (var project in subject.Solution.Projects)
        {
            _withoutPlugin.Drop(project, subject.Plugin);
        }

        var builds = PluginBuildsFor(board);
        PluginBuild = builds[0];
        Board = board;
        Syntax = isOtherConfiguration ? InOtherConfiguration(board.Syntax) : board.Syntax;
        Plugins = [.. builds.Select(build => isOtherConfiguration ? InOtherConfiguration(build.Compilation) : build.Compilation)];
    }

    public Build Board { get; }

    public CSharpParseOptions Syntax { get; }

    /// <summary>The plugin's compiles that must meet this contract.</summary>
    public IReadOnlyList<CSharpCompilation> Plugins { get; }

    /// <summary>The one that the contract is written from.</summary>
    public CSharpCompilation Plugin => Plugins[0];

    public IReadOnlyList<UsingDirectiveSyntax> GlobalUsings =>
        field ??= [
            .. Board
                .Compilation.SyntaxTrees.SelectMany(tree => tree.GetCompilationUnitRoot().Usings)
                .Where(line => line.GlobalKeyword != default),
        ];

    private Build PluginBuild { get; }

    public static List<Variant> AllOf(Subject subject, PluginModules modules)
    {
        var conditions = subject.Plugin.Builds[0].Compilation.SyntaxTrees.SelectMany(SymbolsTestedIn);
        bool[] configurations = conditions.Intersect(Configurations).Any() ? [false, true] : [false];
        return [.. configurations.SelectMany(_ => subject.Board.Builds, (isOther, board) => new Variant(subject, modules, board, isOther))];
    }

    public static IEnumerable<string> SymbolsTestedIn(SyntaxTree tree)
    {
        for (var directive = tree.GetRoot().GetFirstDirective(); directive is not null; directive = directive.GetNextDirective())
        {
            var names = (directive as ConditionalDirectiveTriviaSyntax)?.Condition.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>();
            foreach (var name in names ?? [])
            {
                yield return name.Identifier.Text;
            }
        }
    }

    public INamedTypeSymbol? Find(string key) => Plugin.Assembly.GetTypeByMetadataName(key);

    public Standing StandingOf(INamedTypeSymbol type)
    {
        if (!type.IsExposed())
        {
            return Standing.Unseen;
        }

        var key = type.TypeKey();
        if (!_standings.TryGetValue(key, out var standing))
        {
            standing = Judge(type.TopLevelType());
            _standings[key] = standing;
        }

        return standing;
    }

    /// <summary>Completes "It needs X, ...", with the remedy.</summary>
    public string WhyUnseen(INamedTypeSymbol type)
    {
        var board = _subject.Board;
        if (!type.IsExposed())
        {
            return "which is not public. Make it public";
        }

        if (type.IsFrom(_subject.Plugin) || type.ContainingAssembly.Name.StartsWith('@'))
        {
            var module = _modules.Of(type)?.Text ?? type.ContainingAssembly.Name;
            return $"which belongs to {module}. Give {board} <VirtualReference Include=\"{module}\" />";
        }

        return PluginBuild.SupplierOf(type) switch
        {
            { } supplier when !IsOwn(supplier) => $"from {supplier}, which {board} itself does not reference. Reference that in {board}",
            _ => $"which {board} does not have for {Board.Framework.Alias}. Give {board} the assembly {type.ContainingAssembly.Name}",
        };
    }

    private static CSharpParseOptions InOtherConfiguration(CSharpParseOptions syntax)
    {
        var other = syntax.PreprocessorSymbolNames.Contains("DEBUG") ? "RELEASE" : "DEBUG";
        return syntax.WithPreprocessorSymbols(syntax.PreprocessorSymbolNames.Except(Configurations).Append(other));
    }

    private static CSharpCompilation InOtherConfiguration(CSharpCompilation compilation)
    {
        foreach (var tree in compilation.SyntaxTrees.Where(tree => SymbolsTestedIn(tree).Intersect(Configurations).Any()))
        {
            var other = CSharpSyntaxTree.ParseText(tree.GetText(), InOtherConfiguration((CSharpParseOptions)tree.Options), tree.FilePath);
            compilation = compilation.ReplaceSyntaxTree(tree, other);
        }

        return compilation;
    }

    private List<Build> PluginBuildsFor(Build board)
    {
        var plugins = _subject.Plugin.Builds;
        var served = plugins.Where(plugin => Nearest(_subject.Board.Builds, plugin) == board);
        return [.. served.DefaultIfEmpty(Nearest(plugins, board) ?? plugins[0])];
    }

    private static Build? Nearest(IEnumerable<Build> builds, Build user) =>
        builds.Where(build => user.Framework.CanUse(build.Framework)).OrderBy(build => !build.Framework.IsStandard).LastOrDefault();

    private Standing Judge(INamedTypeSymbol type)
    {
        if (type.IsFrom(_subject.Plugin))
        {
            if (_modules.Of(type) is not { } module)
            {
                return Standing.InPlugin;
            }

            var hasModule = Board.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == module.AssemblyName);
            return hasModule ? Standing.Seen : Standing.Unseen;
        }

        var namesakes = Board.Compilation.GetTypesByMetadataName(type.FullMetadataName());
        return namesakes.Any(other => other.IsExposed() && !IsOnlyThroughPlugin(Board.SupplierOf(other))) ? Standing.Seen : Standing.Unseen;
    }

    private bool IsOwn(Supplier supplier) => _withoutPlugin.Supplies(_subject.Board, Board, supplier);

    // A project that the motherboard has today is given back to it. A package is the plugin's own business.
    private bool IsOnlyThroughPlugin(Supplier? supplier) =>
        supplier is { Kind: not SupplierKind.Project } && _subject.Before.Supplies(_subject.Board, Board, supplier) && !IsOwn(supplier);
}
