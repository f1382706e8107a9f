using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Checking.Symbols;

/// <summary>Whether a struct's method may write to the struct. A missing <c>readonly</c> is harmless on one that plainly does not.</summary>
internal static class Mutation
{
    private static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes)
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(member => member.GetValue(null))
        .OfType<OpCode>()
        .ToDictionary(code => code.Value);

    public static bool MayMutate(this IMethodSymbol method, Compilation compilation)
    {
        if (
            method
            is not {
                IsStatic: false,
                IsReadOnly: false,
                IsInitOnly: false,
                MethodKind: not MethodKind.Constructor,
                ContainingType.IsValueType: true
            }
        )
        {
            return false;
        }

        return (method.PartialImplementationPart ?? method).DeclaringSyntaxReferences.FirstOrDefault() is { } source
            ? !compilation.ContainsSyntaxTree(source.SyntaxTree)
                || WritesThis(source.GetSyntax(), compilation.GetSemanticModel(source.SyntaxTree))
            : compilation.GetMetadataReference(method.ContainingAssembly) is not PortableExecutableReference { FilePath: { } path }
                || !OnlyReadsFields(path, method.OriginalDefinition.MetadataToken);
    }

    private static bool WritesThis(SyntaxNode declaration, SemanticModel model)
    {
        var body = declaration.DescendantNodesAndSelf().FirstOrDefault(node => node is BlockSyntax or ArrowExpressionClauseSyntax);
        var code = body is ArrowExpressionClauseSyntax arrow ? arrow.Expression : body;
        return code is null
            || code.DescendantNodesAndSelf()
                .Any(node => node is RefExpressionSyntax or FixedStatementSyntax || node.IsKind(SyntaxKind.AddressOfExpression))
            || model.AnalyzeDataFlow(code) is not { Succeeded: true } flow
            || flow.WrittenInside.Any(symbol =>
                symbol
                    is IParameterSymbol { IsThis: true }
                        or IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } }
            );
    }

    /// <summary>True if each load of <c>this</c> goes straight into a read.</summary>
    private static bool OnlyReadsFields(string assembly, int token)
    {
        using var image = new PEReader(File.OpenRead(assembly));
        var address = image
            .GetMetadataReader()
            .GetMethodDefinition((MethodDefinitionHandle)MetadataTokens.Handle(token))
            .RelativeVirtualAddress;
        if (address == 0)
        {
            return false;
        }

        var holdsThis = false;
        for (var il = image.GetMethodBody(address).GetILReader(); il.RemainingBytes > 0; )
        {
            var first = il.ReadByte();
            var code = OpCodesByValue[first == 0xFE ? (short)(0xFE00 | il.ReadByte()) : first];
            if (holdsThis && code != OpCodes.Ldfld && code != OpCodes.Ldobj && code != OpCodes.Ldflda)
            {
                return false;
            }

            holdsThis = code == OpCodes.Ldarg_0 || (holdsThis && code == OpCodes.Ldflda);
            var operandSize = code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => il.ReadInt32() * 4,
                _ => 4,
            };
            il.Offset += operandSize;
        }

        return true;
    }
}
