using IocLink.Core.Caching;
using IocLink.Env.Building;
using IocLink.Generated;

namespace IocLink.Env.Deploying;

/// <summary>Gathers the deploy-time variables of a browser app and all its parts.</summary>
public sealed class Deployment
{
    private readonly List<(EnvRequest Request, ClientPart Part)> _parts;

    /// <param name="directory">The working folder of the app's environment.</param>
    public Deployment(string directory)
    {
        _parts =
        [
            .. EnvParts
                .RequestsOf(directory)
                .Where(request => request.GeneratesEnv && File.Exists(ClientPart.PathIn(request.Directory)))
                .Select(request => (request, part: ClientPart.Parse(File.ReadAllText(ClientPart.PathIn(request.Directory)))))
                .Where(pair => pair.part.Deployed.Count > 0),
        ];
        Variables = [.. _parts.SelectMany(pair => pair.Part.Deployed).Union(EnvParts.Read(directory).Deployed)];
    }

    public IReadOnlyList<string> Variables { get; }

    /// <summary>The script for development. A package's variables have no files, so they come from the process.</summary>
    public string LocalScript(Func<string, string?> process) =>
        EnvScript.Of(
            Variables
                .Select(name =>
                    (
                        name,
                        text: _parts.Exists(pair => pair.Part.Deployed.Contains(name))
                            ? _parts.SelectMany(pair => pair.Part.Local).FirstOrDefault(local => local.Key == name).Value
                            : process(name)
                    )
                )
                .Where(pair => pair.text is not null)
                .Select(pair => new KeyValuePair<string, string>(pair.name, pair.text!))
        );

    /// <summary>Writes the files that are published beside index.html, and returns their paths.</summary>
    /// <param name="folder">Where they wait.</param>
    /// <param name="dependenciesOf">Given an assembly and the ones that it may reference, those that it does, directly or not.</param>
    public string[] WritePublished(string folder, Func<string, IReadOnlyList<string>, IEnumerable<string>> dependenciesOf)
    {
        string[] paths =
        [
            .. new[]
            {
                EnvScript.FileName,
                ScriptTemplates.EnvsubstFileName,
                ScriptTemplates.CaddyFileName,
                ClientManifest.FileName,
            }.Select(name => Path.Combine(folder, name)),
        ];
        GeneratedFile.Write(paths[0], EnvScript.Of([]));
        GeneratedFile.Write(paths[1], ScriptTemplates.ForEnvsubst(Variables));
        GeneratedFile.Write(paths[2], ScriptTemplates.ForCaddy(Variables));

        var sets = _parts
            .Select(pair => new RuleSet($"rules/{pair.Request.AssemblyName}.dll", pair.Part.Mode, pair.Part.CompiledIn))
            .ToList();
        var files = _parts
            .Zip(sets, (pair, set) => (Entry: set.Assembly, Path: pair.Request.ClientRules.AssemblyPath))
            .Concat(
                _parts
                    .SelectMany(pair => dependenciesOf(pair.Request.ClientRules.AssemblyPath, pair.Request.References))
                    .Select(path => (Entry: $"lib/{Path.GetFileName(path)}", Path: path))
            )
            .GroupBy(file => file.Entry)
            .ToDictionary(same => same.Key, same => same.First().Path);
        GeneratedFile.Write(
            paths[3],
            new ClientManifest(Variables, sets, files.ToDictionary(file => file.Key, file => File.ReadAllBytes(file.Value))).ToBytes()
        );
        return paths;
    }
}
