using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Generators.GeneratedModules;

/// <summary>Writes a static member that only passes calls on to another, and looks the same to callers.</summary>
internal static class Forwarder
{
    public static string Of(ISymbol member)
    {
        var attributes = member.GetAttributes().Where(attribute => ConcernsCallers(member, attribute));
        string[] lines = [.. Documentation(member), .. attributes.Select(attribute => Attribute(attribute)), Declaration(member)];
        return string.Join("\n", lines);
    }

    private static string Declaration(ISymbol member)
    {
        var target = $"{Type(member.ContainingType)}.{Name(member)}";
        return member switch
        {
            IMethodSymbol method => Method(method, target),
            IFieldSymbol field => Field(field, target),
            IEventSymbol raised => Event(raised, target),
            IPropertySymbol property => Property(property, target),
            _ => "",
        };
    }

    private static string Field(IFieldSymbol field, string target)
    {
        var typeAndName = $"{Type(field.Type)} {Name(field)}";
        if (field.IsConst)
        {
            return $"public const {typeAndName} = {target};";
        }

        if (field.IsReadOnly)
        {
            return $"{Modifiers(field.Type)} {typeAndName} => {target};";
        }

        return $"{Modifiers(field.Type)} ref {typeAndName} => ref {target};";
    }

    private static string Event(IEventSymbol raised, string target) =>
        $"public static event {Type(raised.Type)} {Name(raised)} {{ add => {target} += value; remove => {target} -= value; }}";

    private static string Property(IPropertySymbol property, string target)
    {
        var accessors = "";
        if (property.GetMethod?.DeclaredAccessibility == Accessibility.Public)
        {
            accessors += $"get => {Returned(property.RefKind, target)}; ";
        }

        if (property.SetMethod?.DeclaredAccessibility == Accessibility.Public)
        {
            accessors += $"set => {target} = value; ";
        }

        return $"{Modifiers(property.Type)} {RefPrefix(property.RefKind)}{Type(property.Type)} {Name(property)} {{ {accessors}}}";
    }

    private static string Method(IMethodSymbol method, string target)
    {
        var returnAttributes = Attributes(method, method.GetReturnTypeAttributes(), "return: ", "\n");
        var modifiers = Modifiers([method.ReturnType, .. method.Parameters.Select(parameter => parameter.Type)]);
        var returnType = RefPrefix(method.RefKind) + Type(method.ReturnType);

        // An extension method loses its "this", or each call to the original would be ambiguous.
        var parameters = Parameters(method.Parameters, keepsThis: false);
        var signature = $"{Name(method)}{TypeParameters(method.TypeParameters)}({parameters}){Constraints(method.TypeParameters)}";
        return $"{returnAttributes}{modifiers} {returnType} {signature} =>\n    {Returned(method.RefKind, Call(method, target))};";
    }

    private static string Call(IMethodSymbol method, string target)
    {
        var arguments = string.Join(", ", method.Parameters.Select(Argument));
        if (method.Arity == 0)
        {
            return $"{target}({arguments})";
        }

        var typeArguments = string.Join(", ", method.TypeParameters.Select(Name));
        return $"{target}<{typeArguments}>({arguments})";
    }

    private static string Argument(IParameterSymbol parameter) =>
        parameter.RefKind switch
        {
            RefKind.None => Name(parameter),
            RefKind.Out => $"out {Name(parameter)}",
            RefKind.Ref => $"ref {Name(parameter)}",
            _ => $"in {Name(parameter)}",
        };

    private static string Returned(RefKind kind, string expression) => kind == RefKind.None ? expression : $"ref {expression}";

    private static string Modifiers(params ITypeSymbol[] types)
    {
        var hasPointer = types.Any(type => Type(type).Contains("*"));
        return hasPointer ? "public static unsafe" : "public static";
    }

    private static bool ConcernsCallers(ISymbol member, AttributeData attribute)
    {
        if (attribute.AttributeClass is not { } type || type.Name == "UnmanagedCallersOnlyAttribute")
        {
            return false;
        }

        return IsKept(member, attribute)
            || type.Name is "ObsoleteAttribute" or "EditorBrowsableAttribute"
            || type.ContainingNamespace?.ToString() == "System.Runtime.Versioning";
    }

    // The compiler resolves the crefs only if the project asks for a documentation file. Otherwise the comments are copied as they are.
    private static IEnumerable<string> Documentation(ISymbol member)
    {
        var xml = member.GetDocumentationCommentXml()?.Trim() ?? "";
        if (xml.StartsWith("<member", StringComparison.Ordinal))
        {
            var content = string.Concat(XElement.Parse(xml, LoadOptions.PreserveWhitespace).Nodes());
            return TrimmedLines(content).Where(line => line.Length > 0).Select(line => $"/// {line}");
        }

        var declaration = member.DeclaringSyntaxReferences[0].GetSyntax().FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        var trivia = declaration.GetLeadingTrivia().ToFullString();
        return TrimmedLines(trivia).Where(line => line.StartsWith("///", StringComparison.Ordinal));
    }

    private static IEnumerable<string> TrimmedLines(string text) => text.Split('\n').Select(line => line.Trim());
}
