using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Holds those values of one assembly that are no literals: above all its [Runtime] and [Secret] ones.</summary>
/// <param name="assembly">The assembly's name.</param>
/// <param name="mode">Gives the mode.</param>
/// <param name="schemas">The schemas that have such variables.</param>
/// <param name="compiledIn">The text of their other variables, for rules that look at both kinds.</param>
public sealed class EnvReader(string assembly, Func<string> mode, EnvSchema[] schemas, Dictionary<string, string> compiledIn)
{
    /// <summary>Of a file beside the built assembly, never published, that holds the path of the .env files.</summary>
    public const string PointerExtension = ".envdir";

    private volatile Result? _result;
    private EnvBinding? _rebuilt;

    /// <summary>Whether each host checks the variables as it starts, with sources that the process alone does not have.</summary>
    public bool IsHosted { get; set; }

    /// <summary>The compiled-in texts that came from an appsettings file. A host has its own environment's files in their place.</summary>
    public string[] FromSettingsFiles { get; set; } = [];

    public ProgramSources Sources { get; } = new(assembly, schemas);

    public EnvSchema[] Schemas => schemas;

    public IEnumerable<EnvEntry> CompiledInEntries => ProgramSources.Entries(compiledIn);

    public static InvalidOperationException NotOnClient(string name)
    {
        var cause = $"{name} is a server variable, which a client does not have.";
        return new InvalidOperationException($"{cause} Fetch what you need from the server, or make it a client variable.");
    }

    public static List<string> ProblemsOf(EnvSource source, EnvBinding binding) =>
        [
            .. source.Faults.Distinct().Select(fault => $"{fault.File}({fault.Line}): {fault.Message}"),
            .. binding.Problems.Select(problem => problem.Message),
        ];

    public void Register() => EnvProgram.Register(assembly, Check, () => Valid(Read(isOnlyClient: IsHosted)).ClientTexts);

    /// <summary>Makes the next use read again, as it must once a host has said which environment this is.</summary>
    public void Forget() => _result = null;

    public T Get<T>(string name)
    {
        var result = _result;
        if (result is null)
        {
            Register();
            result = Reload();
        }

        if (!Valid(result).Values.TryGetValue(name, out var value))
        {
            throw NotOnClient(name);
        }

        return (T)value!;
    }

    /// <summary>A value that the build has checked, but for which C# has no literal.</summary>
    public T GetCompiledIn<T>(string name)
    {
        _rebuilt ??= BindCompiledIn();
        if (!_rebuilt.Values.TryGetValue(name, out var value))
        {
            throw new InvalidOperationException(EnvProgram.Summarize(_rebuilt.Problems.Select(problem => problem.Message).ToArray()));
        }

        return (T)value!;
    }

    private static Result Valid(Result result)
    {
        if (result.Problems.Length > 0)
        {
            throw new InvalidOperationException(EnvProgram.Summarize(result.Problems));
        }

        return result;
    }

    private string[] Check() => IsHosted && EnvProgram.Source is null ? [] : Reload().Problems;

    private EnvInput CompiledIn(EnvVariable variable)
    {
        var input = Sources.CreateEmpty().Add(CompiledInEntries).Read(variable);
        input.IsCompiledIn = true;
        return input;
    }

    private EnvBinding BindCompiledIn()
    {
        var withoutRules = schemas.Select(schema => schema.WithoutRules()).ToList();
        return new EnvBinding(withoutRules, mode(), variable => variable.IsRuntime ? EnvInput.Unknown : CompiledIn(variable));
    }

    private Result Reload()
    {
        var result = Read(isOnlyClient: EnvProgram.IsClient);
        _result = result;
        return result;
    }

    private Result Read(bool isOnlyClient)
    {
        // A host reads the .env files of its content root, and so does its process.
        var folder = Sources.FindBuiltFolder() ?? (IsHosted ? Directory.GetCurrentDirectory() : null);
        var source = Sources.ForProcess(folder, mode());
        var available = schemas.Where(schema => schema.IsClient || !isOnlyClient).ToList();
        var binding = new EnvBinding(available, mode(), variable => variable.IsRuntime ? source.Read(variable) : CompiledIn(variable));
        var problems = ProblemsOf(source, binding);

        var clientTexts = new Dictionary<string, string>();
        foreach (var variable in schemas.Where(schema => schema.IsClient).SelectMany(schema => schema.Variables))
        {
            if (!variable.IsRuntime || binding.Inputs[variable].Text is not { } text)
            {
                continue;
            }

            clientTexts.Add(variable.Name, text);
            if (binding.Inputs[variable].HoldsSecret)
            {
                problems.Add($"{variable.Name} is a client variable, but refers to a secret.");
            }
        }

        return new Result(binding.Values, problems.ToArray(), clientTexts);
    }

    private sealed class Result(Dictionary<string, object?> values, string[] problems, Dictionary<string, string> clientTexts)
    {
        public Dictionary<string, object?> Values { get; } = values;

        public string[] Problems { get; } = problems;

        public Dictionary<string, string> ClientTexts { get; } = clientTexts;
    }
}
