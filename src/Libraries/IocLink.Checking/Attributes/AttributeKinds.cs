using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Attributes;

/// <summary>Says what an attribute is for. docs/attributes.md sums up these lists, and links here.</summary>
internal static class AttributeKinds
{
    // Compilers, analyzers and debuggers read these. What matters of them to callers has rules of its own.
    private static readonly HashSet<string> NamespacesForTools =
    [
        "JetBrains.Annotations",
        "Microsoft.CodeAnalysis",
        "System.CodeDom.Compiler",
        "System.Diagnostics",
        "System.Diagnostics.CodeAnalysis",
        "System.Diagnostics.Contracts",
        "System.Runtime.CompilerServices",
        "System.Runtime.Versioning",
        "System.Security",
    ];

    private static readonly HashSet<string> AttributesForTools =
    [
        "Microsoft.AspNetCore.Components.EditorRequiredAttribute",
        "System.AttributeUsageAttribute",
        "System.CLSCompliantAttribute",
        "System.ComponentModel.EditorBrowsableAttribute",
        "System.ObsoleteAttribute",
        "System.ParamArrayAttribute",
        "System.Reflection.DefaultMemberAttribute",
        // These only ask a generator for a body, and a plugin brings its own.
        "Microsoft.Extensions.Logging.LoggerMessageAttribute",
        "System.Runtime.InteropServices.LibraryImportAttribute",
        "System.Text.RegularExpressions.GeneratedRegexAttribute",
    ];

    private static readonly HashSet<string> AuthorizationInterfaces =
    [
        "IAuthorizeData",
        "IAuthorizationRequirementData",
        "IAuthorizationFilter",
        "IAsyncAuthorizationFilter",
    ];

    /// <summary>Whether reflection may act on it. Any attribute may be, unless it is known to be only for tools.</summary>
    public static bool IsBehaviour(ISymbol owner, AttributeData attribute)
    {
        if (attribute.AttributeClass is not { } type || NamespacesForTools.Contains(NamespaceOf(type)))
        {
            return false;
        }

        // A conditional attribute is left out of some builds, so no program can rely on it.
        if (AttributesForTools.Contains(type.FullMetadataName()) || type.Has("Conditional"))
        {
            return false;
        }

        return !AttributeRules.IsSignature(owner, attribute);
    }

    public static bool IsAuthorization(AttributeData attribute)
    {
        if (attribute.AttributeClass is not { } type)
        {
            return false;
        }

        // The name covers other frameworks, and a class whose assembly the plugin does not reference.
        if (type.SelfAndBases().Any(ancestor => ancestor.Name.EndsWith("AuthorizeAttribute", StringComparison.Ordinal)))
        {
            return true;
        }

        return Authorizes(type) || FiltersMadeBy(attribute, type).Any(Authorizes);
    }

    public static bool AllowsAnonymous(AttributeData attribute) =>
        attribute.AttributeClass is { } type && (type.Name == "AllowAnonymousAttribute" || type.Implements("IAllowAnonymous"));

    public static bool IsJson(AttributeData attribute) => attribute.IsOrDerivesFrom("JsonAttribute");

    /// <summary>Whether its readers also find it on a base class, or on an overridden member.</summary>
    public static bool IsInherited(AttributeData attribute)
    {
        // System.Text.Json looks only at the member itself, whatever the attribute's usage says.
        if (IsJson(attribute))
        {
            return false;
        }

        var usage = attribute.AttributeClass?.SelfAndBases().SelectMany(type => type.Attributes("AttributeUsage")).FirstOrDefault();
        return usage?.NamedValue("Inherited") is not false;
    }

    public static bool AllowsMultiple(AttributeData attribute)
    {
        var usage = attribute.AttributeClass?.SelfAndBases().SelectMany(type => type.Attributes("AttributeUsage")).FirstOrDefault();
        return usage?.NamedValue("AllowMultiple") is true;
    }

    public static bool IsOrDerivesFrom(this AttributeData attribute, string className) =>
        attribute.AttributeClass?.SelfAndBases().Any(type => type.Name == className) == true;

    public static bool Implements(this ITypeSymbol type, string interfaceName) =>
        type.AllInterfaces.Any(implemented => implemented.Name == interfaceName);

    public static object? NamedValue(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;

    private static string NamespaceOf(INamedTypeSymbol type) => type.ContainingNamespace?.ToDisplayString() ?? "";

    private static bool Authorizes(ITypeSymbol type) =>
        type.AllInterfaces.Prepend(type).Any(candidate => AuthorizationInterfaces.Contains(candidate.Name));

    // [ServiceFilter(typeof(X))] and [TypeFilter<X>] stand for the filter that they name.
    private static IEnumerable<ITypeSymbol> FiltersMadeBy(AttributeData attribute, INamedTypeSymbol type)
    {
        if (!type.Implements("IFilterFactory"))
        {
            return [];
        }

        var named = attribute.ConstructorArguments.Where(argument => argument.Kind == TypedConstantKind.Type);
        var typeArguments = type.SelfAndBases().SelectMany(ancestor => ancestor.TypeArguments);
        return named.Select(argument => argument.Value).OfType<ITypeSymbol>().Concat(typeArguments);
    }
}
