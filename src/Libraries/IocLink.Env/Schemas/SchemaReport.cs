using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Generated;

namespace IocLink.Env.Schemas;

public sealed record SourceFile(string Name, string Text);

/// <summary>What the compiler saw in a schema. It reaches the build as an attribute of the schema's assembly.</summary>
public sealed record SchemaReport
{
    public const string AttributeKey = "IocLink.Schema";

    /// <summary>Those of both sides, even in a client project, which searches its output for the server's.</summary>
    public IReadOnlyList<Variable> Variables { get; init; } = [];

    /// <summary>The members of their nested classes, such as <c>Mail__Host</c>.</summary>
    public IReadOnlyList<Variable> Parts { get; init; } = [];

    public IEnumerable<Variable> WithParts => Variables.Concat(Parts);

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>What the project compiles instead of its schema files.</summary>
    public IReadOnlyList<SourceFile> Sources { get; init; } = [];

    /// <summary>The client's schema by itself, which a published client carries to check deploy-time values.</summary>
    public IReadOnlyList<SourceFile> ClientSources { get; init; } = [];

    /// <summary>The variables whose text the project needs at run time, to parse it again or to run rules.</summary>
    public IReadOnlyList<string> NeededTexts { get; init; } = [];

    public bool HasConfiguration { get; init; }

    public bool HasAspNetCore { get; init; }

    /// <summary>Whether the project calls <c>AddIocLinkEnv</c>, and has what that needs.</summary>
    public bool IsHosted { get; init; }

    /// <summary>Whether the mode is the process's, and not the build's.</summary>
    public bool HasRuntimeMode { get; init; }

    /// <summary>The schema classes that a host gets as options.</summary>
    public IReadOnlyList<string> OptionTypes { get; init; } = [];

    public static SchemaReport Parse(string text)
    {
        var records = Records.Parse(text);
        return new SchemaReport
        {
            Variables = [.. records["variable"].Select(Variable.Parse)],
            Parts = [.. records["part"].Select(Variable.Parse)],
            IsHosted = records.Has("hosted"),
            HasRuntimeMode = records.Has("runtime-mode"),
            OptionTypes = [.. records.Values("options")],
            Findings = [.. records.Findings()],
            Sources = [.. records["source"].Select(fields => new SourceFile(fields[0], fields[1]))],
            ClientSources = [.. records["client-source"].Select(fields => new SourceFile(fields[0], fields[1]))],
            NeededTexts = [.. records.Values("needed")],
            HasConfiguration = records.Has("configuration"),
            HasAspNetCore = records.Has("aspnetcore"),
        };
    }

    /// <summary>What the schema says of a variable that was bound. An item has no entry, and stands under its whole's.</summary>
    public Variable Describe(EnvVariable bound)
    {
        var whole = Variables.First(variable => variable.Name == (bound.Root ?? bound).Name);
        if (bound.Root is null)
        {
            return whole;
        }

        return Parts.FirstOrDefault(part => part.Name == bound.Name)
            ?? whole with
            {
                Name = bound.Name,
                Key = bound.Name,
                IsMasked = bound.IsMasked,
            };
    }

    public override string ToString()
    {
        var records = new Records()
            .Add(Findings)
            .AddEach("needed", NeededTexts)
            .AddEach("options", OptionTypes)
            .AddFlag("hosted", IsHosted)
            .AddFlag("runtime-mode", HasRuntimeMode)
            .AddFlag("configuration", HasConfiguration)
            .AddFlag("aspnetcore", HasAspNetCore);
        foreach (var variable in Variables)
        {
            records.Add("variable", variable.ToFields());
        }

        foreach (var part in Parts)
        {
            records.Add("part", part.ToFields());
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
