using System.CommandLine;
using System.Reflection;
using System.Runtime.Loader;
using IocLink.Cli.Output;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Env.Deploying;
using IocLink.Generated;

namespace IocLink.Cli.Commands;

internal static class EnvApplyCommand
{
    private const int DeepestClient = 4;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(60);

    public static Command Create()
    {
        var folder = new Argument<DirectoryInfo>("DIR") { Description = "A published client, or its wwwroot." }.AcceptExistingOnly();
        var format = FindingOutput.FormatOption();
        var command = new Command(
            "apply",
            "Validate a published client's [Runtime] variables from this process, and write them into it. This runs the client's own rules."
        )
        {
            folder,
            format,
        };
        command.SetAction(parsed =>
        {
            var output = parsed.InvocationConfiguration.Output;
            var log = parsed.GetValue(format) == "text" ? output : TextWriter.Null;
            var findings = Apply(parsed.GetRequiredValue(folder).FullName, Environment.GetEnvironmentVariable, log);
            return FindingOutput.Write(output, findings, parsed.GetValue(format));
        });
        return command;
    }

    /// <summary>Writes nothing unless every client in the folder accepts the values.</summary>
    public static List<Finding> Apply(string folder, Func<string, string?> process, TextWriter log)
    {
        var paths = FindManifests(folder);
        var clients = paths.Order(StringComparer.Ordinal).Select(path => (Path: path, Manifest: Read(path))).ToList();
        var checking = Task.Run(() => clients.SelectMany(client => Check(client.Path, client.Manifest, process)).Distinct().ToList());
        if (Task.WaitAny([checking], TimeLimit) < 0)
        {
            var message = $"The schema's rules did not finish in {TimeLimit.TotalSeconds} seconds. Look for a loop or a wait in them.";
            return [Rules.SchemaCodeFailed.At(new Place(paths[0]), message)];
        }

        var findings = checking.GetAwaiter().GetResult();
        if (findings.Count > 0)
        {
            return findings;
        }

        foreach (var (path, manifest) in clients)
        {
            WriteScript(Path.Combine(Path.GetDirectoryName(path)!, EnvScript.FileName), manifest, process, log);
        }

        return [];
    }

    private static string[] FindManifests(string folder)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = DeepestClient };
        var paths = Directory.GetFiles(folder, ClientManifest.FileName, options);
        if (paths.Length == 0)
        {
            const string Remedy = "Name the folder that dotnet publish wrote for a browser app with [Runtime] client variables.";
            throw NotAClient(folder, $"It has no {ClientManifest.FileName}. {Remedy}");
        }

        return paths;
    }

    private static void WriteScript(string script, ClientManifest manifest, Func<string, string?> process, TextWriter log)
    {
        var names = manifest.Variables.Where(name => process(name) is not null).ToList();
        GeneratedFile.Write(script, EnvScript.Of(names.Select(name => KeyValuePair.Create(name, process(name)!))));
        log.WriteLine(names.Count > 0 ? $"Wrote {script} with {Wording.List(names)}." : $"Wrote {script} with no variable.");

        // Publishing makes no such copies, but a deployment script may have, and a server would prefer them.
        File.Delete(script + ".gz");
        File.Delete(script + ".br");
    }

    private static FindingException NotAClient(string path, string cause) =>
        new(Rules.NotAPublishedClient.At(new Place(path), $"This cannot be read as a published client. {cause}"));

    private static ClientManifest Read(string path)
    {
        try
        {
            return ClientManifest.Read(path);
        }
        catch (InvalidDataException damage)
        {
            throw NotAClient(path, $"{damage.Message} Publish it again, or update this tool.");
        }
    }

    private static IEnumerable<Finding> Check(string path, ClientManifest manifest, Func<string, string?> process)
    {
        foreach (var set in manifest.RuleSets)
        {
            string? TextOf(string name) => manifest.Variables.Contains(name) ? process(name) : set.CompiledIn.GetValueOrDefault(name);
            foreach (var (kind, _, message) in ClientRules.Check(LoadRules(manifest, set), set.Mode, TextOf))
            {
                yield return Describe(kind, message, new Place(path));
            }
        }
    }

    private static Assembly LoadRules(ClientManifest manifest, RuleSet set)
    {
        var context = new AssemblyLoadContext(set.Assembly);
        context.Resolving += (_, name) => LoadDependency(context, manifest, name);
        return context.LoadFromStream(new MemoryStream(manifest.Assemblies[set.Assembly]));
    }

    private static Assembly? LoadDependency(AssemblyLoadContext context, ClientManifest manifest, AssemblyName name)
    {
        if (!manifest.Assemblies.TryGetValue($"lib/{name.Name}.dll", out var image))
        {
            return null;
        }

        return context.LoadFromStream(new MemoryStream(image));
    }

    private static Finding Describe(string kind, string message, Place place) =>
        kind switch
        {
            nameof(EnvProblemKind.Missing) => Rules.MissingVariable.At(place, $"{message} Set it in this process."),
            nameof(EnvProblemKind.Invalid) => Rules.InvalidVariable.At(place, message),
            nameof(EnvProblemKind.BrokenRule) => Rules.BrokenVariableRule.At(place, message),
            _ => Rules.SchemaCodeFailed.At(place, message),
        };
}
