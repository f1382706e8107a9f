using System.CommandLine;
using System.Runtime.Loader;
using IocLink.Cli.Output;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Env.Deploying;
using IocLink.Generated;

namespace IocLink.Cli.Commands;

internal static class EnvApplyCommand
{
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
            var findings = Apply(
                parsed.GetRequiredValue(folder).FullName,
                Environment.GetEnvironmentVariable,
                log: parsed.GetValue(format) == "text" ? output : TextWriter.Null
            );
            return FindingOutput.Write(output, findings, parsed.GetValue(format));
        });
        return command;
    }

    /// <summary>Writes nothing unless every client in the folder accepts the values.</summary>
    public static List<Finding> Apply(string folder, Func<string, string?> process, TextWriter log)
    {
        var paths = Directory.GetFiles(
            folder,
            ClientManifest.FileName,
            new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 4 }
        );
        if (paths.Length == 0)
        {
            throw NotAClient(
                folder,
                $"It has no {ClientManifest.FileName}. Name the folder that dotnet publish wrote for a browser app with [Runtime] client variables."
            );
        }

        var clients = paths
            .Order(StringComparer.Ordinal)
            .Select(path => (Script: Path.Combine(Path.GetDirectoryName(path)!, EnvScript.FileName), Manifest: Read(path), Path: path))
            .ToList();
        var checking = Task.Run(() => clients.SelectMany(client => Check(client.Path, client.Manifest, process)).Distinct().ToList());
        if (Task.WaitAny([checking], TimeLimit) < 0)
        {
            return
            [
                Rules.SchemaCodeFailed.At(
                    new Place(paths[0]),
                    $"The schema's rules did not finish in {TimeLimit.TotalSeconds} seconds. Look for a loop or a wait in them."
                ),
            ];
        }

        var findings = checking.GetAwaiter().GetResult();
        foreach (var (script, manifest, _) in findings.Count == 0 ? clients : [])
        {
            var names = manifest.Variables.Where(name => process(name) is not null).ToList();
            GeneratedFile.Write(script, EnvScript.Of(names.Select(name => KeyValuePair.Create(name, process(name)!))));
            log.WriteLine($"Wrote {script} with {(names.Count > 0 ? Wording.List(names) : "no variable")}.");

            // Publishing makes no such copies, but a deployment script may have, and a server would prefer them.
            File.Delete(script + ".gz");
            File.Delete(script + ".br");
        }

        return findings;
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

    private static IEnumerable<Finding> Check(string path, ClientManifest manifest, Func<string, string?> process) =>
        manifest.RuleSets.SelectMany(set =>
        {
            var context = new AssemblyLoadContext(set.Assembly);
            context.Resolving += (_, name) =>
                manifest.Assemblies.TryGetValue($"lib/{name.Name}.dll", out var image)
                    ? context.LoadFromStream(new MemoryStream(image))
                    : null;
            var rules = context.LoadFromStream(new MemoryStream(manifest.Assemblies[set.Assembly]));
            return ClientRules
                .Check(rules, set.Mode, name => manifest.Variables.Contains(name) ? process(name) : set.CompiledIn.GetValueOrDefault(name))
                .Select(problem =>
                    problem.Kind switch
                    {
                        nameof(EnvProblemKind.Missing) => Rules.MissingVariable.At(
                            new Place(path),
                            $"{problem.Message} Set it in this process."
                        ),
                        nameof(EnvProblemKind.Invalid) => Rules.InvalidVariable.At(new Place(path), problem.Message),
                        nameof(EnvProblemKind.BrokenRule) => Rules.BrokenVariableRule.At(new Place(path), problem.Message),
                        _ => Rules.SchemaCodeFailed.At(new Place(path), problem.Message),
                    }
                );
        });
}
