using IocLink.Checking.Symbols;
using IocLink.Checking.Values;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Writing;

/// <summary>Writes the values that the abstract file gave to members and to base constructors.</summary>
internal static class InitialValues
{
    /// <summary>The value as C#, or null if none is declared.</summary>
    public static string? Of(ISymbol member) => DeclaredValues.Of(member).FirstOrDefault()?.Code;

    /// <summary>The argument list for a base constructor, or nothing if the implicit call will do.</summary>
    public static string BaseArguments(IMethodSymbol constructor)
    {
        var parent = constructor.ContainingType.BaseType;
        var values = DeclaredValues.Of(constructor).Where(value => value.Callee == parent?.FullMetadataName());
        var declared = values.ToDictionary(value => value.Parameter, value => value.Code);
        var callable = parent?.InstanceConstructors.Where(callee => callee.Reach() > Reach.Nobody && !IsGenerated(callee));
        var fitting = callable?.Where(callee => !declared.Keys.Except(callee.Parameters.Select(parameter => parameter.Name)).Any());
        var shortest = fitting?.OrderBy(callee => callee.Parameters.Length).FirstOrDefault();
        if (shortest is null || shortest.Parameters.IsEmpty)
        {
            return "";
        }

        var arguments = shortest.Parameters.Select(parameter =>
            declared.TryGetValue(parameter.Name, out var code) ? code : $"default({Type(parameter.Type)})!"
        );
        return $"({string.Join(", ", arguments)})";
    }
}
