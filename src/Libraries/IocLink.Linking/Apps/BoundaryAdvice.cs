using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Apps;

/// <summary>What a project must have in place of its reference to a plugin. It depends on what it has, and uses, already.</summary>
/// <param name="user">The project's assembly, or null if it was built without the SDK.</param>
/// <param name="plugin">The plugin that it references.</param>
/// <param name="modules">The plugin's modules.</param>
internal sealed class BoundaryAdvice(Participant? user, Participant plugin, IReadOnlyList<ModuleName> modules)
{
    private const int MaxNamedTypes = 5;

    /// <param name="missingMotherboards">The motherboards of the modules that the project gets only through the plugin.</param>
    public string Describe(IReadOnlyList<string> missingMotherboards)
    {
        var additions = new List<string>();
        if (user is null)
        {
            additions.Add("<Sdk Name=\"IocLink.Sdk\" />");
        }

        additions.AddRange(missingMotherboards.Select(motherboard => $"a reference to {motherboard}"));
        additions.AddRange(modules.Where(NeedsLine).Select(module => $"<VirtualReference Include=\"{module}\" />"));
        var remedy = additions.Count == 0 ? "Remove the reference." : $"Remove the reference, and add {Wording.List(additions)}.";
        return remedy + AboutUndeclaredTypes();
    }

    private bool NeedsLine(ModuleName module) =>
        user is null || !user.Stamp.Declares.Concat(user.Stamp.Uses).Concat(user.Stamp.Implements).Contains(module);

    private string AboutUndeclaredTypes()
    {
        var taken = user?.Metadata.GetTypeReferences().Where(type => !type.IsNested && type.Scope.Name == plugin.Name) ?? [];
        var undeclared = taken.Select(type => type.FullName).Except(modules.SelectMany(plugin.DeclaredTypesOf)).InOrdinalOrder().ToList();
        if (undeclared.Count == 0)
        {
            return "";
        }

        var more = undeclared.Count > MaxNamedTypes ? [$"{undeclared.Count - MaxNamedTypes} more"] : Array.Empty<string>();
        return $" It also uses {Wording.List([.. undeclared.Take(MaxNamedTypes), .. more])}, which no module declares: "
            + "declare that in an abstract file, or move it to a library that both reference.";
    }
}
