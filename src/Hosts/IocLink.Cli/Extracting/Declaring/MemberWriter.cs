using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>Writes the members that other assemblies can use, without their bodies.</summary>
internal sealed class MemberWriter(Writing writing, int depth)
{
    private readonly StartValues _values = new(writing);

    public static bool IsExposed(ITypeSymbol type) => type.Parts().All(Symbols.IsExposed);

    /// <summary>Whether it is declared with its storage, as <c>{ get; set; }</c>.</summary>
    public static bool StaysAutomatic(BasePropertyDeclarationSyntax syntax, IPropertySymbol property) =>
        IsDeclared(property)
        && syntax is PropertyDeclarationSyntax
        && !HasBody(syntax)
        && !syntax.Modifiers.Any(modifier => modifier.Text is "partial" or "extern")
        && property.GetMethod is { } getter
        && (getter.Reach() > Reach.Nobody || !property.ExplicitInterfaceImplementations.IsEmpty);

    public void Write(MemberDeclarationSyntax member)
    {
        var model = writing.ModelOf(member);
        IEnumerable<SyntaxNode> declarations = member is BaseFieldDeclarationSyntax field ? field.Declaration.Variables : [member];
        foreach (var declaration in declarations)
        {
            if (model.GetDeclaredSymbol(declaration) is not { } symbol || !IsDeclared(symbol) || !writing.KeepsConstructor(symbol))
            {
                continue;
            }

            writing.MatchNullability(member);
            var text = new CodeText(writing, symbol, member);
            writing.Add([.. text.Preamble(), Line(member, declaration, symbol, text)], depth);
        }
    }

    private static bool IsDeclared(ISymbol member)
    {
        var isSecondHalf =
            member
            is IMethodSymbol { PartialDefinitionPart: not null }
                or IPropertySymbol { PartialDefinitionPart: not null }
                or IEventSymbol { PartialDefinitionPart: not null };
        if (isSecondHalf || member is IMethodSymbol { MethodKind: MethodKind.Destructor or MethodKind.StaticConstructor })
        {
            return false;
        }

        if (ImplementedBy(member).FirstOrDefault() is { } implemented)
        {
            return IsExposed(implemented.ContainingType);
        }

        // An internal abstract member is what keeps other assemblies from deriving.
        return member.Reach() > Reach.Nobody || (FillsSlot(member) && member.SignatureTypes().All(Symbols.IsExposed));
    }

    private static bool FillsSlot(ISymbol? member) =>
        member switch
        {
            { IsAbstract: true } => true,
            IMethodSymbol method => FillsSlot(method.OverriddenMethod),
            IPropertySymbol property => FillsSlot(property.OverriddenProperty),
            _ => false,
        };

    private static IEnumerable<ISymbol> ImplementedBy(ISymbol member) =>
        member switch
        {
            IMethodSymbol method => method.ExplicitInterfaceImplementations,
            IPropertySymbol property => property.ExplicitInterfaceImplementations,
            IEventSymbol declaredEvent => declaredEvent.ExplicitInterfaceImplementations,
            _ => [],
        };

    private static bool HasBody(SyntaxNode node) =>
        node.ChildNodes().Any(child => child is BlockSyntax or ArrowExpressionClauseSyntax || (IsAccessors(child) && HasBody(child)));

    private static bool IsAccessors(SyntaxNode node) => node is AccessorListSyntax or AccessorDeclarationSyntax;

    private static List<SyntaxNodeOrToken> SignatureOf(MemberDeclarationSyntax member)
    {
        var parts = member
            .ChildNodesAndTokens()
            .Where(part => !part.IsKind(SyntaxKind.SemicolonToken) && !member.Modifiers.Contains(part.AsToken()));
        return
        [
            .. parts.Where(part =>
                part.AsNode()
                    is not (
                        AttributeListSyntax
                        or BlockSyntax
                        or ArrowExpressionClauseSyntax
                        or AccessorListSyntax
                        or EqualsValueClauseSyntax
                        or ConstructorInitializerSyntax
                    )
            ),
        ];
    }

    private string Line(MemberDeclarationSyntax member, SyntaxNode declaration, ISymbol symbol, CodeText text)
    {
        if (member is BaseFieldDeclarationSyntax field)
        {
            return Field(field, (VariableDeclaratorSyntax)declaration, symbol, text);
        }

        // Where C# refuses extern, or would read it as something else.
        var isInInterface = symbol.ContainingType.TypeKind == TypeKind.Interface;
        var throws = HasBody(member) && (isInInterface || (symbol is IEventSymbol && ImplementedBy(symbol).Any()));
        var isAutomatic =
            member is BasePropertyDeclarationSyntax syntax && symbol is IPropertySymbol stored && StaysAutomatic(syntax, stored);
        var isExtern = !throws && !symbol.IsAbstract && !isAutomatic;

        var parts = SignatureOf(member);
        var signature = Modifiers.Of(member.Modifiers, isExtern, Modifiers.HasPointer(parts)) + text.Of(parts);
        var end = throws ? $" {writing.ThrowNull}" : ";";
        return member switch
        {
            EventDeclarationSyntax when throws => $"{signature} {{ add{end} remove{end} }}",
            PropertyDeclarationSyntax property when isAutomatic =>
                $"{signature} {Accessors(property, end, text)}{StartValue(property, symbol, text)}",
            PropertyDeclarationSyntax or IndexerDeclarationSyntax =>
                $"{signature} {Accessors((BasePropertyDeclarationSyntax)member, end, text)}",
            _ => signature + end,
        };
    }

    private static string Accessors(BasePropertyDeclarationSyntax property, string end, CodeText text)
    {
        if (property.AccessorList is not { } list)
        {
            return $"{{ get{end} }}";
        }

        var written = list
            .Accessors.Where(IsKept)
            .Select(accessor =>
            {
                var attributes = accessor.AttributeLists.Select(text.Of).Where(line => line.Length > 0).Select(line => line + " ");
                return $"{string.Concat(attributes)}{Modifiers.Of(accessor.Modifiers)}{accessor.Keyword.Text}{end}";
            });
        return $"{{ {string.Join(" ", written)} }}";

        bool IsKept(AccessorDeclarationSyntax accessor)
        {
            var method = text.Model.GetDeclaredSymbol(accessor)!;
            var isRestricted = method.DeclaredAccessibility != method.AssociatedSymbol!.DeclaredAccessibility;
            return !isRestricted || method.Reach() > Reach.Nobody || FillsSlot(method);
        }
    }

    private string Field(BaseFieldDeclarationSyntax field, VariableDeclaratorSyntax variable, ISymbol symbol, CodeText text)
    {
        var type = field.Declaration.Type;
        var modifiers = Modifiers.Of(field.Modifiers, isUnsafe: Modifiers.HasPointer([type]));
        var keyword = symbol is IEventSymbol ? "event " : "";
        var value = symbol is IFieldSymbol { IsConst: true }
            ? text.Of(variable.Initializer?.Value)
            : _values.Of(variable.Initializer, symbol, text);
        var initializer = value is null ? "" : $" = {value}";
        return $"{modifiers}{keyword}{text.Of(type)} {variable.Identifier.Text}{text.Of(variable.ArgumentList)}{initializer};";
    }

    private string StartValue(PropertyDeclarationSyntax property, ISymbol symbol, CodeText text) =>
        _values.Of(property.Initializer, symbol, text) is { } value ? $" = {value};" : "";
}
