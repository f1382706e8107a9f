using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Generators.Borrowing;

/// <summary>
/// A schema or loader is compiled before its project, which needs its result. This takes from the project's other files
/// just the types that it uses, and the global usings that still mean something.
/// </summary>
internal sealed class BorrowedTypes
{
    private const string AttributeSuffix = "Attribute";

    private readonly List<SyntaxTree> _project;
    private readonly HashSet<MemberDeclarationSyntax> _wanted = [];
    private readonly Compilation _own;

    public BorrowedTypes(Compilation own, IEnumerable<SyntaxTree> project)
    {
        _own = own;
        _project = [.. project];
        Namespaces = [.. _project.SelectMany(SourceEditor.Outline).OfType<BaseNamespaceDeclarationSyntax>().Select(FullName).Distinct()];

        var types = _project.SelectMany(SourceEditor.TopLevelTypes).ToList();
        _wanted.UnionWith(types.Where(IsPolyfill));
        WantUsedTypes([.. types.SelectMany(NamesOf)]);
    }

    /// <summary>The namespaces that the project declares.</summary>
    public IReadOnlyList<string> Namespaces { get; }

    /// <summary>The declarations of the outermost type that a symbol is, or is a member of.</summary>
    public static IEnumerable<MemberDeclarationSyntax> DeclarationsOf(ISymbol symbol)
    {
        while (symbol.ContainingType is { } outer)
        {
            symbol = outer;
        }

        if (symbol is not INamedTypeSymbol type)
        {
            return [];
        }

        return type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<MemberDeclarationSyntax>();
    }

    /// <summary>The sources to add, each with the file that it comes from.</summary>
    public List<(string Path, string Text)> Sources()
    {
        var files = _project.FindAll(HasSomethingToLend);
        var namespaces = EmptyNamespaces();

        // Only a trial tells which usings survive: some name types that stay behind, or namespaces that generators and contracts add.
        var options = (CSharpParseOptions)_own.SyntaxTrees.First().Options;
        var drafts = files.Select(file => CSharpSyntaxTree.ParseText(Copy(file, keepsUsing: _ => true), options)).ToList();
        var trial = _own.AddSyntaxTrees(drafts.Append(CSharpSyntaxTree.ParseText(namespaces, options)));

        var sources = new List<(string Path, string Text)>();
        for (var i = 0; i < files.Count; i++)
        {
            var binds = WhichUsingsBind(trial, drafts[i]);
            sources.Add((files[i].FilePath, Copy(files[i], keepsUsing: index => binds[index])));
        }

        sources.Add((Path: "", namespaces));
        return sources;
    }

    private static List<bool> WhichUsingsBind(Compilation trial, SyntaxTree draft)
    {
        var model = trial.GetSemanticModel(draft);
        return [.. Usings(draft).Select(directive => model.GetSymbolInfo(directive.NamespaceOrType).Symbol is not null)];
    }

    // The compiler itself looks for these, in a project that targets an older framework.
    private static bool IsPolyfill(MemberDeclarationSyntax type) =>
        type.Parent is BaseNamespaceDeclarationSyntax space
        && FullName(space) is "System.Runtime.CompilerServices" or "System.Diagnostics.CodeAnalysis";

    private static IEnumerable<UsingDirectiveSyntax> Usings(SyntaxTree tree) => SourceEditor.Outline(tree).OfType<UsingDirectiveSyntax>();

    private static string FullName(BaseNamespaceDeclarationSyntax space) =>
        string.Join(".", space.AncestorsAndSelf().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(part => part.Name.ToString()));

    /// <summary>The names through which code can use a type.</summary>
    private static IEnumerable<string> NamesOf(MemberDeclarationSyntax type)
    {
        var name = (type as BaseTypeDeclarationSyntax)?.Identifier.ValueText ?? ((DelegateDeclarationSyntax)type).Identifier.ValueText;
        yield return name;

        if (name.EndsWith(AttributeSuffix, StringComparison.Ordinal))
        {
            yield return name.Remove(name.Length - AttributeSuffix.Length);
        }

        // An extension method is used without naming its class, and so is a static member after a "using static".
        if (type.Modifiers.Any(SyntaxKind.StaticKeyword))
        {
            foreach (var method in type.DescendantNodes(node => node is TypeDeclarationSyntax).OfType<MethodDeclarationSyntax>())
            {
                yield return method.Identifier.ValueText;
            }
        }
    }

    private static IEnumerable<ISymbol> SymbolsUsedBy(SyntaxNode node, SemanticModel model, HashSet<string> projectNames)
    {
        var names = node.DescendantNodes().OfType<SimpleNameSyntax>().Where(name => projectNames.Contains(name.Identifier.ValueText));
        return names
            .Select(name => model.GetSymbolInfo(name))
            .SelectMany(info => info.Symbol is null ? info.CandidateSymbols : [info.Symbol]);
    }

    /// <summary>Adds the project's types that the schema or loader uses, and those that they use in turn.</summary>
    private void WantUsedTypes(HashSet<string> projectNames)
    {
        var whole = _own.AddSyntaxTrees(_project);
        var pending = new Queue<SyntaxNode>(_own.SyntaxTrees.Select(tree => tree.GetRoot()));
        while (pending.Count > 0)
        {
            var node = pending.Dequeue();
            var used = SymbolsUsedBy(node, whole.GetSemanticModel(node.SyntaxTree), projectNames).SelectMany(DeclarationsOf);
            foreach (var type in used.Where(type => _project.Contains(type.SyntaxTree)))
            {
                if (_wanted.Add(type))
                {
                    pending.Enqueue(type);
                }
            }
        }
    }

    private bool HasSomethingToLend(SyntaxTree file) =>
        _wanted.Any(type => type.SyntaxTree == file) || Usings(file).Any(directive => directive.GlobalKeyword != default);

    /// <summary>Declares the project's namespaces, so that a using of one holds even if none of its types is borrowed.</summary>
    private string EmptyNamespaces()
    {
        var free = Namespaces.Where(name => !_own.ContainsSymbolsWithName(name.Split('.')[0], SymbolFilter.Type));
        return "// <auto-generated/>\n" + string.Concat(free.Select(name => $"namespace {name} {{ }}\n"));
    }

    private string Copy(SyntaxTree tree, Func<int, bool> keepsUsing)
    {
        SyntaxNode[] unwanted =
        [
            .. SourceEditor.TopLevelTypes(tree).Where(type => !_wanted.Contains(type)),
            .. SourceEditor.Outline(tree).Where(node => node is GlobalStatementSyntax or AttributeListSyntax),
            .. Usings(tree).Where((_, index) => !keepsUsing(index)),
        ];
        var editor = new SourceEditor(tree);
        foreach (var node in unwanted)
        {
            editor.Remove(node);
        }

        return editor.ToSource(_own.Options.NullableContextOptions, pointsToOriginal: true);
    }
}
