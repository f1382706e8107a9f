using IocLink.Checking;
using IocLink.Checking.Symbols;
using IocLink.Diagnostics;
using IocLink.Linking.Apps;
using IocLink.Linking.Verifying;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Steps;

/// <summary>
/// Joins the linker and the checker: each plugin is checked against the contract that its users were compiled against,
/// and a mismatch counts if one of them needs the symbol.
/// </summary>
internal static class UndefinedSymbols
{
    public static List<Finding> Find(VerifyOrder order)
    {
        string[] paths = [.. order.References.Append(order.AppAssembly).GroupBy(Path.GetFileName).Select(same => same.Last()).Where(File.Exists)];
        var references = paths.ToDictionary(path => path, path => MetadataReference.CreateFromFile(path));
        var assemblies = new AssemblySet(references.Values);
        using var app = new LinkedApp(order.Link, order.AppAssembly, paths);
        var findings = new List<Finding>();
        foreach (var (packed, plugin, users, isCurrent) in app.UnprovenLinks())
        {
            var contract = AssemblySet.LoadContract(packed.Unpack(), packed.Module.AssemblyName, assemblies.Compilation);
            var needs = users.ToDictionary(user => user, user => new Lazy<SymbolNeeds>(() => SymbolNeeds.Of(user.Reference.Path, packed, paths)));
            var mismatches = ContractChecker.Check(contract, assemblies[references[plugin.Reference.Path]]!, assemblies.Compilation);
            foreach (var mismatch in mismatches.Where(mismatch => mismatch.Rule.Severity == Severity.Error))
            {
                if (users.Where(user => Needs(user, needs[user].Value, mismatch)).Select(user => user.Name).Order(StringComparer.Ordinal).ToList() is { Count: > 0 } names)
                {
                    var (source, remedy) = isCurrent
                        ? (packed.Module.Text, $"Then rebuild {plugin.Name}, or link a version of it that fits.")
                        : ($"the {packed.Module} that it was built against", $"Or rebuild {Wording.List(names)} against the present {packed.Module}.");
                    findings.Add(Rules.UndefinedSymbol.At(
                        order.Places[packed.Module], $"Needed by {Wording.List(names)}: {mismatch.Describe(source, plugin.Name)} {remedy} ({mismatch.Rule.Id})"));
                }
            }
        }

        return findings;
    }

    private static bool Needs(Participant user, SymbolNeeds needs, Mismatch mismatch) => (mismatch.Exposure, mismatch.Declared) switch
    {
        (Exposure.InheritsSymbol, var type) => needs.Inherited.Contains(type.MetadataToken),
        (_, INamedTypeSymbol type) => needs.Used.Contains(type.MetadataToken) || type.GetMembers().Any(member => ReadsConstant(user, member)),
        (_, var member) => ReadsConstant(user, member) || WithAccessors(member).Any(part => needs.Used.Contains(part.MetadataToken))
            || ((mismatch.Exposure == Exposure.UsesItsType || IsSetByName(member)) && needs.Used.Contains(member.ContainingType.MetadataToken)),
    };

    private static bool ReadsConstant(Participant user, ISymbol member) =>
        member is IFieldSymbol { IsConst: true } && user.Stamp.Constants.Contains(member.GetDocumentationCommentId());

    // Blazor parameters and the named arguments of attributes leave no member reference.
    private static bool IsSetByName(ISymbol member) =>
        member.Has("Parameter") || (member is IPropertySymbol or IFieldSymbol && member.ContainingType.SelfAndBases().Any(type => type.Name == nameof(Attribute)));

    private static IEnumerable<ISymbol> WithAccessors(ISymbol member) => (member switch
    {
        IPropertySymbol property => [property.GetMethod, property.SetMethod],
        IEventSymbol declared => [declared.AddMethod, declared.RemoveMethod],
        _ => new ISymbol?[] { member },
    }).OfType<ISymbol>();
}
