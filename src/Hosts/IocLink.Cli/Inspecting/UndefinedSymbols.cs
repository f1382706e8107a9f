using IocLink.Checking;
using IocLink.Core.Diagnostics;
using IocLink.Linking.Verifying;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Inspecting;

/// <summary>
/// Each plugin is checked against the contract that its users were compiled against,
/// and a mismatch counts if one of them needs the symbol.
/// </summary>
public static class UndefinedSymbols
{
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
            var mismatches = ContractChecker.Check(contract, plugin, assemblies.Compilation);
            foreach (var mismatch in mismatches.Where(mismatch => mismatch.Rule.Severity == Severity.Error))
            {
                var hurt = uses.Where(use => use.IsHurtBy(mismatch)).Select(use => use.User).ToList();
                if (hurt.Count > 0)
                {
                    findings.Add(Rules.UndefinedSymbol.At(request.Places[module], Describe(link, mismatch, hurt)));
                }
            }
        }

        return findings;
    }

    private static string Describe(UnprovenLink link, Mismatch mismatch, IEnumerable<string> hurt)
    {
        var module = link.Contract.Module;
        var users = Wording.List(hurt.Order(StringComparer.Ordinal));
        var source = module.Text;
        var remedy = $"Then rebuild {link.Plugin.Name}, or link a version of it that fits.";
        if (!link.IsCurrentContract)
        {
            source = $"the {module} that it was built against";
            remedy = $"Or rebuild {users} against the present {module}.";
        }

        return $"Needed by {users}: {mismatch.Describe(source, link.Plugin.Name)} {remedy} ({mismatch.Rule.Id})";
    }
}
