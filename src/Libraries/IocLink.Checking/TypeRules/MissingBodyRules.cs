using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary>C# accepts an <c>extern</c> member that nothing implements, and a call of it then throws.</summary>
internal static class MissingBodyRules
{
    private const string Advice = "It is extern, so it has no body, and calling it throws. Remove 'extern', and write the body.";

    public static void Check(TypePair pair)
    {
        var ownTypes = pair.Found.SelfAndBases().Where(type => pair.Found.ContainingAssembly.Is(type.ContainingAssembly));
        var methods = ownTypes.Where(type => !type.IsComImport).SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>();
        foreach (var method in methods.Where(LacksBody))
        {
            var namesakes = pair.Declared.GetMembers(method.Name).OfType<IMethodSymbol>();
            ISymbol? declared = namesakes.FirstOrDefault(candidate => pair.Map.SameSignature(candidate, method));
            pair.Report(Rules.MissingBody, declared ?? pair.Declared, method, Advice);
        }
    }

    private static bool LacksBody(IMethodSymbol method)
    {
        var implementation = method.PartialImplementationPart ?? method;
        return IsExtern(implementation) && !IsSuppliedByRuntime(method) && !IsSuppliedByRuntime(implementation);
    }

    // Metadata has no flag for extern: the method just has no code.
    private static bool IsExtern(IMethodSymbol method)
    {
        if (Layout.Reader(method) is not { } reader)
        {
            return method.IsExtern;
        }

        var definition = reader.GetMethodDefinition((MethodDefinitionHandle)MetadataTokens.Handle(method.OriginalDefinition.MetadataToken));
        return definition.RelativeVirtualAddress == 0 && !definition.Attributes.HasFlag(MethodAttributes.Abstract);
    }

    private static bool IsSuppliedByRuntime(IMethodSymbol method) =>
        method.GetDllImportData() is not null
        || (method.MethodImplementationFlags & (MethodImplAttributes.InternalCall | MethodImplAttributes.CodeTypeMask)) != 0
        || method.Has("UnsafeAccessor");
}
