using System.Diagnostics;
using System.Reflection;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.GeneratedModules.Loading.Data;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Loaders;

/// <summary>Runs a compiled loader, and writes the module's source unless there are errors.</summary>
public static class LoaderRun
{
    public static GenerationResponse Run(
        GenerationRequest request,
        GenerationRun run,
        Assembly assembly,
        IEnumerable<string> processVariables
    )
    {
        var report = ReadReport(request, assembly);

        // The lines of a packaged loader are on its author's machine.
        Place Located(string? file, int line) =>
            request.LoaderSource.Length == 0 ? request.Place
            : File.Exists(file) && line > 0 ? new Place(file, line, 1)
            : report.Place;
        var place = Located(null, 0);
        GeneratedFile.Write(request.RunningPath, new Records().Add("place", Records.Fields(place)).ToString());

        var variables = request.Host.ReadVariables(run.Process);
        var secrets = new KnownSecrets(request.Host, variables, processVariables);
        var context = new RunContext(request, run, variables);
        Finding? failure = null;
        try
        {
            var source = Create(request, report, assembly, place).LoadAsync(context).AsTask().GetAwaiter().GetResult();
            if (!context.ToResult().HasErrors)
            {
                place = Located(source?.File, source?.Line ?? 0);
                Write(request, source, place, secrets);
            }
        }
        catch (FindingException known)
        {
            failure = known.Finding;
        }
        catch (Exception exception)
        {
            var cause = Unwrap(exception);
            var frame = new StackTrace(cause, fNeedFileInfo: true)
                .GetFrames()
                .FirstOrDefault(frame => frame.GetMethod()?.Module.Assembly == assembly && frame.GetFileLineNumber() > 0);
            failure = Rules.LoaderFailed.At(
                frame is null ? place : Located(frame.GetFileName(), frame.GetFileLineNumber()),
                $"The loader of {request.Module} threw {cause.GetType().Name}: {cause.Message} Correct the loader or what it reads; context.ReportError can point into a data file."
            );
        }

        var result = context.ToResult();
        return result with { Origin = place, Findings = [.. result.Findings.Append(failure).OfType<Finding>().Select(secrets.Mask)] };
    }

    private static IModuleLoader Create(GenerationRequest request, LoaderReport report, Assembly assembly, Place place)
    {
        if (report.TypeNames is not [var name])
        {
            throw new FindingException(
                Rules.InvalidLoader.At(
                    place,
                    $"The loader of {request.Module} has {report.TypeNames.Count} classes that implement IocLink.IModuleLoader. Give the file exactly one that is neither abstract nor generic."
                )
            );
        }

        var constructor = assembly
            .GetType(name, throwOnError: true)!
            .GetConstructor(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, []);
        return constructor?.Invoke(null) as IModuleLoader
            ?? throw new FindingException(
                Rules.InvalidLoader.At(
                    place,
                    $"The loader of {request.Module} has no constructor without parameters. Give it one; its settings come in context.Query."
                )
            );
    }

    private static void Write(GenerationRequest request, ModuleSource? source, Place place, KnownSecrets secrets)
    {
        var text = source switch
        {
            null => throw new FindingException(
                Rules.LoaderFailed.At(
                    place,
                    $"The loader of {request.Module} returned null. Return ModuleSource.Code or ModuleSource.Data."
                )
            ),
            { CSharp: { } code } => LoaderCode.Complete(request, code, place),
            _ => DataClass.Write(request, source.Value!, place),
        };
        if (secrets.FoundIn(text) is { } secret)
        {
            throw new FindingException(
                Rules.SecretInModule.At(
                    place,
                    $"What the loader returned here for {request.Module} holds the value of {secret}, which would be compiled in. Leave it out, and read it at run time through Env."
                )
            );
        }

        // Written even if it does not parse, so that the error's position can be looked at.
        GeneratedFile.Write(request.SourcePath, text);
        if (source.CSharp is not null && LoaderCode.FirstSyntaxError(request, text) is { } error)
        {
            throw new FindingException(CompilerErrors.InOutput(request, place, error));
        }
    }

    private static LoaderReport ReadReport(GenerationRequest request, Assembly assembly)
    {
        try
        {
            return LoaderReport.Parse(
                assembly
                    .GetCustomAttributes<AssemblyMetadataAttribute>()
                    .FirstOrDefault(attribute => attribute.Key == LoaderReport.AttributeKey)
                    ?.Value
                    ?? ""
            );
        }
        catch (InvalidDataException exception)
        {
            throw new FindingException(
                Rules.UnreadableAssembly.At(
                    request.Place,
                    $"The loader of {request.Module} cannot be read. {exception.Message} Update IocLink.Sdk, or use another version of the package."
                )
            );
        }
    }

    private static Exception Unwrap(Exception exception) =>
        exception is TargetInvocationException or TypeInitializationException or AggregateException && exception.InnerException is { } inner
            ? Unwrap(inner)
            : exception;
}
