using IocLink.Core.Formats;

namespace IocLink.Linking.Compiling;

/// <summary>What one build of a project tells <c>ioclink graph</c>.</summary>
/// <param name="Name">Its assembly's name.</param>
/// <param name="Assembly">Where it is compiled to.</param>
/// <param name="Directory">The folder of its working files.</param>
public sealed record ProjectDescription(string Name, string Assembly, string Directory)
{
    public bool IsApp { get; init; }

    public IReadOnlyList<ModuleName> Declares { get; init; } = [];

    public IReadOnlyList<ModuleName> Uses { get; init; } = [];

    public IReadOnlyList<ModuleName> Implements { get; init; } = [];

    public IReadOnlyList<ModuleName> Generates { get; init; } = [];

    /// <summary>The assemblies of its packages.</summary>
    public IReadOnlyList<string> Packages { get; init; } = [];

    public static ProjectDescription Parse(string text)
    {
        var records = Records.Parse(text);
        ModuleName[] Names(string kind) => [.. records.Values(kind).Select(name => new ModuleName(name))];
        return new ProjectDescription(records.Value("name"), records.Value("assembly"), records.Value("directory"))
        {
            IsApp = records.Has("app"),
            Declares = Names("declares"),
            Uses = Names("uses"),
            Implements = Names("implements"),
            Generates = Names("generates"),
            Packages = [.. records.Values("package")],
        };
    }

    public override string ToString() =>
        new Records()
            .Add("name", Name)
            .Add("assembly", Assembly)
            .Add("directory", Directory)
            .AddFlag("app", IsApp)
            .AddEach("declares", Declares.Select(module => module.Text))
            .AddEach("uses", Uses.Select(module => module.Text))
            .AddEach("implements", Implements.Select(module => module.Text))
            .AddEach("generates", Generates.Select(module => module.Text))
            .AddEach("package", Packages)
            .ToString();
}
