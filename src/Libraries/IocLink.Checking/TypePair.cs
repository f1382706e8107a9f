using IocLink.Checking.Attributes;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking;

/// <summary>A declared type beside the type that implements it, and the place where rules report on them.</summary>
internal sealed class TypePair(INamedTypeSymbol declared, INamedTypeSymbol found, Surface surface, TypeMap map, List<Mismatch> mismatches)
{
    public INamedTypeSymbol Declared { get; } = declared;

    public INamedTypeSymbol Found { get; } = found;

    public Surface Surface { get; } = surface;

    public TypeMap Map { get; } = map;

    /// <summary>Whether other assemblies supply code for the method, so that values also flow from the plugin to them.</summary>
    public bool IsOverridable(IMethodSymbol declaredMethod) =>
        declaredMethod.MethodKind == MethodKind.DelegateInvoke || (declaredMethod.IsOpenToOverride() && Surface.IsInheritable(Declared));

    /// <summary>Reports a mismatch. An accessor stands for its property or event, and a delegate's Invoke for the delegate.</summary>
    public void Report(Rule rule, ISymbol declaredSymbol, ISymbol? foundSymbol, string advice, Exposure exposure = Exposure.UsesSymbol)
    {
        var foundAsWritten = foundSymbol is null ? null : AsWritten(foundSymbol);
        mismatches.Add(new Mismatch(rule, AsWritten(declaredSymbol), foundAsWritten, advice) { Owner = Found, Exposure = exposure });
    }

    public void Report(Rule rule, ISymbol declaredSymbol, ISymbol foundSymbol, string advice, AttributeCopy? copy) =>
        mismatches.Add(new Mismatch(rule, AsWritten(declaredSymbol), AsWritten(foundSymbol), advice) { Owner = Found, Copy = copy });

    public void ReportType(string advice, Exposure exposure = Exposure.UsesSymbol) =>
        Report(Rules.IncompatibleType, Declared, Found, advice, exposure);

    private static ISymbol AsWritten(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol { AssociatedSymbol: { } associated } => associated,
            IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => symbol.ContainingType,
            _ => symbol,
        };
}
