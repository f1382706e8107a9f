using IocLink.Core.Formats;

namespace IocLink.Linking.Apps;

/// <summary>The link by which an assembly came into the app.</summary>
internal sealed record Arrival(ModuleName Module, ReferencedAssembly Plugin);

/// <summary>Remembers how the linker came to each module, so that a message can give the whole way from the app.</summary>
internal sealed class UseChain(App app, IReadOnlyDictionary<ReferencedAssembly, Arrival> broughtBy)
{
    private readonly Dictionary<ModuleName, Participant?> _firstUsers = [];

    /// <param name="module">The module.</param>
    /// <param name="user">Null for the app itself.</param>
    public void NoteFirstUse(ModuleName module, Participant? user) => _firstUsers[module] = user;

    /// <summary>Such as "App -> Board -> @pay (Stripe) -> @mail".</summary>
    public string Describe(ModuleName module) => string.Join(" -> ", [.. StepsTo(module), module.Text]);

    private List<string> StepsTo(ModuleName module)
    {
        if (_firstUsers[module] is not { } user)
        {
            return [app.Project.Name];
        }

        if (!broughtBy.TryGetValue(user.Reference, out var arrival))
        {
            var visible = app.Graph.Direct.Except(app.HiddenLibraries);
            return [app.Project.Name, .. NamesFrom(visible, user)];
        }

        List<string> steps = [.. StepsTo(arrival.Module), $"{arrival.Module} ({arrival.Plugin.Name})"];
        if (user.Reference != arrival.Plugin)
        {
            var plugin = app.Graph.Of(arrival.Plugin);
            steps.AddRange(NamesFrom(plugin is null ? [] : app.Graph.DependenciesOf(plugin), user));
        }

        return steps;
    }

    private IEnumerable<string> NamesFrom(IEnumerable<Library> roots, Participant user)
    {
        var chain = app.Graph.Of(user.Reference) is { } library ? app.Graph.ChainFrom(roots, library) : [];
        return chain.Count == 0 ? [user.Name] : chain.Select(step => step.Name);
    }
}
