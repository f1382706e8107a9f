using System.Globalization;
using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.GeneratedModules.Loading.Loaders;

/// <summary>Makes a file of the C# that a loader returned.</summary>
internal static class LoaderCode
{
    private const int MaxLength = 16 * 1024 * 1024;

    /// <summary>Text that has more than types and namespaces at its top is taken as the members of the module's class.</summary>
    public static string Complete(GenerationRequest request, string code, Place place)
    {
        if (code.Length > MaxLength)
        {
            var message = $"The C# for {request.Module} is longer than the limit of 16 Mi characters. Ship data of this size as a file.";
            throw new FindingException(Rules.BadLoaderCode.At(place, message));
        }

        var unit = SourceFiles.Parse(request.Host, code).GetCompilationUnitRoot();
        if (IsWholeFile(unit, request.ClassName))
        {
            return CodeWriter.Header + code;
        }

        // Not indented, since that would change a verbatim string.
        var start = unit.Usings.LastOrDefault()?.FullSpan.End ?? 0;
        return $"{CodeWriter.Header}{code[..start]}\n{request.ClassHeader}\n{{\n{code[start..]}\n}}\n";
    }

    public static CompilerError? FirstSyntaxError(GenerationRequest request, string source)
    {
        var diagnostics = SourceFiles.Parse(request.Host, source, request.SourcePath).GetDiagnostics();
        if (diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) is not { } error)
        {
            return null;
        }

        var message = error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.');
        return new CompilerError(error.Id, SourceFiles.PlaceOf(error.Location), message);
    }

    private static bool IsWholeFile(CompilationUnitSyntax unit, string className)
    {
        if (unit.Members.Count == 0)
        {
            return false;
        }

        if (unit.Members[0] is BaseNamespaceDeclarationSyntax)
        {
            return true;
        }

        if (unit.Members.All(member => member is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax or BaseNamespaceDeclarationSyntax))
        {
            return true;
        }

        return unit.Members.OfType<ClassDeclarationSyntax>().Any(type => type.Identifier.ValueText == className);
    }
}
