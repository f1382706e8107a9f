using System.Xml;
using System.Xml.Linq;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

public sealed record CompilerError(string Id, Place Place, string Message);

/// <summary>Reads the compiler's error log, to say which loader an error comes from.</summary>
public static class CompilerErrors
{
    /// <summary>The errors in a SARIF file of version 1 or 2. A compiler that died leaves none.</summary>
    public static IReadOnlyList<CompilerError> Read(string log)
    {
        try
        {
            return
            [
                .. Json.Load(log)
                    .Descendants("results")
                    .Elements()
                    .Where(result => (string?)result.Element("level") == "error")
                    .Select(result =>
                    {
                        int Number(string name) => (int?)result.Descendants(name).FirstOrDefault() ?? 1;
                        var uri = (string?)result.Descendants("uri").FirstOrDefault() ?? "";
                        var file = Uri.TryCreate(uri, UriKind.Absolute, out var absolute) ? absolute.LocalPath : uri;
                        return new CompilerError(
                            (string)result.Element("ruleId")!,
                            new Place(file, Number("startLine"), Number("startColumn")),
                            result.Element("message")!.Value.TrimEnd('.')
                        );
                    }),
            ];
        }
        catch (Exception exception) when (exception is IOException or XmlException)
        {
            return [];
        }
    }

    public static Finding InLoader(string source, ModuleName module, IReadOnlyList<CompilerError> errors)
    {
        var first = errors.OrderByDescending(error => error.Place.File == source).FirstOrDefault();
        var cause = first is not null ? $": {first.Message} ({first.Id})" : "";
        return Rules.InvalidLoader.At(
            first?.Place.File == source ? first.Place : new Place(source, 1, 1),
            $"The loader of {module} does not compile{cause}. Correct it; it can use packages, referenced projects and this project's types, but not Env or a module."
        );
    }

    public static Finding InOutput(GenerationRequest request, Place origin, CompilerError error) =>
        Rules.BadLoaderCode.At(
            origin,
            $"The C# that the loader returned here for {request.Module} does not compile: {error.Message} ({error.Id}), at {error.Place}. Correct the loader, or the data that it read."
        );
}
