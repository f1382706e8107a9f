using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Symbols;

/// <summary>How one parameter fares against another, for the argument that suits it best among those that both accept.</summary>
internal enum Fit
{
    NoCommonArgument,
    Worse,
    Same,
    Better,
}

/// <summary>C#'s choice between two parameters, without a call to judge by. It covers the usual kinds of argument.</summary>
internal static class ArgumentFit
{
    public static List<Fit> Compare(CallShape shape, CallShape rival, Compilation compilation) =>
        [.. shape.Arguments.Zip(rival.Arguments, (own, other) => Compare(own, other, compilation))];

    private static Fit Compare(CallShape.Argument own, CallShape.Argument rival, Compilation compilation)
    {
        if (NeedsKeyword(own) || NeedsKeyword(rival))
        {
            var acceptsSameVariable = own.Type.Is(rival.Type) || IsInferred(own.Type) || IsInferred(rival.Type);
            return own.Passing == rival.Passing && acceptsSameVariable ? Fit.Same : Fit.NoCommonArgument;
        }

        var fit = Compare(own.Type, rival.Type, compilation);
        var avoidsReference = own.Passing == RefKind.None && rival.Passing != RefKind.None;
        return fit == Fit.Same && avoidsReference ? Fit.Better : fit;
    }

    private static bool NeedsKeyword(CallShape.Argument argument) => argument.Passing is RefKind.Ref or RefKind.Out;

    private static Fit Compare(ITypeSymbol own, ITypeSymbol rival, Compilation compilation)
    {
        if (IsInferred(own) || IsInferred(rival))
        {
            return CompareInferred(own, rival, compilation);
        }

        if (compilation.ClassifyCommonConversion(own, rival).IsIdentity)
        {
            return Fit.Same;
        }

        if (
            compilation.HasImplicitConversion(own, rival)
            || IsPreferredForExpression(own, rival)
            || IsPreferredSpan(own, rival, compilation)
        )
        {
            return Fit.Better;
        }

        return compilation.HasImplicitConversion(rival, own) ? Fit.Worse : Fit.NoCommonArgument;
    }

    // Literals, interpolated strings and lambdas convert to both of two types that do not convert to each other.
    private static bool IsPreferredForExpression(ITypeSymbol own, ITypeSymbol rival)
    {
        if (own.SpecialType == SpecialType.System_Int32)
        {
            return rival.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
        }

        if (rival.SpecialType == SpecialType.System_String)
        {
            return own.Has("InterpolatedStringHandler");
        }

        return own is INamedTypeSymbol left
            && rival is INamedTypeSymbol right
            && KeepsResultOfLambda(left.DelegateInvokeMethod, right.DelegateInvokeMethod);
    }

    // An array, a string or a collection expression goes to a span sooner than to most else that takes it.
    private static bool IsPreferredSpan(ITypeSymbol own, ITypeSymbol rival, Compilation compilation)
    {
        if (own is not INamedTypeSymbol { Name: "Span" or "ReadOnlySpan", TypeArguments: [var element] })
        {
            return false;
        }

        var takesText =
            own.Name == "ReadOnlySpan" && element.SpecialType == SpecialType.System_Char && rival.TypeKind == TypeKind.Interface;
        return compilation.HasImplicitConversion(compilation.CreateArrayTypeSymbol(element), rival)
            || (takesText && compilation.HasImplicitConversion(compilation.GetSpecialType(SpecialType.System_String), rival));
    }

    private static bool KeepsResultOfLambda(IMethodSymbol? own, IMethodSymbol? rival) =>
        own is { ReturnsVoid: false } && rival is { ReturnsVoid: true } && own.Parameters.Length == rival.Parameters.Length;

    private static Fit CompareInferred(ITypeSymbol own, ITypeSymbol rival, Compilation compilation)
    {
        if (CanStandFor(rival, own, compilation))
        {
            return IsInferred(own) && CanStandFor(own, rival, compilation) ? Fit.Same : Fit.Better;
        }

        if (!CanStandFor(own, rival, compilation) && !(own is ITypeParameterSymbol && rival.SpecialType == SpecialType.System_Object))
        {
            return Fit.NoCommonArgument;
        }

        // A type parameter becomes the argument's exact type, which beats a conversion to a base type.
        return own is ITypeParameterSymbol && rival is { IsReferenceType: true, IsSealed: false } ? Fit.Better : Fit.Worse;
    }

    /// <summary>Whether type inference can make <paramref name="pattern"/> accept an <paramref name="argument"/>.</summary>
    private static bool CanStandFor(ITypeSymbol pattern, ITypeSymbol argument, Compilation compilation)
    {
        if (!IsInferred(pattern))
        {
            return !IsInferred(argument) && compilation.HasImplicitConversion(argument, pattern);
        }

        return pattern switch
        {
            ITypeParameterSymbol parameter => MeetsConstraints(argument, parameter, compilation),
            IArrayTypeSymbol array => argument is IArrayTypeSymbol other && CanStandFor(array.ElementType, other.ElementType, compilation),
            _ => argument.AllInterfaces.Prepend(argument).Any(type => type.OriginalDefinition.Is(pattern.OriginalDefinition)),
        };
    }

    private static bool MeetsConstraints(ITypeSymbol argument, ITypeParameterSymbol parameter, Compilation compilation)
    {
        if ((parameter.IsValueType && !argument.IsValueType) || (parameter.IsReferenceType && !argument.IsReferenceType))
        {
            return false;
        }

        if (argument.IsRefLikeType && !parameter.AllowsRefLikeType)
        {
            return false;
        }

        return parameter.ConstraintTypes.All(constraint => CanStandFor(constraint, argument, compilation));
    }

    private static bool IsInferred(ITypeSymbol type) =>
        type switch
        {
            ITypeParameterSymbol parameter => parameter.TypeParameterKind == TypeParameterKind.Method,
            IArrayTypeSymbol array => IsInferred(array.ElementType),
            INamedTypeSymbol named => named.TypeArguments.Any(IsInferred),
            _ => false,
        };
}
