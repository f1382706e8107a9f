using IocLink.Core.Formats;

namespace IocLink.Linking.Reaching;

/// <summary>What is known of a project's modules before anything is restored or compiled.</summary>
/// <param name="File">The project file.</param>
public sealed record ProjectOutline(string File)
{
    /// <summary>Each module that it declares, with the others of its own that the contract may mention.</summary>
    public IReadOnlyDictionary<ModuleName, ModuleName[]> Declares { get; init; } = new Dictionary<ModuleName, ModuleName[]>();

    /// <summary>The modules that its project file references or implements.</summary>
    public IReadOnlyList<ModuleName> Uses { get; init; } = [];

    /// <summary>Those of its own modules that its sources may use.</summary>
    public IReadOnlyList<ModuleName> OwnUses { get; init; } = [];

    /// <summary>Whether it has a package that may declare or use modules.</summary>
    public bool HasPackages { get; init; }

    /// <summary>Whether it references a DLL, which may declare or use any module.</summary>
    public bool HasDlls { get; init; }

    /// <summary>Whether its sources went unread, so that it may declare anything.</summary>
    public bool HasUnreadSources { get; init; }

    /// <summary>False for the platform's own packages, which never have to do with modules.</summary>
    public static bool MayHaveModules(string packageId)
    {
        string[] platform = ["Microsoft.", "System.", "NETStandard.Library", "runtime."];
        return !platform.Any(prefix => packageId.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
    }

    public static ProjectOutline Parse(string text)
    {
        var records = Records.Parse(text);
        return new ProjectOutline(records.Value("file"))
        {
            Declares = records["declares"].ToDictionary(fields => new ModuleName(fields[0]), fields => ModuleName.ParseList(fields[1])),
            Uses = [.. records.Values("uses").Select(name => new ModuleName(name))],
            OwnUses = [.. records.Values("own-use").Select(name => new ModuleName(name))],
            HasPackages = records.Has("packages"),
            HasDlls = records.Has("dlls"),
            HasUnreadSources = records.Has("unread"),
        };
    }

    /// <summary>Only what the project file says.</summary>
    public ProjectOutline WithoutSources() =>
        new(File)
        {
            Uses = Uses,
            HasPackages = HasPackages,
            HasDlls = HasDlls,
            HasUnreadSources = true,
        };

    public override string ToString()
    {
        var records = new Records()
            .Add("file", File)
            .AddEach("uses", Uses.Select(module => module.Text))
            .AddEach("own-use", OwnUses.Select(module => module.Text))
            .AddFlag("packages", HasPackages)
            .AddFlag("dlls", HasDlls)
            .AddFlag("unread", HasUnreadSources);
        foreach (var declared in Declares)
        {
            records.Add("declares", declared.Key.Text, string.Join(" ", declared.Value.Select(module => module.Text)));
        }

        return records.ToString();
    }
}
