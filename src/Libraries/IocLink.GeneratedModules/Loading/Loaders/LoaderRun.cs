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
    public static ModuleResult Run(ModuleOrder order, ModuleRun run, Assembly assembly, IEnumerable<string> processVariables)
    {
        var report = ReadReport(order, assembly);

        // The lines of a packaged loader are on its author's machine.
        Place Located(string? file, int line) => order.LoaderSource.Length == 0 ? order.Place : File.Exists(file) && line > 0 ? new Place(file, line, 1) : report.Place;
        var place = Located(null, 0);
        GeneratedFile.Write(order.RunningPath, new Records().Add("place", Records.Fields(place)).ToString());

        var variables = order.Host.ReadVariables(run.Process);
        var secrets = new KnownSecrets(order.Host, variables, processVariables);
        var context = new RunContext(order, run, variables);
        Finding? failure = null;
        try
        {
            var source = Create(order, report, assembly, place).LoadAsync(context).AsTask().GetAwaiter().GetResult();
            if (!context.ToResult().HasErrors)
            {
                place = Located(source?.File, source?.Line ?? 0);
                Write(order, source, place, secrets);
            }
        }
        catch (FindingException known)
        {
            failure = known.Finding;
        }
        catch (Exception exception)
        {
            var cause = Unwrap(exception);
            var frame = new StackTrace(cause, fNeedFileInfo: true).GetFrames().FirstOrDefault(frame => frame.GetMethod()?.Module.Assembly == assembly && frame.GetFileLineNumber() > 0);
            failure = Rules.LoaderFailed.At(
                frame is null ? place : Located(frame.GetFileName(), frame.GetFileLineNumber()),
                $"The loader of {order.Module} threw {cause.GetType().Name}: {cause.Message} Correct the loader or what it reads; context.ReportError can point into a data file.");
        }

        var result = context.ToResult();
        return result with { Origin = place, Findings = [.. result.Findings.Append(failure).OfType<Finding>().Select(secrets.Mask)] };
    }

    private static IModuleLoader Create(ModuleOrder order, LoaderReport report, Assembly assembly, Place place)
    {
        if (report.TypeNames is not [var name])
        {
            throw new FindingException(Rules.InvalidLoader.At(
                place, $"The loader of {order.Module} has {report.TypeNames.Count} classes that implement IocLink.IModuleLoader. Give the file exactly one that is neither abstract nor generic."));
        }

        var constructor = assembly.GetType(name, throwOnError: true)!.GetConstructor(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, []);
        return constructor?.Invoke(null) as IModuleLoader ?? throw new FindingException(Rules.InvalidLoader.At(
            place, $"The loader of {order.Module} has no constructor without parameters. Give it one; its settings come in context.Query."));
    }

    private static void Write(ModuleOrder order, ModuleSource? source, Place place, KnownSecrets secrets)
    {
        var text = source switch
        {
            null => throw new FindingException(Rules.LoaderFailed.At(place, $"The loader of {order.Module} returned null. Return ModuleSource.Code or ModuleSource.Data.")),
            { CSharp: { } code } => LoaderCode.Complete(order, code, place),
            _ => DataModule.Write(order, source.Value!, place),
        };
        if (secrets.FoundIn(text) is { } secret)
        {
            throw new FindingException(Rules.SecretInModule.At(
                place, $"What the loader returned here for {order.Module} holds the value of {secret}, which would be compiled in. Leave it out, and read it at run time through Env."));
        }

        // Written even if it does not parse, so that the error's position can be looked at.
        GeneratedFile.Write(order.SourcePath, text);
        if (source.CSharp is not null && LoaderCode.FirstSyntaxError(order, text) is { } error)
        {
            throw new FindingException(CompilerErrors.InOutput(order, place, error));
        }
    }

    private static LoaderReport ReadReport(ModuleOrder order, Assembly assembly)
    {
        try
        {
            return LoaderReport.Parse(assembly.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(attribute => attribute.Key == LoaderReport.AttributeKey)?.Value ?? "");
        }
        catch (InvalidDataException exception)
        {
            throw new FindingException(Rules.UnreadableAssembly.At(order.Place, $"The loader of {order.Module} cannot be read. {exception.Message} Update IocLink.Sdk, or use another version of the package."));
        }
    }

    private static Exception Unwrap(Exception exception) =>
        exception is TargetInvocationException or TypeInitializationException or AggregateException && exception.InnerException is { } inner ? Unwrap(inner) : exception;
}
