using System.Text.RegularExpressions;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Analyzers.Users;

internal sealed record UnreferencedUse(ModuleName Module, Diagnostic Diagnostic);

/// <summary>Finds where code names a type or namespace of a module that its project has no <c>VirtualReference</c> to.</summary>
internal sealed class UnreferencedUses(Compilation compilation, List<UnreferencedType> unreferenced)
{
    private static readonly Regex RazorUsing = new(@"^\s*@using\s+([@\w.]+)");

    public IEnumerable<UnreferencedUse> InTypeNames(CancellationToken cancellation)
    {
        var byName = unreferenced.ToLookup(type => type.Name);
        foreach (var (name, model) in Identifiers.Find(compilation, byName.Contains, cancellation))
        {
            var info = model.GetSymbolInfo(name, cancellation);
            if (byName[name.Identifier.ValueText].FirstOrDefault(type => Means(name, info, type)) is { } meant)
            {
                var message = UnreferencedModules.Message(meant.Name, meant.Module, compilation);
                yield return new UnreferencedUse(meant.Module, Rules.MissingVirtualReference.At(name.GetLocation(), message));
            }
        }
    }

    public IEnumerable<UnreferencedUse> InUsings()
    {
        foreach (var directive in compilation.SyntaxTrees.SelectMany(NameScope.Usings))
        {
            if (directive.Name is not { } name)
            {
                continue;
            }

            var space = NameScope.PlainText(name);
            if (OwnerOfUnknownNamespace(space) is { } module)
            {
                yield return Hint(name.GetLocation().ToPlace(), space, module);
            }
        }
    }

    public IEnumerable<UnreferencedUse> InRazorUsings(AdditionalText file)
    {
        if (file.GetText() is not { } text)
        {
            yield break;
        }

        foreach (var line in text.Lines)
        {
            var match = RazorUsing.Match(line.ToString());
            if (!match.Success)
            {
                continue;
            }

            var space = match.Groups[1].Value.Replace("@", "");
            if (OwnerOfUnknownNamespace(space) is { } module)
            {
                yield return Hint(new Place(file.Path, line.LineNumber + 1, 1), space, module);
            }
        }
    }

    private bool Means(SimpleNameSyntax name, SymbolInfo info, UnreferencedType type)
    {
        if (info.Symbol is null)
        {
            return info.CandidateSymbols.IsEmpty && NameScope.Includes(type.Namespace, name, compilation);
        }

        // An editor shows the abstract files as part of the motherboard, so there the name does bind.
        var bound = info.Symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } attribute ? attribute.ContainingType : info.Symbol;
        if (bound is not INamedTypeSymbol named || !IsInSourceOfAnotherProject(named))
        {
            return false;
        }

        return named.OriginalDefinition.FullMetadataName() == type.FullName;
    }

    private bool IsInSourceOfAnotherProject(ISymbol symbol) =>
        symbol.Locations.Any(location => location.IsInSource && !compilation.ContainsSyntaxTree(location.SourceTree!));

    // Another generator may yet supply the namespace, so this alone must not stop the build.
    private UnreferencedUse Hint(Place place, string space, ModuleName module)
    {
        var finding = Rules.MissingVirtualReference.At(place, UnreferencedModules.Message(space, module, compilation));
        return new UnreferencedUse(module, finding.AsWarning().ToDiagnostic());
    }

    private ModuleName? OwnerOfUnknownNamespace(string space)
    {
        var owner = unreferenced.FirstOrDefault(type => type.Namespace == space);
        if (owner is null || NamespaceExists(space))
        {
            return null;
        }

        return owner.Module;
    }

    private bool NamespaceExists(string space)
    {
        var current = compilation.GlobalNamespace;
        foreach (var part in space.Split('.'))
        {
            current = current.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault();
            if (current is null)
            {
                return false;
            }
        }

        return true;
    }
}
