using System.Text.RegularExpressions;
using IocLink.Core.Diagnostics;
using Mono.Cecil;

namespace IocLink.Linking.Showing;

/// <summary>Chooses the hidden types that an app's generators get to see.</summary>
internal sealed class TypeSelection(ShowRequest request, HiddenTypes hidden)
{
    private static readonly Regex DocumentedType = new("""<member name="(?:T:(?<type>[^"]+)|[MPF]:(?<type>[^"(]+)\.[^".(]+[("])""");

    private readonly Obstacles _obstacles = new(request, hidden);

    public HashSet<TypeDefinition> Types { get; } = [];

    /// <summary>Contracts that a generator would find behind their alias, although the app does not run with them.</summary>
    public List<ModuleDefinition> UnwantedContracts { get; } = [];

    public List<Finding> Findings { get; } = [];

    private IEnumerable<TypeDefinition> Extras =>
        hidden.Searched.SelectMany(hidden.AccessibleIn).Where(type => !hidden.Contracts.Exists(contract => Declares(contract, type)));

    private IEnumerable<TypeDefinition> Declared => hidden.HiddenContracts.Where(hidden.IsLinked).SelectMany(hidden.AccessibleIn);

    /// <summary>Adds the types that a generator could pick, by a base type, an interface or an attribute.</summary>
    public void AddMarked()
    {
        var named = hidden.Searched.SelectMany(module => TypeUses.InArguments(module.Assembly.CustomAttributes)).Intersect(Extras);
        foreach (var type in Extras.Concat(Declared).Where(IsMarked).Union(named))
        {
            Report(type, TryAdd(type));
        }

        UnwantedContracts.AddRange(hidden.HiddenContracts.Where(contract => !hidden.IsLinked(contract) && contract.Types.Any(IsMarked)));
        foreach (var type in hidden.Searched.SelectMany(hidden.AccessibleIn))
        {
            ReportUndeclaredMark(type, hidden.AsDeclared(type));
        }
    }

    /// <summary>Adds the types that have doc comments. The OpenAPI generator drops a comment whose symbol it cannot find.</summary>
    public void AddDocumented()
    {
        var matches = request.Docs.Where(File.Exists).SelectMany(file => DocumentedType.Matches(File.ReadAllText(file)).Cast<Match>());
        var documented = new HashSet<string>(matches.Select(match => match.Groups["type"].Value));
        foreach (var type in Declared.Where(IsDocumented))
        {
            Report(type, TryAdd(type));
        }

        // Most of these are no part of any endpoint, so one that cannot be shown is not worth a warning.
        foreach (var type in Extras.Where(IsDocumented))
        {
            TryAdd(type);
        }

        bool IsDocumented(TypeDefinition type) => type.WithNested().Any(inner => documented.Contains(inner.FullName.Replace('/', '.')));
    }

    /// <summary>Adds what the chosen types' members mention, as far as it can be shown.</summary>
    public void AddMentioned()
    {
        var visited = new HashSet<TypeDefinition>();
        while (Types.Where(IsFollowed).Except(visited).ToList() is { Count: > 0 } pending)
        {
            visited.UnionWith(pending);
            foreach (var mentioned in HiddenAmong(pending.SelectMany(TypeUses.InMembers)).Where(type => type.IsPublic || IsInOpen(type)))
            {
                TryAdd(mentioned);
            }
        }

        bool IsFollowed(TypeDefinition type) => hidden.Searched.Contains(type.Module) || hidden.IsInContract(type);
        bool IsInOpen(TypeDefinition type) => hidden.IsOpenToApp(type.Module);
    }

    private static bool Declares(ModuleDefinition contract, TypeDefinition type) => contract.GetType(type.FullName) is not null;

    private bool IsMarked(TypeDefinition type) => hidden.MarksOf(type).Any();

    private IEnumerable<TypeDefinition> HiddenAmong(IEnumerable<TypeDefinition> types) =>
        types.Distinct().Select(hidden.AsDeclared).Where(hidden.IsHidden);

    /// <returns>What keeps the type hidden, or null if it was added.</returns>
    private string? TryAdd(TypeDefinition type)
    {
        var needed = Sequences.Closure([type], user => HiddenAmong(TypeUses.InHeader(user)));
        var obstacle = needed.Select(_obstacles.To).FirstOrDefault(found => found is not null);
        if (obstacle is null)
        {
            Types.UnionWith(needed);
        }

        return obstacle;
    }

    private void ReportUndeclaredMark(TypeDefinition type, TypeDefinition declared)
    {
        if (declared == type)
        {
            return;
        }

        var known = hidden.InheritedMarksOf(declared).Select(mark => mark.FullName).ToList();
        if (hidden.InheritedMarksOf(type).FirstOrDefault(mark => !known.Contains(mark.FullName)) is { } added)
        {
            var cause = $"Source generators in {request.Project.Name} see {type.Display()} as {declared.AssemblyName()} declares it";
            Warn($"{cause}, without the {added.SimpleName()} that {type.AssemblyName()} gives it. Add that to the abstract file.");
        }
    }

    // One warning is enough for all the types that one name keeps hidden.
    private void Report(TypeDefinition type, string? obstacle)
    {
        if (obstacle is not null && !Findings.Exists(finding => finding.Message.EndsWith(obstacle, StringComparison.Ordinal)))
        {
            Warn($"Source generators in {request.Project.Name} cannot see {type.Display()} of {type.AssemblyName()}: {obstacle}");
        }
    }

    private void Warn(string message) => Findings.Add(Rules.HiddenFromAppGenerator.At(request.Project.Place, message));
}
