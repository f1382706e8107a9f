using IocLink.Checking.Symbols;
using IocLink.Checking.Writing;
using IocLink.Core.CodeWriting;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Faking;

/// <summary>Writes a fake's constructors. They never need a setting, since a container calls them before any member.</summary>
internal static class ConstructorWriter
{
    private const string SetsRequired = "[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]\n";

    public static void Write(CodeWriter code, FakeType fake, IMethodSymbol constructor)
    {
        var access = constructor.Is(StandIn(fake.Symbol)) ? "public " : Access(constructor);
        var head =
            MethodWriter.AttributesOf(constructor, ImplementationWriter.Keeps)
            + access
            + If(Modifiers.MentionsPointer(constructor), "unsafe ")
            + MethodWriter.Signature(constructor, ImplementationWriter.Keeps);
        string[] body = [.. OutDefaults(constructor), .. Assignments(fake, constructor), fake[constructor].OptionalCall + ";"];
        code.Block(head + ConstructorCalls.After(constructor), () => code.Line(string.Join("\n", body)));
    }

    /// <summary>
    /// A contract leaves out the constructors that callers may not use, such as one that takes a plugin's own services. Containers,
    /// tests and derived fakes still need one.
    /// </summary>
    public static void WriteUndeclared(CodeWriter code, FakeType fake)
    {
        var type = fake.Symbol;
        if (!LacksConstructor(type) || StandIn(type) is not null)
        {
            return;
        }

        var callee = ConstructorCalls.Callable(type.BaseType).OrderBy(candidate => candidate.Parameters.Length).FirstOrDefault();
        var services = callee?.Parameters.Where(parameter => !parameter.IsOptional && ConstructorCalls.IsService(parameter.Type)).ToList()
            ?? [];
        if (Declared(type).Any(declared => HasTypes(declared, services)))
        {
            return;
        }

        var attribute = If(callee?.Has("SetsRequiredMembers") == true, SetsRequired);
        var call = callee is null ? "" : ConstructorCalls.ToBase(callee, services);
        var parameters = string.Join(", ", services.Select(Slot.Parameter));
        code.Line($"{attribute}{(type.IsAbstract ? "protected" : "public")} {Name(type)}({parameters}){call} {{ }}");

        // A derived fake goes by the contract, where it finds no constructor to call.
        if (services.Count > 0 && !type.IsSealed && !Declared(type).Any())
        {
            code.Line($"{attribute}private protected {Name(type)}(){ConstructorCalls.ToBase(callee!, [])} {{ }}");
        }
    }

    public static IEnumerable<string> OutDefaults(IMethodSymbol method) =>
        method.Parameters.Where(parameter => parameter.RefKind == RefKind.Out).Select(parameter => $"{Name(parameter)} = default!;");

    private static IEnumerable<IMethodSymbol> Declared(INamedTypeSymbol type) => type.InstanceConstructors.Where(FakeType.IsWritten);

    private static bool HasTypes(IMethodSymbol constructor, List<IParameterSymbol> parameters) =>
        constructor.Parameters.Length == parameters.Count
        && constructor.Parameters.Zip(parameters, (left, right) => left.Type.Is(right.Type)).All(isSame => isSame);

    private static bool LacksConstructor(INamedTypeSymbol type)
    {
        var needed = type.IsAbstract ? Reach.Heirs : Reach.Everyone;
        return type is { TypeKind: TypeKind.Class, IsStatic: false } && !Declared(type).Any(constructor => constructor.Reach() >= needed);
    }

    /// <summary>The protected constructor that is made public, because a new one would be its rival.</summary>
    private static IMethodSymbol? StandIn(INamedTypeSymbol type)
    {
        var rivals = Declared(type).Where(constructor => constructor.Parameters.All(NeedsNoValue));
        return LacksConstructor(type) ? rivals.OrderBy(constructor => constructor.Parameters.Length).FirstOrDefault() : null;
    }

    private static bool NeedsNoValue(IParameterSymbol parameter) => parameter.IsOptional || parameter.IsParams;

    private static IEnumerable<string> Assignments(FakeType fake, IMethodSymbol constructor)
    {
        foreach (var stored in fake.Storage.OfInstance)
        {
            if (ConstructorCalls.IsCopy(constructor))
            {
                yield return $"this.{stored.Field} = {Name(constructor.Parameters[0])}.{stored.Field};";
            }
            else if (constructor.Parameters.FirstOrDefault(parameter => Storage.Fills(parameter, stored.Member, stored.Type)) is { } source)
            {
                yield return $"this.{stored.Field} = {Name(source)};";
            }
        }
    }
}
