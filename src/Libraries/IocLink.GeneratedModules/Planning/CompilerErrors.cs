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
            var results = Json.Load(log).Descendants("results").Elements();
            return [.. results.Where(result => (string?)result.Element("level") == "error").Select(ToError)];
        }
        catch (Exception exception) when (exception is IOException or XmlException)
        {
            return [];
        }
    }

    public static Finding InLoader(string source, ModuleName module, IReadOnlyList<CompilerError> errors)
    {
        const string Remedy = "Correct it; it can use packages, referenced projects and this project's types, but not Env or a module.";
        var inSource = errors.FirstOrDefault(error => error.Place.File == source);
        var place = inSource?.Place ?? new Place(source, 1, 1);
        if (errors.Count == 0)
        {
            return Rules.InvalidLoader.At(place, $"The loader of {module} does not compile. {Remedy}");
        }

        var shown = inSource ?? errors[0];
        return Rules.InvalidLoader.At(place, $"The loader of {module} does not compile: {shown.Message} ({shown.Id}). {Remedy}");
    }

    /// <summary>Leads from the first error in a generated source to the line that returned it. Null if it has no such error.</summary>
    public static Finding? FindInOutput(GenerationRequest request, IEnumerable<CompilerError> errors)
    {
        if (errors.FirstOrDefault(error => error.Place.File == request.SourcePath) is not { } first)
        {
            return null;
        }

        if (GenerationCache.Last(request)?.Origin is not { } origin)
        {
            return null;
        }

        return InOutput(request, origin, first);
    }

    public static Finding InOutput(GenerationRequest request, Place origin, CompilerError error)
    {
        var detail = $"{error.Message} ({error.Id}), at {error.Place}";
        var cause = $"The C# that the loader returned here for {request.Module} does not compile: {detail}.";
        return Rules.BadLoaderCode.At(origin, $"{cause} Correct the loader, or the data that it read.");
    }

    private static CompilerError ToError(XElement result)
    {
        var uri = (string?)result.Descendants("uri").FirstOrDefault() ?? "";
        var file = Uri.TryCreate(uri, UriKind.Absolute, out var absolute) ? absolute.LocalPath : uri;
        var line = (int?)result.Descendants("startLine").FirstOrDefault() ?? 1;
        var column = (int?)result.Descendants("startColumn").FirstOrDefault() ?? 1;
        var message = result.Element("message")!.Value.TrimEnd('.');
        return new CompilerError((string)result.Element("ruleId")!, new Place(file, line, column), message);
    }
}
