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
        string[] paths =
        [
            .. request.References.Append(request.AppAssembly).GroupBy(Path.GetFileName).Select(same => same.Last()).Where(File.Exists),
        ];
        var references = paths.ToDictionary(path => path, path => MetadataReference.CreateFromFile(path));
        var assemblies = new AssemblySet(references.Values);
        using var app = new LinkedApp(request.Link, request.AppAssembly, paths);
        var findings = new List<Finding>();
        foreach (var (packed, plugin, users, isCurrent) in app.UnprovenLinks())
        {
            var contract = AssemblySet.LoadContract(packed.Unpack(), packed.Module.AssemblyName, assemblies.Compilation);
            var uses = users.Select(user => new ContractUse(user, packed, paths)).ToList();
            var mismatches = ContractChecker.Check(contract, assemblies[references[plugin.Reference.Path]]!, assemblies.Compilation);
            foreach (var mismatch in mismatches.Where(mismatch => mismatch.Rule.Severity == Severity.Error))
            {
                if (
                    uses.Where(use => use.IsHurtBy(mismatch)).Select(use => use.User).Order(StringComparer.Ordinal).ToList() is
                    { Count: > 0 } names
                )
                {
                    var (source, remedy) = isCurrent
                        ? (packed.Module.Text, $"Then rebuild {plugin.Name}, or link a version of it that fits.")
                        : (
                            $"the {packed.Module} that it was built against",
                            $"Or rebuild {Wording.List(names)} against the present {packed.Module}."
                        );
                    findings.Add(
                        Rules.UndefinedSymbol.At(
                            request.Places[packed.Module],
                            $"Needed by {Wording.List(names)}: {mismatch.Describe(source, plugin.Name)} {remedy} ({mismatch.Rule.Id})"
                        )
                    );
                }
            }
        }

        return findings;
    }
}
