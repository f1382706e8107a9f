using System.Globalization;
using IocLink.Checking;
using IocLink.Cli.Adopting;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>Compiles and checks an abstract file in memory, so that what a build would refuse is never saved.</summary>
internal sealed class ContractTrial(Subject subject, IReadOnlyList<Variant> variants, TextFile file)
{
    public TextFile File => file;

    public IReadOnlyList<Finding> CompileErrors => field ??= [.. variants.SelectMany(Compile).Distinct()];

    public IReadOnlyList<IAssemblySymbol> Contracts => field ??= [.. variants.Select(ContractOf)];

    public List<Finding> Check()
    {
        var findings = new List<Finding>();
        foreach (var (variant, contract) in variants.Zip(Contracts))
        {
            var mismatches = variant.Plugins.SelectMany(plugin => ContractChecker.Check(contract, plugin.Assembly, plugin));
            findings.AddRange(mismatches.Select(ToFinding));
        }

        return findings;
    }

    private Finding ToFinding(Mismatch mismatch)
    {
        var location = (mismatch.Found ?? mismatch.Owner)?.Locations.FirstOrDefault(place => place.IsInSource);
        var place = location?.ToPlace() ?? subject.Plugin.Place;
        var message = mismatch.Describe(subject.Module.Text, subject.Plugin.Name);
        return mismatch.Rule.Severity == Severity.Warning
            ? mismatch.Rule.At(place, message)
            : Rules.CannotDeclare.At(place, $"No declaration would fit {subject.Plugin} as it is. {message}");
    }

    private SyntaxTree Parse(Variant variant) => CSharpSyntaxTree.ParseText(file.Text, variant.Syntax, file.Path);

    private IEnumerable<Finding> Compile(Variant variant)
    {
        var tree = Parse(variant);
        var model = variant.Board.Compilation.AddSyntaxTrees(tree).GetSemanticModel(tree);
        foreach (var error in model.GetDiagnostics().Where(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error))
        {
            var around = tree.GetRoot().FindNode(error.Location.SourceSpan).AncestorsAndSelf().OfType<MemberDeclarationSyntax>();
            var declared = around.Select(node => model.GetDeclaredSymbol(node)).OfType<INamedTypeSymbol>().FirstOrDefault();
            var original = declared is null ? null : variant.Find(declared.TypeKey());
            var line = tree.GetText().Lines.GetLineFromPosition(error.Location.SourceSpan.Start).ToString().Trim();
            var cause = error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.');
            yield return Rules.CannotDeclare.At(
                original?.Locations[0].ToPlace() ?? subject.Board.Place,
                $"'{line}' would not compile in {subject.Board}: {error.Id}, {cause}. "
                    + $"Give {subject.Board} the settings that {subject.Plugin} has, such as LangVersion, or change the type."
            );
        }
    }

    // The name differs from the module's own, which the motherboard references if an earlier run made it.
    private IAssemblySymbol ContractOf(Variant variant)
    {
        var board = variant.Board.Compilation;
        var usings = CSharpSyntaxTree.ParseText(string.Join("\n", variant.GlobalUsings), variant.Syntax);
        var references = board.References.Where(reference =>
            board.GetAssemblyOrModuleSymbol(reference)?.Name != subject.Plugin.AssemblyName
        );
        var name = $"{subject.Module.AssemblyName}-draft";
        return CSharpCompilation
            .Create(name, [Parse(variant), usings], [.. references, board.ToMetadataReference()], board.Options)
            .Assembly;
    }
}
