using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Holds those values of one assembly that are no literals: above all its [Runtime] and [Secret] ones.</summary>
/// <param name="assembly">The assembly's name.</param>
/// <param name="mode">The mode that it was built in.</param>
/// <param name="schemas">The schemas that have such variables.</param>
/// <param name="compiledIn">The text of their other variables, for rules that look at both kinds.</param>
public sealed class EnvReader(string assembly, string mode, EnvSchema[] schemas, Dictionary<string, string> compiledIn)
{
    /// <summary>Of a file beside the built assembly, never published, that holds the path of the .env files.</summary>
    public const string PointerExtension = ".envdir";

    private volatile Result? _result;
    private EnvBinding? _rebuilt;

    public static InvalidOperationException NotOnClient(string name)
    {
        var cause = $"{name} is a server variable, which a client does not have.";
        return new InvalidOperationException($"{cause} Fetch what you need from the server, or make it a client variable.");
    }

    public void Register() => EnvProgram.Register(assembly, () => Reload().Problems, () => Valid(Read()).ClientTexts);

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

    private static string? FromProgram(string name) => EnvProgram.Source?.Invoke(name) ?? Environment.GetEnvironmentVariable(name);

    private static EnvInput ReadInput(string name, Dotenv? files, List<DotenvFault> faults)
    {
        var value = files?.Resolve(name);
        if (value?.Fault is { } fault)
        {
            faults.Add(fault);
            return EnvInput.Unknown;
        }

        return new EnvInput(value?.Text ?? FromProgram(name)) { HoldsSecret = value?.HeldSecret is not null };
    }

    private EnvInput CompiledIn(EnvVariable variable)
    {
        compiledIn.TryGetValue(variable.Name, out var text);
        return new EnvInput(text) { IsCompiledIn = true };
    }

    private EnvBinding BindCompiledIn()
    {
        var withoutRules = schemas.Select(schema => schema.WithoutRules()).ToList();
        return new EnvBinding(withoutRules, mode, variable => variable.IsRuntime ? EnvInput.Unknown : CompiledIn(variable));
    }

    private Result Reload()
    {
        var result = Read();
        _result = result;
        return result;
    }

    private Result Read()
    {
        var files = FindFiles();
        var faults = new List<DotenvFault>(files?.Faults ?? []);
        var available = schemas.Where(schema => schema.IsClient || !EnvProgram.IsClient).ToList();
        var inputs = new Dictionary<EnvVariable, EnvInput>();
        foreach (var variable in available.SelectMany(schema => schema.Variables))
        {
            inputs[variable] = variable.IsRuntime ? ReadInput(variable.Name, files, faults) : CompiledIn(variable);
        }

        var binding = new EnvBinding(available, mode, variable => inputs[variable]);
        var problems = faults.ConvertAll(fault => $"{fault.File}({fault.Line}): {fault.Message}");
        problems.AddRange(binding.Problems.Select(problem => problem.Message));

        var clientTexts = new Dictionary<string, string>();
        foreach (var variable in schemas.Where(schema => schema.IsClient).SelectMany(schema => schema.Variables))
        {
            if (!variable.IsRuntime || inputs[variable].Text is not { } text)
            {
                continue;
            }

            clientTexts.Add(variable.Name, text);
            if (inputs[variable].HoldsSecret)
            {
                problems.Add($"{variable.Name} is a client variable, but refers to a secret.");
            }
        }

        return new Result(binding.Values, problems.ToArray(), clientTexts);
    }

    /// <summary>Null in a published program, which has only the process's variables.</summary>
    private Dotenv? FindFiles()
    {
        var pointer = Path.Combine(AppContext.BaseDirectory, assembly + PointerExtension);
        if (!File.Exists(pointer))
        {
            return null;
        }

        var traced = schemas.SelectMany(schema => schema.Variables).Where(SecretPolicy.IsTracedAtStartup);
        var names = new HashSet<string>(traced.Select(variable => variable.Name));
        return new Dotenv(File.ReadAllText(pointer), mode, FromProgram, names.Contains);
    }

    private sealed class Result(Dictionary<string, object?> values, string[] problems, Dictionary<string, string> clientTexts)
    {
        public Dictionary<string, object?> Values { get; } = values;

        public string[] Problems { get; } = problems;

        public Dictionary<string, string> ClientTexts { get; } = clientTexts;
    }
}
