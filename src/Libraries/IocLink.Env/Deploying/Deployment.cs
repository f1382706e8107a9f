using IocLink.Core.Caching;
using IocLink.Env.Building;
using IocLink.Generated;

namespace IocLink.Env.Deploying;

/// <summary>Gathers the deploy-time variables of a browser app and all its parts.</summary>
public sealed class Deployment
{
    private readonly List<(EnvRequest Request, ClientPart Part)> _parts = [];

    /// <param name="directory">The working folder of the app's environment.</param>
    public Deployment(string directory)
    {
        foreach (var request in EnvParts.RequestsOf(directory))
        {
            var path = ClientPart.PathIn(request.Directory);
            if (!request.GeneratesEnv || !File.Exists(path))
            {
                continue;
            }

            var part = ClientPart.Parse(File.ReadAllText(path));
            if (part.Deployed.Count > 0)
            {
                _parts.Add((request, part));
            }
        }

        Variables = [.. _parts.SelectMany(pair => pair.Part.Deployed).Union(EnvParts.Read(directory).Deployed)];
    }

    public IReadOnlyList<string> Variables { get; }

    /// <summary>The script for development.</summary>
    public string LocalScript(Func<string, string?> process)
    {
        var values = new List<KeyValuePair<string, string>>();
        foreach (var name in Variables)
        {
            if (LocalTextOf(name, process) is { } text)
            {
                values.Add(new(name, text));
            }
        }

        return EnvScript.Of(values);
    }

    /// <summary>Writes the files that are published beside index.html, and returns their paths.</summary>
    /// <param name="folder">Where they wait.</param>
    /// <param name="dependenciesOf">Given an assembly and the ones that it may reference, those that it does, directly or not.</param>
    public string[] WritePublished(string folder, Func<string, IReadOnlyList<string>, IEnumerable<string>> dependenciesOf)
    {
        var script = Path.Combine(folder, EnvScript.FileName);
        var envsubst = Path.Combine(folder, ScriptTemplates.EnvsubstFileName);
        var caddy = Path.Combine(folder, ScriptTemplates.CaddyFileName);
        var manifest = Path.Combine(folder, ClientManifest.FileName);
        GeneratedFile.Write(script, EnvScript.Of([]));
        GeneratedFile.Write(envsubst, ScriptTemplates.ForEnvsubst(Variables));
        GeneratedFile.Write(caddy, ScriptTemplates.ForCaddy(Variables));
        GeneratedFile.Write(manifest, CreateManifest(dependenciesOf).ToBytes());
        return [script, envsubst, caddy, manifest];
    }

    private static void AddOnce(Dictionary<string, byte[]> assemblies, string entry, string path)
    {
        if (!assemblies.ContainsKey(entry))
        {
            assemblies.Add(entry, File.ReadAllBytes(path));
        }
    }

    private string? LocalTextOf(string name, Func<string, string?> process)
    {
        // A package's variables have no files, so they come from the process.
        if (!_parts.Exists(pair => pair.Part.Deployed.Contains(name)))
        {
            return process(name);
        }

        return _parts.SelectMany(pair => pair.Part.Local).FirstOrDefault(local => local.Key == name).Value;
    }

    private ClientManifest CreateManifest(Func<string, IReadOnlyList<string>, IEnumerable<string>> dependenciesOf)
    {
        var sets = new List<RuleSet>();
        var assemblies = new Dictionary<string, byte[]>();
        foreach (var (request, part) in _parts)
        {
            var entry = $"rules/{request.AssemblyName}.dll";
            sets.Add(new RuleSet(entry, part.Mode, part.CompiledIn));
            AddOnce(assemblies, entry, request.ClientRules.AssemblyPath);
            foreach (var dependency in dependenciesOf(request.ClientRules.AssemblyPath, request.References))
            {
                AddOnce(assemblies, $"lib/{Path.GetFileName(dependency)}", dependency);
            }
        }

        return new ClientManifest(Variables, sets, assemblies);
    }
}
