using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Env.Deploying;
using IocLink.Env.Schemas;

namespace IocLink.Env.Building;

/// <summary>Writes the sources and working files of an environment that has no errors.</summary>
internal sealed class EnvOutputs(EnvRequest request, SchemaReport report, EnvEvaluation evaluation)
{
    private readonly List<Variable> _variables = [.. EnvClassWriter.Readable(report, request.Settings)];

    private bool ReadsAtStartup => report.IsHosted || _variables.Any(variable => variable.Form == ValueForm.Runtime);

    // A platform's variables describe the build, so the process rightly has others.
    private IEnumerable<Variable> CompiledIn =>
        _variables.Where(variable => variable is { IsClient: false, IsPreset: false, Form: not ValueForm.Runtime });

    private bool HasConstantIsDev => !report.HasRuntimeMode && request.Mode.Equals("development", StringComparison.OrdinalIgnoreCase);

    private bool FindsIgnored => request.Settings.Server == ServerValues.Present && (CompiledIn.Any() || HasConstantIsDev);

    private IEnumerable<Variable> Deployed => _variables.Where(variable => variable is { IsClient: true, Form: ValueForm.Runtime });

    private IEnumerable<Variable> NeededAsText => _variables.Where(variable => report.NeededTexts.Contains(variable.Name));

    /// <returns>The response with the files that were written.</returns>
    public EnvResponse Write(EnvResponse response)
    {
        var sources = Sources();
        var clientPath = ClientPart.PathIn(request.Directory);
        GeneratedFile.Write(Path.Combine(request.Directory, EnvBuild.ConstantsFileName), Constants().ToString());
        GeneratedFile.Write(request.StampPath, CreateStamp().ToString());
        GeneratedFile.Write(clientPath, CreateClientPart().ToString());
        return response with
        {
            Sources = WriteAll(request.SourceDirectory, sources),
            ClientSources = WriteAll(Path.Combine(request.Directory, "client"), report.ClientSources),
            Files = [.. response.Files, request.StampPath, clientPath, .. WriteLoaderValues()],
            ReadsAtStartup = ReadsAtStartup,
        };
    }

    private static List<string> WriteAll(string directory, IReadOnlyList<SourceFile> sources)
    {
        var paths = new List<string>();
        foreach (var source in sources)
        {
            var path = Path.Combine(directory, source.Name);
            GeneratedFile.Write(path, source.Text);
            paths.Add(path);
        }

        GeneratedFile.DeleteOthers(directory, "*.cs", paths);
        return paths;
    }

    private string[] WriteLoaderValues()
    {
        var path = LoaderValues.PathIn(request.Directory);
        if (!request.ServesLoaders)
        {
            File.Delete(path);
            return [];
        }

        GeneratedFile.Write(path, LoaderValues.Write(_variables.Intersect(evaluation.Checked).SelectMany(evaluation.ValuesForLoaders)));
        return [path];
    }

    private List<SourceFile> Sources()
    {
        var register = ReadsAtStartup ? "global::IocLink.Generated.EnvValues.Register(); " : "";
        var load = register + "global::IocLink.Generated.EnvProgram.Load(source);";
        var envClass = new SourceFile(EnvClassWriter.FileName, new EnvClassWriter(request, report, ExpressionOf).Write(load));
        List<SourceFile> sources = [envClass, .. report.Sources, .. RuntimeSources.In("Program")];
        if (ReadsAtStartup || _variables.Any(variable => variable.Form == ValueForm.Reparsed))
        {
            sources.Add(
                EnvSupportWriter.Values(
                    request,
                    TextsOf(NeededAsText),
                    report.IsHosted,
                    NeededAsText.SelectMany(evaluation.FromSettingsFiles)
                )
            );
        }

        if (FindsIgnored)
        {
            sources.Add(CompiledInWriter.Write(CompiledIn, evaluation, HasConstantIsDev));
        }

        if (report.IsHosted)
        {
            sources.AddRange([EnvHostWriter.For(report), .. RuntimeSources.In("Hosting")]);
        }

        if (report.HasAspNetCore && !request.Settings.IsClient)
        {
            sources.Add(EnvSupportWriter.Host(register + "var script = global::IocLink.Generated.EnvProgram.ClientScript();"));
        }

        return sources;
    }

    private Records Constants()
    {
        var constants = new Records();
        foreach (var variable in _variables.Where(variable => variable.Form == ValueForm.Constant))
        {
            constants.Add(variable.Name, variable.Type, ExpressionOf(variable));
        }

        return constants;
    }

    private EnvStamp CreateStamp() =>
        new()
        {
            UsesServer = request.Settings.Server != ServerValues.Absent,
            HoldsServerValues = _variables.Any(variable => !variable.IsClient && variable.Form != ValueForm.Runtime),
            ReadsAtStartup = ReadsAtStartup,
            FindsIgnored = FindsIgnored,
            DeployedVariables = [.. Deployed.Select(variable => variable.Name)],
        };

    private ClientPart CreateClientPart() =>
        new(
            request.Mode,
            Deployed: [.. Deployed.Select(variable => variable.Name)],
            CompiledIn: TextsOf(NeededAsText.Where(variable => variable.IsClient)),
            Local: TextsOf(Deployed.Where(evaluation.Checked.Contains))
        );

    private string ExpressionOf(Variable variable) => EnvClassWriter.ExpressionOf(variable, evaluation.ValueOf);

    /// <summary>The text of those variables that are set, by name.</summary>
    private Dictionary<string, string> TextsOf(IEnumerable<Variable> variables) =>
        variables.SelectMany(evaluation.TextsOf).ToDictionary(text => text.Key, text => text.Value);
}
