using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;

namespace IocLink.Linking.Verifying;

/// <summary>Finds a module's types in a project that does not say that it implements the module. Nothing else ever calls them.</summary>
internal static class UnlinkedFakes
{
    public static IEnumerable<Finding> Find(
        LinkResult link,
        Participant app,
        IEnumerable<Participant> participants,
        Dictionary<ModuleName, Participant> plugins
    )
    {
        // A test may keep its fakes in a library.
        var owners = link.IsTest ? participants.Where(participant => participant.Stamp.Declares.Count == 0) : [app];
        foreach (var owner in owners.Where(owner => owner == app || !plugins.ContainsValue(owner)))
        {
            foreach (var module in plugins.Keys.Except(owner.Stamp.Implements))
            {
                if (Check(link, owner, module, plugins[module], isTest: link.IsTest && owner == app) is { } finding)
                {
                    yield return finding;
                }
            }
        }
    }

    private static Finding? Check(LinkResult link, Participant owner, ModuleName module, Participant plugin, bool isTest)
    {
        // This spares nearly every build from unpacking the contract.
        if (!plugin.Metadata.Types.Any(type => type.IsPublic && owner.Defines(type.FullName)))
        {
            return null;
        }

        var declared = plugin.DeclaredTypesOf(module);
        var defined = declared.Where(owner.Defines).InOrdinalOrder().ToList();
        var isWhole = defined.Count == declared.Count;
        if (defined.Count == 0 || !(isWhole || isTest))
        {
            return null;
        }

        var finding = Rules.UnlinkedFake.At(
            new Place(link.ProjectOf(owner.Reference.Path), 1, 1),
            $"{owner.Name} defines {Wording.List(defined)} of {module}, but does not implement that module, so all other code "
                + $"runs {plugin.Name}. Add <VirtualImplementation Include=\"{module}\" /> to this project, or rename the type. "
                + $"<VirtualFake Include=\"{module}\" /> does the same, and also generates the types that you leave out."
        );
        return isWhole && isTest ? finding.AsError() : finding;
    }
}
