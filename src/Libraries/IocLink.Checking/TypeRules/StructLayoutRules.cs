using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary>What the compiler concludes from where a struct keeps its values.</summary>
internal static class StructLayoutRules
{
    // Generic structs can nest without end in code that does not compile.
    private const int MaxDepth = 8;

    public static void Check(TypePair pair)
    {
        CheckPacking(pair);
        if (pair.Declared.TypeKind != TypeKind.Struct)
        {
            return;
        }

        CheckInlineArray(pair);
        CheckHiddenState(pair);
        CheckHeldTypeParameters(pair);
    }

    private static void CheckPacking(TypePair pair)
    {
        var declared = Layout.PackingOf(pair.Declared);
        var found = Layout.PackingOf(pair.Found);
        if (declared.Pack != 0 && declared.Pack != found.Pack)
        {
            Warn(pair, $"Callers may rely on its declared layout in memory. Give its [StructLayout] 'Pack = {declared.Pack}'.");
        }

        if (declared.Size != 0 && declared.Size != found.Size)
        {
            Warn(pair, $"Callers may rely on its declared size in memory. Give its [StructLayout] 'Size = {declared.Size}'.");
        }
    }

    private static void CheckInlineArray(TypePair pair)
    {
        if (ElementOf(pair.Declared) is { } declared && ElementOf(pair.Found) is { } found && !pair.Map.Same(declared, found))
        {
            pair.ReportType(
                $"Callers read and write its elements as {Signatures.Brief(declared)}, but they are {Signatures.Brief(found)}. "
                    + "Give its field the declared type."
            );
        }
    }

    private static ITypeSymbol? ElementOf(INamedTypeSymbol type) =>
        type.Has("InlineArray") ? type.InstanceFields().FirstOrDefault()?.Type : null;

    // A variable counts as assigned once each field that the compiler knows of is, and is not cleared when a loop comes round.
    private static void CheckHiddenState(TypePair pair)
    {
        var declared = pair.Declared.InstanceFields().ToList();
        if (pair.Declared.IsReadOnly || declared.Exists(field => field.Reach() != Reach.Everyone))
        {
            return;
        }

        var hasHiddenState = pair.Found.InstanceFields().Any(field => !declared.Exists(known => known.Name == field.Name));
        if (hasHiddenState && DeclaredMethodsOf(pair).Any(method => method.MayMutate(pair.Map.PluginCompilation)))
        {
            Warn(
                pair,
                "It has a field that is not declared, so callers may use a variable of it without initialising that field, and see old values. "
                    + "Add a field such as 'private int _state;' to the declaration."
            );
        }
    }

    private static IEnumerable<IMethodSymbol> DeclaredMethodsOf(TypePair pair)
    {
        var declared = pair.Surface.MembersOf(pair.Declared).OfType<IMethodSymbol>();
        return declared.Select(method => MemberMatcher.Find(pair, method)).OfType<IMethodSymbol>();
    }

    private static void CheckHeldTypeParameters(TypePair pair)
    {
        // A ref struct is rarely a type argument, so what holds one does not come to hold itself.
        var isReportedAsManaged = pair.Declared.IsUnmanagedType && !pair.Found.IsUnmanagedType;
        if (isReportedAsManaged || pair.Declared.IsRefLikeType)
        {
            return;
        }

        var declared = HeldTypeParameters(pair.Declared, depth: 0).ToList();
        var held = HeldTypeParameters(pair.Found, depth: 0);
        if (held.FirstOrDefault(parameter => !declared.Exists(known => pair.Map.Same(known, parameter))) is { Name: { } name })
        {
            Warn(
                pair,
                $"As declared it holds no {name}, so a caller's struct may hold one whose {name} is that struct itself, which cannot be loaded. "
                    + $"Add a field such as 'private readonly {name} _value;' to the declaration."
            );
        }
    }

    /// <summary>The type parameters whose values lie inside the struct, and not behind a reference.</summary>
    private static IEnumerable<ITypeParameterSymbol> HeldTypeParameters(ITypeSymbol type, int depth)
    {
        if (type is ITypeParameterSymbol { IsReferenceType: false } parameter)
        {
            return [parameter];
        }

        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Struct, IsGenericType: true } || depth > MaxDepth)
        {
            return [];
        }

        var fields = type.InstanceFields().Where(field => field.RefKind == RefKind.None);
        return fields.SelectMany(field => HeldTypeParameters(field.Type, depth + 1));
    }

    private static void Warn(TypePair pair, string advice) => pair.Report(Rules.DifferentCallerCode, pair.Declared, pair.Found, advice);
}
