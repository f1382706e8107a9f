using IocLink.Core.Caching;
using IocLink.Env.Building;

namespace IocLink.GeneratedModules.Planning;

/// <summary>Keeps a generated module's last response, decides whether it must be generated again, and logs why.</summary>
public sealed class GenerationCache(GenerationRequest request, CacheLog log)
{
    internal const string EditorReason = "an editor keeps the last result";

    private string Step => $"the generation of {request.Module}";

    /// <summary>The last run's response, whether it is current or not. Null if there was none, or it failed.</summary>
    public static GenerationResponse? Last(GenerationRequest request)
    {
        if (!File.Exists(request.LastResponsePath) || !File.Exists(request.SourcePath))
        {
            return null;
        }

        return GenerationResponse.Parse(File.ReadAllText(request.LastResponsePath));
    }

    /// <summary>The last response if nothing that it depends on has changed, and otherwise a new one.</summary>
    public GenerationResponse Ensure(GenerationRun run, Func<GenerationResponse> generate)
    {
        if (run.KeepsLastResult && request.HasLoader && Last(request) is { } kept)
        {
            log.Skips(Step, EditorReason);
            return kept;
        }

        if (request.OwnLoader is { IsCompiled: false } loader)
        {
            log.Skips(Step, "its loader does not compile");
            Forget();
            var errors = CompilerErrors.Read(loader.ErrorLogPath);
            return new GenerationResponse { Findings = [CompilerErrors.InLoader(request.LoaderSource, request.Module, errors)] };
        }

        var cached = new CachedFile(Step, request.LastResponsePath, log);
        return Reuse(cached, run) ?? GenerateAndStore(cached, run, generate);
    }

    private static string? ReasonToDiscard(GenerationResponse last, GenerationRun run)
    {
        if (run.Now >= last.Expires)
        {
            return "its last result expired";
        }

        if (last.Inputs.FirstOrDefault(input => !input.IsCurrent) is { } changed)
        {
            return $"{changed.Description} changed";
        }

        return null;
    }

    // The length keeps two values from running together.
    private static string KeyTextOf(string? value) => value is null ? "-" : $"{value.Length}={value}";

    private GenerationResponse? Reuse(CachedFile cached, GenerationRun run)
    {
        if (run.Refreshes)
        {
            log.Runs(Step, "a refresh was asked for");
            return null;
        }

        if (Last(request) is not { } last)
        {
            log.Runs(Step, File.Exists(request.LastResponsePath) ? $"{request.SourcePath} is missing" : "it has not succeeded yet");
            return null;
        }

        if (ReasonToDiscard(last, run) is { } reason)
        {
            log.Runs(Step, reason);
            return null;
        }

        var key = request.CreateCacheKey();
        AddWhatTheRunTold(key, last, run);
        return cached.IsCurrent(key) ? last : null;
    }

    private GenerationResponse GenerateAndStore(CachedFile cached, GenerationRun run, Func<GenerationResponse> generate)
    {
        // Taken first, so that an edit during the run is not lost.
        var key = request.CreateCacheKey();

        // The source stays meanwhile: if it comes out the same, the project does not recompile.
        Forget();
        var response = generate();
        if (!response.HasErrors)
        {
            AddWhatTheRunTold(key, response, run);
            cached.Store(key, response.ToString());
        }

        return response;
    }

    private void AddWhatTheRunTold(CacheKey key, GenerationResponse response, GenerationRun run)
    {
        key.AddFile(request.SourcePath);
        key.Add("whether dotnet watch runs the build", $"{response.AskedIsWatch && request.IsWatch}");
        if (response.Variables.Count > 0)
        {
            var variables = request.Host.ReadVariables(run.Process);
            key.Add("a variable that the loader reads", response.Variables.Select(name => KeyTextOf(variables.Resolve(name)?.Text)));
        }

        if (response.Settings.Count > 0)
        {
            var readsAll = response.Settings.Contains(GenerationResponse.AllSettings);
            var read = LoaderValues.Read(request.Host.SchemaDirectory).Where(value => readsAll || response.Settings.Contains(value.Key));
            key.Add("a validated variable that the loader reads", read.Select(value => $"{value.Key} {KeyTextOf(value.Value)}"));
        }
    }

    /// <summary>Makes sure that neither a build nor an editor goes on using the last response.</summary>
    private void Forget() => File.Delete(request.LastResponsePath);
}
