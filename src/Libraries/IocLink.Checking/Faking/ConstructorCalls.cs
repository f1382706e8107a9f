using IocLink.Checking.Symbols;
using IocLink.Checking.Values;
using IocLink.Checking.Writing;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Faking;

/// <summary>
/// Writes <c>: base(...)</c> and <c>: this(...)</c>. A contract has only the constants of those calls, so the other arguments are
/// the parameters that fit: an exception keeps its message, and a derived record its data.
/// </summary>
internal static class ConstructorCalls
{
    public static string After(IMethodSymbol constructor)
    {
        var type = constructor.ContainingType;
        if (IsCopy(constructor))
        {
            return If(type.BaseType?.IsRecord == true, $" : base({Name(constructor.Parameters[0])})");
        }

        // A callee that calls no sibling itself cannot close a loop.
        var siblings = Callable(type).Where(sibling => ValuesFor(sibling, type).Count == 0);
        if (ValuesFor(constructor, type).Count > 0 && Best(constructor, siblings) is { } own)
        {
            return $" : this({own})";
        }

        return type.TypeKind == TypeKind.Class && Best(constructor, Callable(type.BaseType)) is { Length: > 0 } arguments
            ? $" : base({arguments})"
            : "";
    }

    public static string ToBase(IMethodSymbol callee, IReadOnlyList<IParameterSymbol> available) =>
        $" : base({new Call(callee, available, []).Arguments})";

    public static bool IsCopy(IMethodSymbol constructor) =>
        constructor is { Parameters: [var only], ContainingType: { TypeKind: TypeKind.Class } type }
        && TypeWriter.IsRecord(type)
        && only.Type.Is(type);

    public static bool IsService(ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Class or TypeKind.Interface, SpecialType: SpecialType.None };

    public static IEnumerable<IMethodSymbol> Callable(INamedTypeSymbol? type) =>
        (type?.InstanceConstructors ?? []).Where(callee =>
            FakeType.IsWritten(callee) && callee.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In)
        );

    private static Dictionary<string, string> ValuesFor(IMethodSymbol constructor, INamedTypeSymbol callee) =>
        DeclaredValues
            .Of(constructor)
            .Where(value => value.Callee == callee.FullMetadataName())
            .ToDictionary(value => value.Parameter, value => value.Code);

    private static string? Best(IMethodSymbol caller, IEnumerable<IMethodSymbol> callees)
    {
        var allowed = callees.Where(callee => caller.Has("SetsRequiredMembers") || !callee.Has("SetsRequiredMembers"));
        var calls = allowed.Select(callee => new Call(callee, caller.Parameters, ValuesFor(caller, callee.ContainingType)));
        var ranked = calls.OrderByDescending(call => call.Stated).ThenBy(call => call.Invented).ThenByDescending(call => call.PassedOn);
        return ranked.FirstOrDefault()?.Arguments;
    }

    private sealed class Call(IMethodSymbol callee, IReadOnlyList<IParameterSymbol> available, Dictionary<string, string> declared)
    {
        public int Stated => callee.Parameters.Count(IsStated);

        public int PassedOn => callee.Parameters.Count(parameter => !IsStated(parameter) && SourceOf(parameter) is not null);

        public int Invented =>
            callee.Parameters.Count(parameter => !IsStated(parameter) && SourceOf(parameter) is null && !parameter.IsOptional);

        // Each is cast, so that the compiler chooses this overload.
        public string Arguments =>
            string.Join(", ", callee.Parameters.Select(parameter => $"({StaticType(parameter)})({ValueOf(parameter)})"));

        private static string StaticType(IParameterSymbol parameter) =>
            parameter.Type.TypeKind == TypeKind.Dynamic ? "object" : Type(parameter.Type);

        private bool IsStated(IParameterSymbol parameter) => declared.ContainsKey(parameter.Name);

        private string ValueOf(IParameterSymbol parameter)
        {
            if (declared.TryGetValue(parameter.Name, out var code))
            {
                return code;
            }

            if (SourceOf(parameter) is { } source)
            {
                return Name(source);
            }

            return parameter.HasExplicitDefaultValue ? Constant(parameter.Type, parameter.ExplicitDefaultValue) : "default";
        }

        private IParameterSymbol? SourceOf(IParameterSymbol parameter)
        {
            if (available.FirstOrDefault(candidate => Storage.Fills(candidate, parameter, parameter.Type)) is { } namesake)
            {
                return namesake;
            }

            // Under another name, only a class or interface is telling enough.
            var fitting = available.Where(candidate => candidate.RefKind == RefKind.None && Storage.Fits(candidate.Type, parameter.Type));
            return IsService(parameter.Type) && fitting.ToList() is [var only] ? only : null;
        }
    }
}
