using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>Decides which attributes are declared. The others stay on the plugin's type, where reflection finds them.</summary>
internal sealed class AttributeChoice(Writing writing, ISymbol owner)
{
    private static readonly HashSet<string> AboutTheBody =
    [
        "AsyncMethodBuilderAttribute",
        "CompilerGeneratedAttribute",
        "DebuggerHiddenAttribute",
        "DebuggerNonUserCodeAttribute",
        "DebuggerStepThroughAttribute",
        "DllImportAttribute",
        "DynamicDependencyAttribute",
        "EnumeratorCancellationAttribute",
        "ExcludeFromCodeCoverageAttribute",
        "GeneratedCodeAttribute",
        "GeneratedRegexAttribute",
        "LibraryImportAttribute",
        "LoggerMessageAttribute",
        "MemberNotNullAttribute",
        "MethodImplAttribute",
        "ModuleInitializerAttribute",
        "SkipLocalsInitAttribute",
        "SuppressMessageAttribute",
        "UnconditionalSuppressMessageAttribute",
        "UnsafeAccessorAttribute",
    ];

    public bool Keeps(AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        var target = list.Target?.Identifier.Text;
        var isForHiddenMember =
            target == "field" || (target == "method" && list.Parent is ClassDeclarationSyntax or StructDeclarationSyntax);
        if (isForHiddenMember || writing.ModelOf(attribute).GetTypeInfo(attribute).Type is not { } type)
        {
            return false;
        }

        // On a type, this one tells callers' async methods how to be built.
        var isForCallers = type.Name == "AsyncMethodBuilderAttribute" && owner is INamedTypeSymbol;
        if (AboutTheBody.Contains(type.Name) && !isForCallers)
        {
            return false;
        }

        var trial = new Writing(writing.Variant) { IsDeclared = writing.IsDeclared };
        new CodeText(trial, owner, attribute).Of(attribute);
        return trial.Mentions.TrueForAll(mention => mention.Standing != Standing.Unseen);
    }
}
