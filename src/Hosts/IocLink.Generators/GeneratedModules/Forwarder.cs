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
        var (name, target) = (Name(member), $"{Type(member.ContainingType)}.{Name(member)}");
        var attributes = member
            .GetAttributes()
            .Where(attribute => ConcernsCallers(member, attribute))
            .Select(attribute => Attribute(attribute) + "\n");
        var declaration = member switch
        {
            IMethodSymbol method => Method(method, target),
            IFieldSymbol { IsConst: true } constant => $"public const {Type(constant.Type)} {name} = {target};",
            IFieldSymbol field =>
                $"{Static(field.Type)}{If(!field.IsReadOnly, "ref ")}{Type(field.Type)} {name} => {If(!field.IsReadOnly, "ref ")}{target};",
            IEventSymbol raised =>
                $"public static event {Type(raised.Type)} {name} {{ add => {target} += value; remove => {target} -= value; }}",
            IPropertySymbol property => $"{Static(property.Type)}{RefPrefix(property.RefKind)}{Type(property.Type)} {name} {{ "
                + If(
                    property.GetMethod?.DeclaredAccessibility == Accessibility.Public,
                    $"get => {If(property.RefKind != RefKind.None, "ref ")}{target}; "
                )
                + If(property.SetMethod?.DeclaredAccessibility == Accessibility.Public, $"set => {target} = value; ")
                + "}",
            _ => "",
        };
        return Documentation(member) + string.Concat(attributes) + declaration;
    }

    // An extension method loses its "this", or each call to the original would be ambiguous.
    private static string Method(IMethodSymbol method, string target)
    {
        var typeArguments = If(method.Arity > 0, $"<{string.Join(", ", method.TypeParameters.Select(Name))}>");
        var arguments = method.Parameters.Select(parameter =>
            parameter.RefKind switch
            {
                RefKind.None => "",
                RefKind.Out => "out ",
                RefKind.Ref => "ref ",
                _ => "in ",
            } + Name(parameter)
        );
        return $"{Attributes(method, method.GetReturnTypeAttributes(), "return: ", "\n")}{Static([method.ReturnType, .. method.Parameters.Select(parameter => parameter.Type)])}"
            + $"{RefPrefix(method.RefKind)}{Type(method.ReturnType)} {Name(method)}{TypeParameters(method.TypeParameters)}({Parameters(method.Parameters, keepsThis: false)})"
            + $"{Constraints(method.TypeParameters)} =>\n    {If(method.RefKind != RefKind.None, "ref ")}{target}{typeArguments}({string.Join(", ", arguments)});";
    }

    private static string Static(params ITypeSymbol[] types) =>
        $"public static {If(types.Any(type => Type(type).Contains("*")), "unsafe ")}";

    private static bool ConcernsCallers(ISymbol member, AttributeData attribute) =>
        attribute.AttributeClass is { } type
        && type.Name != "UnmanagedCallersOnlyAttribute"
        && (
            IsKept(member, attribute)
            || type.Name is "ObsoleteAttribute" or "EditorBrowsableAttribute"
            || type.ContainingNamespace?.ToString() == "System.Runtime.Versioning"
        );

    // The compiler resolves the crefs only if the project asks for a documentation file. Otherwise the comments are copied as they are.
    private static string Documentation(ISymbol member)
    {
        if (member.GetDocumentationCommentXml()?.Trim() is ['<', 'm', ..] xml)
        {
            var lines = string.Concat(XElement.Parse(xml, LoadOptions.PreserveWhitespace).Nodes())
                .Split('\n')
                .Select(line => line.Trim())
                .Where(line => line.Length > 0);
            return string.Concat(lines.Select(line => $"/// {line}\n"));
        }

        var declaration = member.DeclaringSyntaxReferences[0].GetSyntax().FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        return string.Concat(
            declaration
                .GetLeadingTrivia()
                .ToFullString()
                .Split('\n')
                .Select(line => line.Trim())
                .Where(line => line.StartsWith("///", StringComparison.Ordinal))
                .Select(line => line + "\n")
        );
    }
}
