using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking;

namespace IocLink.Cli.Extracting;

/// <summary>Finds what a build would refuse about the planned references.</summary>
internal sealed class GraphRules(Subject subject, Rewiring rewiring)
{
    private readonly ReferenceGraph _after = rewiring.After;

    public IEnumerable<Finding> Check() =>
        [.. _after.Added.SelectMany(edge => CheckNewReference(edge.From, edge.To)), .. CheckBoundaries()];

    private IEnumerable<Finding> CheckNewReference(Project from, Supplier supplier)
    {
        if (supplier.Kind != SupplierKind.Project || subject.Solution.Find(supplier.Name) is not { } to)
        {
            yield break;
        }

        if (_after.Below(to).Contains(from))
        {
            var message =
                $"{from} must reference {to}, but {to} depends on {from}, so they would form a cycle. Give --into another library.";
            yield return Rules.FixedReference.At(from.Place, message);
        }

        foreach (var build in from.Builds.Where(build => !to.Builds.Any(other => build.Framework.CanUse(other.Framework))))
        {
            yield return Rules.FixedReference.At(
                from.Place,
                $"{from} must reference {to}, but its {build.Framework.Alias} cannot use "
                    + $"{Wording.List(to.Builds.Select(other => other.Framework.Alias))}. "
                    + $"Add {build.Framework.Alias} to the target frameworks of {to}, or raise those of {from}."
            );
        }
    }

    /// <summary>As the link will: no motherboard or plugin may reach a plugin.</summary>
    private IEnumerable<Finding> CheckBoundaries()
    {
        var apps = subject.Solution.Projects.Where(project => project.IsApp).ToList();
        if (apps.Count > 0 && apps.TrueForAll(app => app.AllowsDirectReferences))
        {
            yield break;
        }

        foreach (var origin in subject.Solution.Projects.Where(project => HasRole(project) && !project.AllowsDirectReferences))
        {
            var ownSide = Sequences.Closure([origin], project => _after.Next(project).Where(next => !HasRole(next)));
            foreach (var from in ownSide)
            {
                foreach (var plugin in _after.Next(from).Where(next => _after.Direct(from, next) is not null && IsOffLimits(origin, next)))
                {
                    yield return Rules.FixedReference.At(
                        ItemEdits.PlaceOfReference(from, plugin),
                        $"{from} would still reference the plugin {plugin}, which the motherboard or plugin {origin} must not reach. "
                            + $"Extract all that {from} uses of {plugin}. While you migrate, "
                            + $"<IocLinkAllowDirectReferences>true</IocLinkAllowDirectReferences> in {origin} permits this."
                    );
                }
            }
        }
    }

    private bool IsOffLimits(Project origin, Project other)
    {
        var isNew = origin == subject.Plugin || origin == subject.Board || other == subject.Plugin;
        var isPluginHere = IsLinked(other) || (!IsLinked(origin) && other.Implements.Count > 0);
        return isNew && isPluginHere && !DeclaredBy(other).Intersect(NamedBy(origin)).Any();
    }

    private bool HasRole(Project project) => IsLinked(project) || DeclaredBy(project).Any();

    private bool IsLinked(Project project) =>
        project == subject.Plugin || subject.Solution.Projects.Any(app => app.Links.Any(link => link.Names(project)));

    private IEnumerable<ModuleName> DeclaredBy(Project project) =>
        project == subject.Board ? project.Declares.Append(subject.Module) : project.Declares;

    private IEnumerable<ModuleName> NamedBy(Project project)
    {
        var added = rewiring.VirtualReferences.Where(item => item.User == project).Select(item => item.Module);
        var named = project.Uses.Concat(project.Implements).Concat(added);
        return project == subject.Plugin ? named.Append(subject.Module) : named;
    }
}
