using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using IocLink.Env.Deploying;
using IocLink.Env.Drafting;
using IocLink.Env.Schemas;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Generators.Schemas;

/// <summary>A project's whole schema: its files and the presets that they ask for.</summary>
internal sealed class Schema
{
    private readonly Compilation _compilation;
    private readonly SchemaSettings _settings;
    private readonly List<SourceFile> _presets;
    private readonly List<SyntaxTree> _trees;
    private readonly SchemaClasses _classes;
    private readonly TypeNames _names;

    /// <param name="compilation">A compilation that holds the schema's files.</param>
    /// <param name="settings">The project's settings.</param>
    /// <param name="namespaces">The project's namespaces that the compilation does not have.</param>
    public Schema(Compilation compilation, SchemaSettings settings, IEnumerable<string> namespaces)
    {
        _settings = settings;
        _trees = [.. settings.Files.SelectMany(file => compilation.SyntaxTrees.Where(tree => tree.FilePath == file))];
        _presets = PresetsAskedFor(compilation, _trees);
        foreach (var preset in _presets)
        {
            _trees.Add(CSharpSyntaxTree.ParseText(preset.Text, (CSharpParseOptions)compilation.SyntaxTrees.First().Options));
        }

        _compilation = compilation.AddSyntaxTrees(_trees.Except(compilation.SyntaxTrees));
        _classes = new SchemaClasses(_compilation, _trees, settings);
        var taken = namespaces.Append(settings.RootNamespace).Select(space => space + ".").ToList();
        _names = new TypeNames(type => taken.Any(space => space.StartsWith(type + ".", StringComparison.Ordinal)));
    }

    private List<SchemaProperty> Readable => [.. _classes.Properties.Where(property => property.IsClient || _settings.ReadsServer)];

    private bool IsHosted => _settings.IsHosted && CanBeHosted;

    /// <summary>Whether the project has the libraries that <c>AddIocLinkEnv</c> needs.</summary>
    public bool CanBeHosted =>
        Has("Microsoft.Extensions.Hosting.IHostApplicationBuilder") && Has("Microsoft.Extensions.Configuration.FileConfigurationSource");

    /// <summary>What the schema's own compile needs, so that the build can run it.</summary>
    public IEnumerable<SourceFile> SourcesForBuild() =>
        _presets.Append(new BinderWriter(_classes, Readable, TypeNames.AsWritten).Write(ships: false));

    /// <summary>The variables, for an editor, in which the schema's files are compiled as they are.</summary>
    public SchemaReport Outline() => Describe(TypeNames.AsWritten);

    public SchemaReport Report()
    {
        var report = Describe(_names);
        var copy = new SchemaCopy(_compilation, _trees, _classes.Marked);
        var deployed = Deployed();
        var needsClientAlone = !_settings.ReadsServer || deployed.Count > 0;
        if (needsClientAlone && copy.Entangled is { } client)
        {
            const string Message =
                "This client schema uses a server schema, or shares an outer class with one, but a client is compiled without those. "
                + "Move what both need to a type of its own.";
            return report with { Findings = [.. report.Findings, Rules.InvalidSchema.At(client.GetLocation().ToPlace(), Message)] };
        }

        // Rules may look at any variable of their class, so a class goes into the program whole or not at all.
        var needed = WholeClasses(Readable, property => IsHosted || property.IsRuntime || property.Kind!.Form == ValueForm.Reparsed);
        var sources = copy.Write(_settings.Server, _names).ToList();
        if (needed.Count > 0 || IsHosted)
        {
            sources.AddRange(Binder(needed, _names, ships: true));
        }

        return report with
        {
            Sources = sources,
            ClientSources = deployed.Count > 0 ? ClientSources(deployed) : [],
            NeededTexts = [.. needed.Where(property => !property.IsRuntime).Select(property => property.Name)],
        };
    }

    private static List<SourceFile> PresetsAskedFor(Compilation compilation, List<SyntaxTree> trees)
    {
        var presets = new List<SourceFile>();
        var arguments = SchemaClasses.MarkedIn(compilation, trees).SelectMany(type => type.Marker("ServerSchema").Arguments());
        foreach (var value in arguments.Distinct())
        {
            if (compilation.GetTypeByMetadataName("IocLink.EnvPreset")?.NameOfMember(value) is { } platform)
            {
                presets.Add(new SourceFile($"{platform}Preset.g.cs", Presets.SourceOf(platform)));
            }
        }

        return presets;
    }

    private static List<SchemaProperty> WholeClasses(List<SchemaProperty> properties, Func<SchemaProperty, bool> isWanted)
    {
        var classes = properties.GroupBy(property => property.Owner, SymbolEqualityComparer.Default);
        return [.. classes.Where(schema => schema.Any(isWanted)).SelectMany(schema => schema)];
    }

    private List<SchemaProperty> Deployed() => WholeClasses(Readable, property => property.IsClient && property.IsRuntime);

    private bool Has(string type) => _compilation.GetTypeByMetadataName(type) is not null;

    private SchemaReport Describe(TypeNames names)
    {
        var variables = _classes.Properties.Select(property => property.Describe(names)).ToList();
        var written = Readable.Where(property => !property.IsPreset);
        return new SchemaReport
        {
            Variables = variables,
            Parts =
            [
                .. variables
                    .Zip(_classes.Properties, (variable, property) => NestedVariables.Of(variable, property.Shape))
                    .SelectMany(parts => parts),
            ],
            Findings = [.. _classes.Findings.Distinct()],
            HasConfiguration = Has("Microsoft.Extensions.Configuration.IConfiguration"),
            HasAspNetCore = Has("Microsoft.AspNetCore.Builder.IApplicationBuilder"),
            IsHosted = IsHosted,
            HasRuntimeMode = IsHosted || (_settings.ReadsServer && _classes.Marked.Any(IsRuntimeServerSchema)),
            OptionTypes = [.. written.Select(property => names.Of(property.Owner)).Distinct()],
        };
    }

    private static bool IsRuntimeServerSchema(INamedTypeSymbol schema) =>
        !SchemaClasses.IsClient(schema) && schema.Marker("Runtime") is not null;

    private IEnumerable<SourceFile> Binder(List<SchemaProperty> properties, TypeNames names, bool ships)
    {
        var binder = new BinderWriter(_classes, properties, names);
        List<string> folders = ["DotenvRules", "Sources", "ValueRules"];
        if (ships)
        {
            folders.Add("Values");
        }

        if (binder.HasRules)
        {
            folders.Add("Annotations");
        }

        return RuntimeSources.In([.. folders]).Append(binder.Write(ships));
    }

    // These are compiled without the project, so they bring the types that were borrowed from it.
    private List<SourceFile> ClientSources(List<SchemaProperty> deployed)
    {
        var copy = new SchemaCopy(_compilation, [.. _compilation.SyntaxTrees], _classes.Marked);
        var binder = Binder(deployed, TypeNames.AsWritten, ships: false);
        return [.. copy.Write(ServerValues.Absent, TypeNames.AsWritten), .. binder, ClientRules.EntryPoint];
    }
}
