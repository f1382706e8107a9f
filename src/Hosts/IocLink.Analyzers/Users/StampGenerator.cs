using System.Text.RegularExpressions;
using IocLink.Checking.Symbols;
using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Analyzers.Users;

/// <summary>Compiles the stamp in, with the constants that the code reads.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class StampGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var stamp = context
            .AdditionalTextsProvider.Where(file => file.IsNamed(Stamp.FileName))
            .Collect()
            .Select((files, _) => files.ReadStamp());
        var razor = context
            .AdditionalTextsProvider.Where(Identifiers.IsRazor)
            .Select((file, cancellation) => file.GetText(cancellation)?.ToString() ?? "")
            .Collect();

        // As one string, the list compares by value, so that an edit which leaves it the same regenerates nothing.
        var constants = context
            .CompilationProvider.Combine(razor)
            .Select((input, cancellation) => string.Join("\n", ConstantsRead(input.Left, input.Right, cancellation)));
        context.RegisterImplementationSourceOutput(stamp.Combine(constants), (output, input) => Generate(output, input.Left, input.Right));
    }

    private static void Generate(SourceProductionContext output, Stamp stamp, string constants)
    {
        if (stamp.IsEmpty)
        {
            return;
        }

        var complete = stamp with { Constants = constants.Split(['\n'], StringSplitOptions.RemoveEmptyEntries) };
        output.AddSource("LinkStamp.g.cs", StampSource.Of(Stamp.TypeName, complete.ToString()));
    }

    private static SortedSet<string> ConstantsRead(Compilation compilation, IEnumerable<string> razorFiles, CancellationToken cancellation)
    {
        var read = new SortedSet<string>(StringComparer.Ordinal);
        var contracts = compilation.SourceModule.ReferencedAssemblySymbols.Where(assembly => ModuleName.IsModuleAssembly(assembly.Name));
        var declared = contracts.SelectMany(ConstantsOf).ToLookup(field => field.Name);
        if (declared.Count == 0)
        {
            return read;
        }

        foreach (var (name, model) in Identifiers.Find(compilation, declared.Contains, cancellation))
        {
            // A name may fail to bind here only because it involves another generator's code; then it counts as read.
            var symbol = model.GetSymbolInfo(name, cancellation).Symbol?.OriginalDefinition;
            var meant = declared[name.Identifier.ValueText]
                .Where(field => symbol is null || SymbolEqualityComparer.Default.Equals(field, symbol));
            read.UnionWith(meant.Select(IdOf));
        }

        var words = razorFiles.SelectMany(text => Regex.Split(text, @"\W+")).Distinct();
        read.UnionWith(words.SelectMany(word => declared[word]).Select(IdOf));
        return read;
    }

    private static IEnumerable<IFieldSymbol> ConstantsOf(IAssemblySymbol contract)
    {
        var types = Surface.PublicTypes(contract).SelectMany(Surface.WithNested);
        return types.SelectMany(type => type.GetMembers()).OfType<IFieldSymbol>().Where(field => field.IsConst);
    }

    private static string IdOf(IFieldSymbol field) => field.GetDocumentationCommentId() ?? field.Name;
}
