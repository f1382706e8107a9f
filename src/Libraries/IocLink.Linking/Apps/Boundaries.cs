using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Apps;

/// <summary>Keeps plugins and motherboards from depending on a plugin, which would make it impossible to swap.</summary>
internal sealed class Boundaries
{
    private readonly App _app;
    private readonly ILookup<Library?, Participant> _participantsIn;
    private readonly ILookup<Participant, ModuleName> _linkedAs;
    private readonly HashSet<(Library From, Library To)> _reported = [];
    private readonly List<Finding> _findings = [];

    private Boundaries(App app, IReadOnlyList<Participant> participants, IReadOnlyDictionary<ModuleName, Participant> linked)
    {
        _app = app;
        _participantsIn = participants.ToLookup(participant => app.Graph.Of(participant.Reference));
        _linkedAs = linked.ToLookup(pair => pair.Value, pair => pair.Key);
    }

    public static List<Finding> Check(App app, IReadOnlyList<Participant> participants, IReadOnlyDictionary<ModuleName, Participant> linked)
    {
        if (app.AllowsDirectReferences)
        {
            return [];
        }

        var boundaries = new Boundaries(app, participants, linked);
        foreach (var origin in participants.Where(boundaries.IsPluginOrMotherboard))
        {
            if (!origin.Reference.AllowsDirectReferences && app.Graph.Of(origin.Reference) is { } library)
            {
                boundaries.CheckReferencesOf(origin, library);
            }
        }

        return boundaries._findings;
    }

    private static bool IsMotherboardOf(Participant origin, Participant other) =>
        other.Stamp.Declares.Any(module => origin.Stamp.ContractOf(module) is not null);

    private bool IsPluginOrMotherboard(Participant participant) => _linkedAs.Contains(participant) || participant.Stamp.Declares.Count > 0;

    // The walk passes through plain libraries only: other plugins and motherboards answer for themselves.
    private void CheckReferencesOf(Participant origin, Library start)
    {
        var seen = new HashSet<Library> { start };
        var pending = new Stack<Library>(seen);
        while (pending.Count > 0)
        {
            var from = pending.Pop();
            foreach (var to in _app.Graph.DependenciesOf(from))
            {
                if (!seen.Add(to))
                {
                    continue;
                }

                var isReported = ReportIfOffLimits(origin, from, to);
                if (!isReported && !_participantsIn[to].Any(IsPluginOrMotherboard))
                {
                    pending.Push(to);
                }
            }
        }
    }

    private bool ReportIfOffLimits(Participant origin, Library from, Library to)
    {
        var plugin = _participantsIn[to].FirstOrDefault(other => OffLimits(origin, other).Any() && !IsMotherboardOf(origin, other));
        if (plugin is null || _reported.Contains((from, to)))
        {
            return false;
        }

        _reported.Add((from, to));
        var place = from.Project is null ? _app.Project.Place : to.PlaceOfReferenceIn(from.Project);
        var modules = OffLimits(origin, plugin).ToList();
        var advice = new BoundaryAdvice(_participantsIn[from].FirstOrDefault(), plugin, modules).Describe(
            MissingMotherboards(from, to, modules)
        );
        var message =
            $"{from.Name} references the plugin {to.Name} directly, so that plugin cannot be swapped. {advice} "
            + $"While you migrate, <IocLinkAllowDirectReferences>true</IocLinkAllowDirectReferences> in {origin.Name} permits this.";
        _findings.Add(Rules.DirectPluginReference.At(place, message));
        return true;
    }

    private List<string> MissingMotherboards(Library from, Library plugin, List<ModuleName> modules)
    {
        var kept = _app.Graph.Closure(_app.Graph.DependenciesOf(from).Where(library => library != plugin)).Append(from);
        var declarers = _participantsIn.Where(library => library.Any(participant => participant.Stamp.Declares.Intersect(modules).Any()));
        return [.. declarers.Select(library => library.Key).OfType<Library>().Except(kept).Select(library => library.Name)];
    }

    // A plugin may wrap one that is not linked; a motherboard may not know any.
    private IEnumerable<ModuleName> OffLimits(Participant origin, Participant other) =>
        _linkedAs.Contains(origin) ? _linkedAs[other] : other.Stamp.Implements.Union(_linkedAs[other]);
}
