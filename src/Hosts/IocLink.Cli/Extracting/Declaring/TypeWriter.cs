using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>Writes a type's surface: its parts as one, and without bodies.</summary>
internal sealed class TypeWriter(Writing writing)
{
    public void Write(INamedTypeSymbol type, bool isMoved, int depth)
    {
        var first = type.DeclaringSyntaxReferences[0].GetSyntax();
        writing.MatchNullability(first);
        if (isMoved || first is not TypeDeclarationSyntax)
        {
            writing.Add([new CodeText(writing, type, first, isMoved).Whole()], depth, standsApart: true);
            return;
        }

        var parts = type.DeclaringSyntaxReferences.Select(part => (TypeDeclarationSyntax)part.GetSyntax()).ToList();
        var documented = parts.Find(part => part.GetLeadingTrivia().Any(trivia => CodeText.IsComment(trivia) && trivia.HasStructure));
        var preambles = parts.OrderBy(part => part != documented).Select(part => TextOf(type, part).Preamble(withDocs: part == documented));
        List<string> header = [.. preambles.SelectMany(lines => lines), Header(type, parts)];

        var start = writing.Pieces.Count;
        writing.Add([.. header, "{"], depth);
        WriteMembers(type, parts, depth + 1);
        if (writing.Pieces.Count == start + 1 && type.IsRecord)
        {
            writing.Pieces.RemoveAt(start);
            writing.Add([.. header[..^1], header[^1] + ";"], depth, standsApart: true);
            return;
        }

        writing.Add(["}"], depth, standsApart: true);
    }

    private CodeText TextOf(ISymbol owner, SyntaxNode part) => new(writing, owner, part);

    private string Header(INamedTypeSymbol type, List<TypeDeclarationSyntax> parts)
    {
        var main = parts.Find(part => part.ParameterList is not null) ?? parts[0];
        var text = TextOf(type, main);
        var isExtension = main is ExtensionBlockDeclarationSyntax;
        var keyword = $"{main.Keyword.Text} {(main as RecordDeclarationSyntax)?.ClassOrStructKeyword.Text}".Trim();
        var name = isExtension ? keyword : $"{keyword} {main.Identifier.Text}";
        var parameters = type.IsRecord || isExtension ? text.Of(main.ParameterList) : "";

        var bases = parts.SelectMany(part => BasesOf(type, part)).DistinctBy(named => named.Type, SymbolEqualityComparer.Default);
        var baseList = string.Join(", ", bases.OrderBy(named => named.Type.TypeKind == TypeKind.Interface).Select(named => named.Text));
        var constrained = parts.Find(part => part.ConstraintClauses.Count > 0) ?? main;
        var constraints = constrained.ConstraintClauses.Select(clause => " " + TextOf(type, constrained).Of(clause));

        var modifiers = Modifiers.Of(parts.SelectMany(part => part.Modifiers));
        var heritage = baseList.Length > 0 ? $" : {baseList}" : "";
        return $"{modifiers}{name}{text.Of(main.TypeParameterList)}{parameters}{heritage}{string.Concat(constraints)}";
    }

    private IEnumerable<(ITypeSymbol Type, string Text)> BasesOf(INamedTypeSymbol type, TypeDeclarationSyntax part)
    {
        var text = TextOf(type, part);
        foreach (var written in part.BaseList?.Types ?? [])
        {
            var named = text.Model.GetTypeInfo(written.Type).Type!;
            if (MemberWriter.IsExposed(named))
            {
                var arguments = type.IsRecord && written is PrimaryConstructorBaseTypeSyntax call ? Arguments(call, text) : "";
                yield return (named, text.Of(written.Type) + arguments);
                continue;
            }

            // Callers cannot name an internal interface, but they can name the public ones behind it.
            foreach (var inherited in named.AllInterfaces.Where(MemberWriter.IsExposed))
            {
                yield return (inherited, text.Names.Spell(inherited, written));
            }
        }
    }

    private static string Arguments(PrimaryConstructorBaseTypeSyntax call, CodeText text)
    {
        return $"({string.Join(", ", call.ArgumentList.Arguments.Select(Argument))})";

        string Argument(ArgumentSyntax argument)
        {
            var value = argument.Expression;
            var isPlain = text.Model.GetConstantValue(value).HasValue || text.Model.GetSymbolInfo(value).Symbol is IParameterSymbol;
            if (isPlain)
            {
                return text.Of(argument);
            }

            // A bare default could also mean the record's copy constructor.
            var type = text.Names.Spell(
                text.Model.GetTypeInfo(value).ConvertedType!.WithNullableAnnotation(NullableAnnotation.None),
                value
            );
            return $"{argument.NameColon} default({type})!".TrimStart();
        }
    }

    private void WriteMembers(INamedTypeSymbol type, List<TypeDeclarationSyntax> parts, int depth)
    {
        var members = new MemberWriter(writing, depth);
        WriteHiddenConstructor(type, depth);
        WriteImplicitConstructor(type, depth);
        if (!type.IsRecord && !type.IsExtension && parts.Find(part => part.ParameterList is not null) is { } primary)
        {
            WritePrimaryConstructor(type, primary, depth);
        }

        var nestedTypes = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var member in parts.SelectMany(part => part.Members))
        {
            if (writing.ModelOf(member).GetDeclaredSymbol(member) is not INamedTypeSymbol nested)
            {
                members.Write(member);
            }
            else if (IsDeclared(nested) && nestedTypes.Add(nested))
            {
                Write(nested, isMoved: false, depth);
            }
        }

        foreach (var field in new StructState(writing, type, parts[0]).Fields())
        {
            writing.Add([field], depth);
        }
    }

    private static bool IsDeclared(INamedTypeSymbol nested) =>
        nested.IsExtension ? nested.GetMembers().Any(member => member.Reach() > Reach.Nobody) : nested.Reach() > Reach.Nobody;

    /// <summary>Without it, C# would promise callers a constructor that the plugin does not have.</summary>
    private void WriteHiddenConstructor(INamedTypeSymbol type, int depth)
    {
        var isDeclared = type
            .InstanceConstructors.Where(constructor => !IsCopyOfRecord(constructor))
            .Any(constructor => constructor.Reach() > Reach.Nobody && writing.KeepsConstructor(constructor));
        if (type is { TypeKind: TypeKind.Class, IsStatic: false } && !isDeclared)
        {
            writing.Add([$"private extern {CSharpText.Name(type)}();"], depth);
        }
    }

    /// <summary>The one that C# would add needs a base constructor to call, and the contract may lack that.</summary>
    private void WriteImplicitConstructor(INamedTypeSymbol type, int depth)
    {
        var implied = type.InstanceConstructors.FirstOrDefault(method =>
            method is { IsImplicitlyDeclared: true, Parameters.IsEmpty: true }
        );
        if (implied is null || type.BaseType is not { } parent)
        {
            return;
        }

        var isCallable = parent.InstanceConstructors.Any(method => method.Parameters.IsEmpty && method.Reach() > Reach.Nobody);
        if (type.TypeKind == TypeKind.Class && !isCallable)
        {
            writing.Add([$"{CSharpText.Access(implied)}extern {CSharpText.Name(type)}();"], depth);
        }
    }

    private static bool IsCopyOfRecord(IMethodSymbol constructor) => constructor is { IsImplicitlyDeclared: true, Parameters.Length: 1 };

    private void WritePrimaryConstructor(INamedTypeSymbol type, TypeDeclarationSyntax part, int depth)
    {
        var constructor = type.InstanceConstructors.First(method =>
            method.DeclaringSyntaxReferences.Any(syntax => syntax.GetSyntax() == part)
        );
        if (writing.KeepsConstructor(constructor))
        {
            var parameters = TextOf(constructor, part).Of(part.ParameterList);
            writing.Add([$"{CSharpText.Access(constructor)}extern {part.Identifier.Text}{parameters};"], depth);
        }
    }
}
