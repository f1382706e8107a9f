using System.Reflection;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Loading.Data;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Loaders;

/// <summary>Runs a compiled loader, and writes the generated module's source unless there are errors.</summary>
public static class LoaderRun
{
    public static GenerationResponse Run(
        GenerationRequest request,
        GenerationRun run,
        Assembly assembly,
        IEnumerable<string> processVariables
    )
    {
        var loader = new CompiledLoader(request, assembly);
        var origin = loader.Place;
        LoaderProgress.Write(request, origin);

        var variables = request.Host.ReadVariables(run.Process);
        var secrets = new KnownSecrets(request.Host, variables, processVariables);
        var context = new RunContext(request, run, variables);
        var failures = new List<Finding>();
        try
        {
            var loading = loader.Create().LoadAsync(context).AsTask();
            var source = loading.GetAwaiter().GetResult();
            if (!context.ToResponse().HasErrors)
            {
                origin = loader.Locate(source?.File, source?.Line ?? 0);
                Write(request, source, origin, secrets);
            }
        }
        catch (FindingException known)
        {
            failures.Add(known.Finding);
        }
        catch (Exception exception)
        {
            var cause = Unwrap(exception);
            failures.Add(ExplainException(request, cause, loader.Locate(cause) ?? origin));
        }

        var response = context.ToResponse();
        return response with { Origin = origin, Findings = [.. response.Findings.Concat(failures).Select(secrets.Mask)] };
    }

    private static void Write(GenerationRequest request, ModuleSource? source, Place origin, KnownSecrets secrets)
    {
        if (source is null)
        {
            var message = $"The loader of {request.Module} returned null. Return ModuleSource.Code or ModuleSource.Data.";
            throw new FindingException(Rules.LoaderFailed.At(origin, message));
        }

        var text = ToCSharp(request, source, origin);
        if (secrets.FoundIn(text) is { } secret)
        {
            var cause = $"What the loader returned here for {request.Module} holds the value of {secret}, which would be compiled in.";
            throw new FindingException(Rules.SecretInModule.At(origin, $"{cause} Leave it out, and read it at run time through Env."));
        }

        // Written even if it does not parse, so that the error's position can be looked at.
        GeneratedFile.Write(request.SourcePath, text);
        if (source.CSharp is not null && LoaderCode.FirstSyntaxError(request, text) is { } error)
        {
            throw new FindingException(CompilerErrors.InOutput(request, origin, error));
        }
    }

    private static string ToCSharp(GenerationRequest request, ModuleSource source, Place origin)
    {
        if (source.CSharp is { } code)
        {
            return LoaderCode.Complete(request, code, origin);
        }

        return DataClass.Write(request, source.Value!, origin);
    }

    private static Finding ExplainException(GenerationRequest request, Exception exception, Place place)
    {
        const string Remedy = "Correct the loader or what it reads; context.ReportError can point into a data file.";
        var cause = $"The loader of {request.Module} threw {exception.GetType().Name}: {exception.Message}";
        return Rules.LoaderFailed.At(place, $"{cause} {Remedy}");
    }

    private static Exception Unwrap(Exception exception)
    {
        var isWrapper = exception is TargetInvocationException or TypeInitializationException or AggregateException;
        if (isWrapper && exception.InnerException is { } inner)
        {
            return Unwrap(inner);
        }

        return exception;
    }
}
