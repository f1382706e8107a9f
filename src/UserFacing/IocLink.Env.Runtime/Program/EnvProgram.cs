using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace IocLink.Generated;

/// <summary>
/// What all the assemblies of one program share. Each has its own copy of this class, perhaps from another release,
/// so the state lives in the AppDomain, under keys and types that never change.
/// </summary>
public static class EnvProgram
{
    public static bool IsClient => AppDomain.CurrentDomain.GetData("IocLink.Env.IsClient") is true;

    /// <summary>Variables that beat the process's.</summary>
    public static Func<string, string?>? Source => AppDomain.CurrentDomain.GetData("IocLink.Env.Source") as Func<string, string?>;

    /// <summary>The names that <see cref="Source"/> has, if it can tell.</summary>
    public static IEnumerable<string> SourceKeys
    {
        get => AppDomain.CurrentDomain.GetData("IocLink.Env.SourceKeys") as IEnumerable<string> ?? [];
        set => AppDomain.CurrentDomain.SetData("IocLink.Env.SourceKeys", value);
    }

    private static string? HostMode => AppDomain.CurrentDomain.GetData("IocLink.Env.HostMode") as string;

    private static ConcurrentDictionary<string, Func<string[]>> Readers => Shared<Func<string[]>>("IocLink.Env.Readers");

    private static ConcurrentDictionary<string, Func<Dictionary<string, string>>> ClientReaders =>
        Shared<Func<Dictionary<string, string>>>("IocLink.Env.ClientReaders");

    /// <param name="assembly">The name of the assembly that reads variables.</param>
    /// <param name="read">Reads them afresh, and returns the problems.</param>
    /// <param name="readClient">Returns the text of those that a client may see, or throws.</param>
    public static void Register(string assembly, Func<string[]> read, Func<Dictionary<string, string>> readClient)
    {
        Readers[assembly] = read;
        ClientReaders[assembly] = readClient;
    }

    /// <summary>The environment that the process runs in, in lower case: a host's, or the one that its variables name.</summary>
    public static string ModeOr(string builtMode)
    {
        string?[] modes =
        [
            HostMode,
            Environment.GetEnvironmentVariable("DOTNET_ENVIRONMENT"),
            Environment.GetEnvironmentVariable("ASPNETCORE_ENVIRONMENT"),
        ];
        return Array.Find(modes, mode => !string.IsNullOrEmpty(mode))?.ToLowerInvariant() ?? builtMode;
    }

    /// <summary>With several hosts in one process, it is in development only if all of them are.</summary>
    public static void NoteHost(string mode)
    {
        lock (AppDomain.CurrentDomain)
        {
            if (HostMode is null || mode != "development")
            {
                AppDomain.CurrentDomain.SetData("IocLink.Env.HostMode", mode);
            }
        }
    }

    /// <summary>The script with the client [Runtime] variables of all assemblies.</summary>
    public static string ClientScript() => EnvScript.Of(ReadClientValues(preferred: ""));

    /// <param name="preferred">The assembly whose value counts where several have one.</param>
    public static Dictionary<string, string> ReadClientValues(string preferred)
    {
        var readers = ClientReaders.OrderBy(reader => reader.Key != preferred).ThenBy(reader => reader.Key, StringComparer.Ordinal);
        return readers
            .SelectMany(reader => reader.Value())
            .GroupBy(pair => pair.Key)
            .ToDictionary(same => same.Key, same => same.First().Value);
    }

    public static string Summarize(string[] problems)
    {
        var lines = problems.Select(problem => $"{Environment.NewLine}  - {problem}");
        return $"The environment is not valid:{string.Concat(lines)}";
    }

    public static void Load(Func<string, string?>? source)
    {
        AppDomain.CurrentDomain.SetData("IocLink.Env.Source", source ?? Source);
        if (ReadAll() is { Length: > 0 } problems)
        {
            throw new InvalidOperationException(Summarize(problems));
        }
    }

    /// <summary>Runs before the app's Main.</summary>
    /// <param name="app">The app's assembly.</param>
    /// <param name="isClient">Whether server variables are off limits.</param>
    /// <param name="checksNow">False if the program calls Env.Load itself.</param>
    /// <param name="registrations">For each assembly that reads variables, the method that registers it.</param>
    public static void Start(Assembly app, bool isClient, bool checksNow, MethodInfo?[] registrations)
    {
        foreach (var register in registrations)
        {
            register?.Invoke(null, null);
        }

        // A test host or design-time tool that merely loads the app must not be ended by it.
        if (Assembly.GetEntryAssembly() is { } entry && entry != app)
        {
            return;
        }

        AppDomain.CurrentDomain.SetData("IocLink.Env.IsClient", isClient);
#if NET7_0_OR_GREATER
        if (OperatingSystem.IsBrowser())
        {
            var values = System.Runtime.InteropServices.JavaScript.JSHost.GlobalThis.GetPropertyAsJSObject("iocLinkEnv");
            AppDomain.CurrentDomain.SetData("IocLink.Env.Source", new Func<string, string?>(name => values?.GetPropertyAsString(name)));
            if (checksNow)
            {
                Load(null);
            }

            return;
        }
#endif
        if (checksNow && ReadAll() is { Length: > 0 } problems)
        {
            Console.Error.WriteLine(Summarize(problems));
            Environment.Exit(1);
        }
    }

    private static ConcurrentDictionary<string, T> Shared<T>(string key)
    {
        lock (AppDomain.CurrentDomain)
        {
            var entries = AppDomain.CurrentDomain.GetData(key) as ConcurrentDictionary<string, T> ?? new();
            AppDomain.CurrentDomain.SetData(key, entries);
            return entries;
        }
    }

    private static string[] ReadAll() =>
        Readers.OrderBy(reader => reader.Key, StringComparer.Ordinal).SelectMany(reader => reader.Value()).Distinct().ToArray();
}
