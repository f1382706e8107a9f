using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Env.Schemas;

public sealed record SourceFile(string Name, string Text);

/// <summary>What the compiler saw in a schema. It reaches the build as an attribute of the schema's assembly.</summary>
public sealed record SchemaReport
{
    public const string AttributeKey = "IocLink.Schema";

    /// <summary>Those of both sides, even in a client project, which searches its output for the server's.</summary>
    public IReadOnlyList<Variable> Variables { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>What the project compiles instead of its schema files.</summary>
    public IReadOnlyList<SourceFile> Sources { get; init; } = [];

    /// <summary>The client's schema by itself, which a published client carries to check deploy-time values.</summary>
    public IReadOnlyList<SourceFile> ClientSources { get; init; } = [];

    /// <summary>The variables whose text the project needs at run time, to parse it again or to run rules.</summary>
    public IReadOnlyList<string> NeededTexts { get; init; } = [];

    public bool HasConfiguration { get; init; }

    public bool HasAspNetCore { get; init; }

    public static SchemaReport Parse(string text)
    {
        var records = Records.Parse(text);
        return new SchemaReport
        {
            Variables = [.. records["variable"].Select(Variable.Parse)],
            Findings = [.. records.Findings()],
            Sources = [.. records["source"].Select(fields => new SourceFile(fields[0], fields[1]))],
            ClientSources = [.. records["client-source"].Select(fields => new SourceFile(fields[0], fields[1]))],
            NeededTexts = [.. records.Values("needed")],
            HasConfiguration = records.Has("configuration"),
            HasAspNetCore = records.Has("aspnetcore"),
        };
    }

    public override string ToString()
    {
        var records = new Records()
            .Add(Findings)
            .AddEach("needed", NeededTexts)
            .AddFlag("configuration", HasConfiguration)
            .AddFlag("aspnetcore", HasAspNetCore);
        foreach (var variable in Variables)
        {
            records.Add("variable", variable.ToFields());
        }

        foreach (var source in Sources)
        {
            records.Add("source", source.Name, source.Text);
        }

        foreach (var source in ClientSources)
        {
            records.Add("client-source", source.Name, source.Text);
        }

        return records.ToString();
    }
}
