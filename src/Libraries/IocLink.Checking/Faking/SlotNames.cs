using IocLink.Checking.Symbols;
using IocLink.Checking.Writing;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Faking;

/// <summary>Names the slots of one type. Tests are written against these names, and docs/testing.md lists them.</summary>
internal static class SlotNames
{
    private const string OperatorPrefix = "op_";

    public static IEnumerable<(IMethodSymbol Method, string Name)> Of(IReadOnlyList<IMethodSymbol> methods, UniqueNames names)
    {
        var own = new HashSet<string>(methods.Where(method => Implemented(method) is null).Select(PlainName));
        var shared = methods
            .GroupBy(PlainName)
            .Where(namesakes => namesakes.Select(Implemented).Distinct(SymbolEqualityComparer.Default).Count() > 1);
        own.UnionWith(shared.Select(namesakes => namesakes.Key));

        var named = new List<(IMethodSymbol, string)>();
        foreach (var namesakes in methods.GroupBy(method => InterfacePrefix(method, own) + PlainName(method)))
        {
            var isOverloaded = namesakes.Select(MemberOf).Distinct(SymbolEqualityComparer.Default).Count() > 1;
            named.AddRange(
                namesakes.Select(method => (method, names.Take(namesakes.Key + If(isOverloaded, Overload(method)) + Role(method))))
            );
        }

        return named;
    }

    public static ISymbol MemberOf(IMethodSymbol method) => method.AssociatedSymbol ?? method;

    private static ISymbol? Implemented(IMethodSymbol method) => MemberWriter.ExplicitlyImplemented(MemberOf(method))?.ContainingType;

    private static string InterfacePrefix(IMethodSymbol method, HashSet<string> contested) =>
        Implemented(method) is ITypeSymbol face && contested.Contains(PlainName(method)) ? Word(face) + "_" : "";

    private static string PlainName(IMethodSymbol method)
    {
        var member = MemberWriter.ExplicitlyImplemented(MemberOf(method)) ?? MemberOf(method);
        return member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => "New",
            IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } => member.Name.Substring(
                OperatorPrefix.Length
            ),
            _ => member.MetadataName,
        };
    }

    private static string Role(IMethodSymbol method) =>
        method.MethodKind switch
        {
            MethodKind.PropertySet => "_Set",
            MethodKind.EventAdd => "_Add",
            MethodKind.EventRemove => "_Remove",
            _ => "",
        };

    private static string Overload(IMethodSymbol method)
    {
        var receiver = method.ContainingType.ExtensionParameter;
        var types = MemberOf(method).Parameters().Prepend(receiver).OfType<IParameterSymbol>().Select(ParameterWord);
        var generic = If(method.IsGenericMethod, "Of" + string.Concat(method.TypeParameters.Select(Word)));
        var result = If(method.MethodKind == MethodKind.Conversion, "_To" + Word(method.ReturnType));
        return generic + string.Concat(types) + result;
    }

    private static string ParameterWord(IParameterSymbol parameter) =>
        parameter.RefKind switch
        {
            RefKind.None => "_" + Word(parameter.Type),
            RefKind.Out => "_Out" + Word(parameter.Type),
            _ => "_Ref" + Word(parameter.Type),
        };

    private static string Word(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => Word(array.ElementType) + "Array",
            IPointerTypeSymbol pointer => Word(pointer.PointedAtType) + "Pointer",
            IFunctionPointerTypeSymbol => "FunctionPointer",
            INamedTypeSymbol { Arity: > 0 } generic => $"{generic.Name}Of{string.Concat(generic.TypeArguments.Select(Word))}",
            _ => type.Name,
        };
}
