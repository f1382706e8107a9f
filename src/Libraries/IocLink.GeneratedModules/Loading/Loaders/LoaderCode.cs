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
            throw new FindingException(
                Rules.BadLoaderCode.At(
                    place,
                    $"The C# for {request.Module} is longer than the limit of 16 Mi characters. Ship data of this size as a file."
                )
            );
        }

        var unit = SourceFiles.Parse(request.Host, code).GetCompilationUnitRoot();
        if (
            unit.Members.FirstOrDefault() is BaseNamespaceDeclarationSyntax
            || (
                unit.Members.Count > 0
                && unit.Members.All(member =>
                    member is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax or BaseNamespaceDeclarationSyntax
                )
            )
            || unit.Members.OfType<ClassDeclarationSyntax>().Any(type => type.Identifier.ValueText == request.ClassName)
        )
        {
            return CodeWriter.Header + code;
        }

        // Not indented, since that would change a verbatim string.
        var start = unit.Usings.LastOrDefault()?.FullSpan.End ?? 0;
        return $"{CodeWriter.Header}{code[..start]}\n{request.ClassHeader}\n{{\n{code[start..]}\n}}\n";
    }

    public static CompilerError? FirstSyntaxError(GenerationRequest request, string source) =>
        SourceFiles
            .Parse(request.Host, source, request.SourcePath)
            .GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .Select(error => new CompilerError(
                error.Id,
                SourceFiles.PlaceOf(error.Location),
                error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.')
            ))
            .FirstOrDefault();
}
