using System.Diagnostics;
using System.Reflection;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Loaders;

/// <summary>A loader's assembly: creates the loader, and finds the lines to report on.</summary>
internal sealed class CompiledLoader(GenerationRequest request, Assembly assembly)
{
    private readonly LoaderReport _report = ReadReport(request, assembly);

    /// <summary>Its <c>LoadAsync</c>, or the <c>VirtualModule</c> element if it comes in a package.</summary>
    public Place Place => Locate(file: null, line: 0);

    public IModuleLoader Create()
    {
        if (_report.TypeNames is not [var name])
        {
            var cause = $"The loader of {request.Module} has {_report.TypeNames.Count} classes that implement IocLink.IModuleLoader.";
            throw Refuse($"{cause} Give the file exactly one that is neither abstract nor generic.");
        }

        var type = assembly.GetType(name, throwOnError: true)!;
        var constructor = type.GetConstructor(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, []);
        if (constructor?.Invoke(null) is not IModuleLoader loader)
        {
            var cause = $"The loader of {request.Module} has no constructor without parameters.";
            throw Refuse($"{cause} Give it one; its settings come in context.Query.");
        }

        return loader;
    }

    /// <summary>The line itself if the user can open it, and otherwise the nearest place that they can.</summary>
    public Place Locate(string? file, int line)
    {
        // The lines of a packaged loader are on its author's machine.
        if (request.LoaderSource.Length == 0)
        {
            return request.Place;
        }

        if (File.Exists(file) && line > 0)
        {
            return new Place(file, line, 1);
        }

        return _report.Place;
    }

    /// <summary>The innermost line of the loader that an exception came through, or null if there is none.</summary>
    public Place? Locate(Exception exception)
    {
        var frames = new StackTrace(exception, fNeedFileInfo: true).GetFrames();
        var own = frames.FirstOrDefault(frame => frame.GetMethod()?.Module.Assembly == assembly && frame.GetFileLineNumber() > 0);
        return own is null ? null : Locate(own.GetFileName(), own.GetFileLineNumber());
    }

    private static LoaderReport ReadReport(GenerationRequest request, Assembly assembly)
    {
        try
        {
            var attributes = assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
            var report = attributes.FirstOrDefault(attribute => attribute.Key == LoaderReport.AttributeKey);
            return LoaderReport.Parse(report?.Value ?? "");
        }
        catch (InvalidDataException exception)
        {
            const string Remedy = "Update IocLink.Sdk, or use another version of the package.";
            var message = $"The loader of {request.Module} cannot be read. {exception.Message} {Remedy}";
            throw new FindingException(Rules.UnreadableAssembly.At(request.Place, message));
        }
    }

    private FindingException Refuse(string message) => new(Rules.InvalidLoader.At(Place, message));
}
