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

    public static InvalidOperationException NotOnClient(string name) =>
        new(
            $"{name} is a server variable, which a client does not have. Fetch what you need from the server, or make it a client variable."
        );

    public void Register() => EnvProgram.Register(assembly, () => (_result = Read()).Problems, () => Valid(Read()).ClientTexts);

    public T Get<T>(string name)
    {
        if (_result is not { } result)
        {
            Register();
            _result = result = Read();
        }

        return Valid(result).Values.TryGetValue(name, out var value) ? (T)value! : throw NotOnClient(name);
    }

    /// <summary>A value that the build has checked, but for which C# has no literal.</summary>
    public T GetCompiledIn<T>(string name)
    {
        _rebuilt ??= new EnvBinding(schemas.Select(schema => schema.WithoutRules()).ToList(), mode, variable =>
            variable.IsRuntime ? EnvInput.Unknown : CompiledIn(variable)
        );
        return _rebuilt.Values.TryGetValue(name, out var value)
            ? (T)value!
            : throw new InvalidOperationException(EnvProgram.Summarize(_rebuilt.Problems.Select(problem => problem.Message).ToArray()));
    }

    private static Result Valid(Result result) =>
        result.Problems.Length > 0 ? throw new InvalidOperationException(EnvProgram.Summarize(result.Problems)) : result;

    private static string? FromProgram(string name) => EnvProgram.Source?.Invoke(name) ?? Environment.GetEnvironmentVariable(name);

    private EnvInput CompiledIn(EnvVariable variable) =>
        new(compiledIn.TryGetValue(variable.Name, out var text) ? text : null) { IsCompiledIn = true };

    private Result Read()
    {
        var pointer = Path.Combine(AppContext.BaseDirectory, assembly + PointerExtension);
        var secrets = new HashSet<string>(
            schemas.SelectMany(schema => schema.Variables).Where(variable => variable.IsMasked).Select(variable => variable.Name)
        );
        var files = File.Exists(pointer) ? new Dotenv(File.ReadAllText(pointer), mode, FromProgram, secrets.Contains) : null;
        var faults = new List<DotenvFault>(files?.Faults ?? []);
        var inputs = new Dictionary<EnvVariable, EnvInput>();
        EnvInput Input(EnvVariable variable)
        {
            if (!variable.IsRuntime)
            {
                return CompiledIn(variable);
            }

            var value = files?.Resolve(variable.Name);
            faults.AddRange(value?.Fault is { } fault ? [fault] : []);
            return inputs[variable] = value?.Fault is null
                ? new EnvInput(value?.Text ?? FromProgram(variable.Name)) { HoldsSecret = value?.HeldSecret is not null }
                : EnvInput.Unknown;
        }

        var binding = new EnvBinding(schemas.Where(schema => schema.IsClient || !EnvProgram.IsClient).ToList(), mode, Input);
        var shared = schemas
            .Where(schema => schema.IsClient)
            .SelectMany(schema => schema.Variables)
            .Where(variable => variable.IsRuntime && inputs[variable].Text is not null)
            .ToList();
        var problems = faults
            .Select(fault => $"{fault.File}({fault.Line}): {fault.Message}")
            .Concat(binding.Problems.Select(problem => problem.Message))
            .Concat(
                shared
                    .Where(variable => inputs[variable].HoldsSecret)
                    .Select(variable => $"{variable.Name} is a client variable, but refers to a secret.")
            );
        return new Result(
            binding.Values,
            problems.ToArray(),
            shared.ToDictionary(variable => variable.Name, variable => inputs[variable].Text!)
        );
    }

    private sealed class Result(Dictionary<string, object?> values, string[] problems, Dictionary<string, string> clientTexts)
    {
        public Dictionary<string, object?> Values { get; } = values;

        public string[] Problems { get; } = problems;

        public Dictionary<string, string> ClientTexts { get; } = clientTexts;
    }
}
