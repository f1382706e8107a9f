using IocLink.Checking;
using IocLink.Core.Diagnostics;
using IocLink.Linking.Verifying;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Inspecting;

/// <summary>
/// Each plugin is checked against the contract that its users were compiled against,
/// and a mismatch counts if one of them needs the symbol, or if reflection may.
/// </summary>
public static class UndefinedSymbols
{
    // A framework finds a controller or a page by reflection, so no assembly has to mention it.
    private static readonly HashSet<Rule> LostBehaviour =
    [
        Rules.LostAuthorization,
        Rules.LostAttribute,
        Rules.HiddenFromGenerator,
        Rules.DifferentInitialValue,
    ];

    public static List<Finding> Find(VerifyRequest request)
    {
        var sameNamed = request.References.Append(request.AppAssembly).GroupBy(Path.GetFileName);
        string[] paths = [.. sameNamed.Select(same => same.Last()).Where(File.Exists)];
        var references = paths.ToDictionary(path => path, path => MetadataReference.CreateFromFile(path));
        var assemblies = new AssemblySet(references.Values);
        using var app = new LinkedApp(request.Link, request.AppAssembly, paths);

        var findings = new List<Finding>();
        foreach (var link in app.UnprovenLinks())
        {
            var module = link.Contract.Module;
            var contract = AssemblySet.LoadContract(link.Contract.Unpack(), module.AssemblyName, assemblies.Compilation);
            var plugin = assemblies[references[link.Plugin.Reference.Path]]!;
            var uses = link.Users.Select(user => new ContractUse(user, link.Contract, paths)).ToList();
            var users = link.Users.Select(user => assemblies[references[user.Reference.Path]]!);
            var mismatches = link.IsOnlyForGenerators
                ? ContractChecker.CheckGenerators(contract, plugin, assemblies.Compilation, users)
                : ContractChecker.Check(contract, plugin, assemblies.Compilation);
            findings.AddRange(mismatches.Select(mismatch => Judge(mismatch, link, uses, request.Places[module])).OfType<Finding>());
        }

        return findings;
    }

    private static Finding? Judge(Mismatch mismatch, UnprovenLink link, List<ContractUse> uses, Place place)
    {
        if (LostBehaviour.Contains(mismatch.Rule))
        {
            // What an older contract said and the present one does not was taken out on purpose.
            return link.IsCurrentContract ? mismatch.Rule.At(place, DescribeLoss(link, mismatch)) : null;
        }

        var isError = mismatch.Rule.Severity == Severity.Error;
        if (!isError && mismatch.Rule != Rules.DifferentCallerCode)
        {
            return null;
        }

        var hurt = uses.Where(use => use.IsHurtBy(mismatch)).Select(use => use.User).ToList();
        if (hurt.Count == 0)
        {
            return null;
        }

        var message = Describe(link, mismatch, hurt);
        return isError ? Rules.UndefinedSymbol.At(place, $"{message} ({mismatch.Rule.Id})") : mismatch.Rule.At(place, message);
    }

    private static string DescribeLoss(UnprovenLink link, Mismatch mismatch)
    {
        var loss = mismatch.Describe(link.Contract.Module.Text, link.Plugin.Name);
        return link.IsOnlyForGenerators ? loss : $"{loss} {RebuildPlugin(link)}";
    }

    private static string RebuildPlugin(UnprovenLink link) => $"Then rebuild {link.Plugin.Name}, or link a version of it that fits.";

    private static string Describe(UnprovenLink link, Mismatch mismatch, IEnumerable<string> hurt)
    {
        var module = link.Contract.Module;
        var users = Wording.List(hurt.Order(StringComparer.Ordinal));
        var source = module.Text;
        var remedy = RebuildPlugin(link);
        if (!link.IsCurrentContract)
        {
            source = $"the {module} that it was built against";
            remedy = $"Or rebuild {users} against the present {module}.";
        }

        return $"Needed by {users}: {mismatch.Describe(source, link.Plugin.Name)} {remedy}";
    }
}
