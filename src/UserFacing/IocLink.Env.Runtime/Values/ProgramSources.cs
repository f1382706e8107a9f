using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Where a running program finds the variables of one assembly.</summary>
/// <param name="assembly">The assembly's name.</param>
/// <param name="schemas">Its schemas.</param>
public sealed class ProgramSources(string assembly, EnvSchema[] schemas)
{
    private IEnumerable<EnvVariable> Variables => schemas.SelectMany(schema => schema.Variables);

    public static IEnumerable<EnvEntry> Entries(Dictionary<string, string> texts) =>
        texts.Select(text => EnvEntry.Of(text.Key, text.Value, ignoresCase: false));

    public EnvSource CreateEmpty() => new(Variables.Select(variable => variable.Name));

    /// <summary>Null in a published program.</summary>
    public string? FindBuiltFolder()
    {
        var pointer = Path.Combine(AppContext.BaseDirectory, assembly + EnvReader.PointerExtension);
        return File.Exists(pointer) ? File.ReadAllText(pointer) : null;
    }

    public Dotenv ReadFiles(string folder, string mode, Func<string, string?> process)
    {
        var names = new HashSet<string>(Variables.Where(SecretPolicy.IsTracedAtStartup).Select(variable => variable.Name));

        // A host's environment may be called Local, or be no mode's name for another reason. It has no files of its own then.
        var fileMode = Dotenv.ProblemWithMode(mode) is null ? mode : "-";
        return new Dotenv(folder, fileMode, process, names.Contains);
    }

    /// <summary>The process's own sources, which are not those of any host.</summary>
    /// <param name="folder">The folder of the .env files, if there is one.</param>
    /// <param name="mode">Which of them to read.</param>
    public EnvSource ForProcess(string? folder, string mode)
    {
        var loaded = EnvProgram.Source ?? (_ => null);
        var files = folder is null ? null : ReadFiles(folder, mode, name => loaded(name) ?? Environment.GetEnvironmentVariable(name));
        var source = CreateEmpty();
        source.Faults.AddRange(files?.Faults ?? []);
        source.Add(Entries(EnvClientValues.Shared));
        source.Add(EnvEntry.Probe(loaded, Variables.Select(variable => variable.Name)));
        source.Add(ProcessEntries()).Add(files);

        // What Env.Load was given has appsettings.json in it, which must stay below the .env files.
        var otherSpellings = Variables.SelectMany(variable => new[] { variable.Key, variable.Name + EnvEntry.FileSuffix });
        source.Add(EnvEntry.Probe(loaded, otherSpellings.Concat(EnvProgram.SourceKeys)));
        string[] folders = folder is null ? [AppContext.BaseDirectory] : [AppContext.BaseDirectory, folder];
        SettingsFiles.AddTo(source, SettingsFiles.In(folders, EnvProgram.ModeOr(mode)), _ => { });
        return source;
    }

    private static IEnumerable<EnvEntry> ProcessEntries()
    {
        var isWindows = Path.DirectorySeparatorChar == '\\';
        var variables = Environment.GetEnvironmentVariables().Cast<DictionaryEntry>();
        return variables.Select(variable => EnvEntry.Of((string)variable.Key, (string?)variable.Value ?? "", isWindows));
    }
}
