using IocLink.Cli.Adopting;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Cli.Extracting;

/// <summary>The file that declares the selected types.</summary>
internal sealed class AbstractFile
{
    private readonly Subject _subject;
    private readonly IReadOnlyList<Variant> _variants;
    private readonly Selection _selection;
    private readonly TextFile? _file;

    public AbstractFile(Subject subject, IReadOnlyList<Variant> variants, Selection selection)
    {
        _subject = subject;
        _variants = variants;
        _selection = selection;
        if (selection.Types.Count == 0)
        {
            return;
        }

        var path = FreePath();
        var trial = new ContractTrial(subject, variants, new TextFile(path, Write(qualifies: false)));
        if (trial.CompileErrors.Count > 0)
        {
            var qualified = new ContractTrial(subject, variants, new TextFile(path, Write(qualifies: true)));
            trial = qualified.CompileErrors.Count < trial.CompileErrors.Count ? qualified : trial;
        }

        _file = trial.File;
        Contracts = trial.Contracts;
        Problems = trial.CompileErrors.Count > 0 ? trial.CompileErrors : trial.Check();
    }

    /// <summary>What it compiles to in each variant.</summary>
    public IReadOnlyList<IAssemblySymbol> Contracts { get; } = [];

    /// <summary>What the motherboard's compiler, or else the checker, would say of it.</summary>
    public IReadOnlyList<Finding> Problems { get; } = [];

    private IEnumerable<SyntaxTree> Sources =>
        _variants
            .SelectMany(variant => _selection.Types.Select(variant.Find))
            .SelectMany(type => type?.DeclaringSyntaxReferences ?? [])
            .Select(part => part.SyntaxTree)
            .Distinct();

    public void AddTo(FileEdits edits)
    {
        if (_file is null)
        {
            return;
        }

        var board = _subject.Board;
        edits.Write(_file with { Text = _file.Text.Replace("\n", TextFile.Read(board.File).NewLine) });
        if (board.ListsItsSources)
        {
            edits.EditProject(board.File, file => file.WithItem($"""<Compile Include="{ItemEdits.PathFrom(board.File, _file.Path)}" />"""));
        }
    }

    private static string NamespaceOf(INamedTypeSymbol type) =>
        type.ContainingNamespace.IsGlobalNamespace ? "" : type.ContainingNamespace.ToDisplayString();

    /// <summary>A later run adds a part, so that it never edits what the user may have changed.</summary>
    private string FreePath()
    {
        var name = _subject.Module.Text[1..];
        var part = $"{name}.{_selection.Types[0].Split('.')[^1].Split('`')[0]}";
        string[] first = _subject.ModuleExists ? [part] : [name, part];
        var stems = first.Concat(Enumerable.InfiniteSequence(2, 1).Select(number => $"{part}{number}"));
        return stems.Select(stem => Path.Combine(_subject.Board.Folder, $"{stem}.abstract.cs")).First(path => !File.Exists(path));
    }

    private string Write(bool qualifies)
    {
        var symbols = _variants.Select(variant => variant.Syntax.PreprocessorSymbolNames.ToHashSet());
        var merge = new VariantMerge([.. symbols], [.. Sources.SelectMany(Variant.SymbolsTestedIn)]);
        return merge.Join([.. _variants.Select(variant => Write(variant, qualifies))]);
    }

    private List<Piece> Write(Variant variant, bool qualifies)
    {
        var writing = new Writing(variant)
        {
            IsDeclared = _selection.Contains,
            KeepsConstructor = _selection.Keeps,
            Qualifies = qualifies,
            Indent = Sources.First().GetText().ToString().Contains("\n\t") ? "\t" : "    ",
        };
        var spaces = _selection.Types.Select(variant.Find).OfType<INamedTypeSymbol>().GroupBy(NamespaceOf).ToList();
        var isFileScoped = spaces.Count == 1 && _variants.All(other => other.Syntax.LanguageVersion >= LanguageVersion.CSharp10);
        foreach (var space in spaces)
        {
            WriteNamespace(writing, space, isFileScoped);
        }

        var global = variant.GlobalUsings.Where(line => line.Alias is null && line.StaticKeyword == default);
        var usings = writing
            .Usings.Except(global.Select(line => line.NamespaceOrType.ToString().Replace("global::", "")))
            .OrderBy(name => name.Split('.')[0] != nameof(System))
            .ThenBy(name => name, StringComparer.Ordinal);
        return [.. usings.Select(name => new Piece($"using {name};")), .. writing.Pieces];
    }

    private void WriteNamespace(Writing writing, IGrouping<string, INamedTypeSymbol> space, bool isFileScoped)
    {
        var hasBraces = space.Key.Length > 0 && !isFileScoped;
        if (space.Key.Length > 0)
        {
            writing.Add([hasBraces ? $"namespace {space.Key}\n{{" : $"namespace {space.Key};"], depth: 0, standsApart: true);
        }

        foreach (var type in space)
        {
            new TypeWriter(writing).Write(type, _selection.IsMoved(type.TypeKey()), depth: hasBraces ? 1 : 0);
        }

        if (hasBraces)
        {
            writing.Add(["}"], depth: 0, standsApart: true);
        }
    }
}
