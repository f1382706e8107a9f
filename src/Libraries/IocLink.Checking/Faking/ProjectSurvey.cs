using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Checking.Faking;

/// <summary>All that fakes depend on in a project's sources. It compares by value, so that typing in a test regenerates nothing.</summary>
public sealed record ProjectSurvey(string Text)
{
    private const string TakenKind = "taken";
    private const string AliasKind = "alias";
    private const string UnsafeFlag = "unsafe";

    internal bool AllowsUnsafe => Records.Parse(Text).Has(UnsafeFlag);

    /// <param name="project">Its compilation, without the fakes.</param>
    /// <param name="names">The metadata names to look for.</param>
    public static ProjectSurvey Of(Compilation project, IEnumerable<string> names)
    {
        var records = new Records().AddFlag(UnsafeFlag, project.Options is CSharpCompilationOptions { AllowUnsafe: true });
        foreach (var name in names.Distinct())
        {
            if (Find(project.Assembly, name) is not { } symbol)
            {
                continue;
            }

            records.Add(TakenKind, [name, .. Records.Fields(PlaceOf(symbol))]);
            if (AliasOf(symbol.ContainingAssembly, project) is { } alias)
            {
                records.Add(AliasKind, name, alias);
            }
        }

        return new ProjectSurvey(records.ToString());
    }

    /// <summary>The names that the project defines or forwards.</summary>
    internal Dictionary<string, Place> Taken() =>
        Records.Parse(Text)[TakenKind].ToDictionary(fields => fields[0], fields => Records.PlaceAt(fields, 1));

    /// <summary>For each type that it forwards to a plugin behind an alias, that alias.</summary>
    internal Dictionary<string, string> Aliases() => Records.Parse(Text)[AliasKind].ToDictionary(fields => fields[0], fields => fields[1]);

    private static ISymbol? Find(IAssemblySymbol project, string name)
    {
        INamespaceSymbol? space = project.GlobalNamespace;
        foreach (var part in name.Split('.'))
        {
            space = space?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault();
        }

        return project.GetTypeByMetadataName(name) ?? project.ResolveForwardedType(name) ?? (ISymbol?)space;
    }

    private static Place PlaceOf(ISymbol symbol)
    {
        if (symbol.Locations.FirstOrDefault(location => location.IsInSource)?.GetMappedLineSpan() is not { } span)
        {
            return new Place("");
        }

        return new Place(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
    }

    private static string? AliasOf(IAssemblySymbol? assembly, Compilation project)
    {
        if (assembly is null || project.GetMetadataReference(assembly)?.Properties.Aliases is not { } aliases)
        {
            return null;
        }

        return aliases.Contains(MetadataReferenceProperties.GlobalAlias) ? null : aliases.FirstOrDefault();
    }
}
