using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;
using IocLink.Linking.Splitting;

namespace IocLink.Linking.Mapping;

/// <summary>Follows an entry of the map to the assembly that implements its module.</summary>
internal sealed class LinkFollower(App app, AssemblyFiles files)
{
    /// <exception cref="FindingException">The entry is wrong.</exception>
    public ReferencedAssembly Follow(Link link)
    {
        RequireOneTarget(link);
        if (link.To.Length > 0 && !File.Exists(link.Path))
        {
            throw Wrong(
                Rules.LinkTargetMissing,
                link,
                $"{link.Module} is linked to {link.To}, but {link.Path} does not exist. "
                    + "Correct the path; it is relative to the file that it is written in."
            );
        }

        var candidates = link.IsDll ? [LooseAssembly(link)] : RestoredAssemblies(link);
        return candidates.FirstOrDefault(candidate => Implements(candidate, link.Module)) ?? throw NotAnImplementation(link, candidates);
    }

    /// <summary>The modules that a link's target says it implements. None if it is missing, or does not say.</summary>
    public List<ModuleName> ModulesOfTarget(Link link)
    {
        if (link.IsDll)
        {
            return files.TryOpen(link.Path) is { } assembly ? [.. StampReader.Read(assembly.MainModule).Implements] : [];
        }

        return LibraryOf(link) is { } library ? [.. app.AssembliesOf(library).SelectMany(assembly => assembly.Implements)] : [];
    }

    private static FindingException Wrong(Rule rule, Link link, string message) => new(rule.At(link.Locate(), message));

    private static void RequireOneTarget(Link link)
    {
        if (WrongTargetOf(link) is { } wrong)
        {
            var remedy = "Give it one of To=\"Plugin.csproj\", To=\"Plugin.dll\", or Package and Version.";
            throw Wrong(Rules.MalformedLink, link, $"The link for {link.Module} has {wrong}. {remedy}");
        }
    }

    private static string? WrongTargetOf(Link link)
    {
        if (link.Target.Length == 0)
        {
            return "no target";
        }

        if (link.To.Length == 0)
        {
            return null;
        }

        if (link.Package.Length > 0)
        {
            return "both To and Package";
        }

        return link.IsDll || link.IsProject ? null : $"To=\"{link.To}\", which is not a project file or DLL";
    }

    private Library? LibraryOf(Link link) => link.IsProject ? app.Graph.Project(link.Path) : app.Graph.Package(link.Package);

    private ReferencedAssembly LooseAssembly(Link link)
    {
        if (files.Open(link.Path).HasAttribute("ReferenceAssemblyAttribute"))
        {
            throw Wrong(
                Rules.NotAnImplementation,
                link,
                $"{link.Module} is linked to {link.To}, which is a reference assembly and cannot run. "
                    + "Link the file in bin or lib, not the one in ref."
            );
        }

        var known = app.References.FirstOrDefault(reference => PathComparer.Instance.Equals(reference.Path, link.Path));
        return known ?? new ReferencedAssembly(link.Path);
    }

    private List<ReferencedAssembly> RestoredAssemblies(Link link)
    {
        if (LibraryOf(link) is { } library)
        {
            return [.. app.AssembliesOf(library)];
        }

        if (PathComparer.Instance.Equals(link.Path, app.Project.File))
        {
            return [];
        }

        var problem = $"{link.Module} is linked to {link.Target}, which the last restore of {app.Project.Name} did not see.";
        if (app.Unreached.Contains(link.Module))
        {
            throw Wrong(
                Rules.LinkNotRestored,
                link,
                $"{problem} It found no use of {link.Module}. Restore again. "
                    + $"If only generated code or a package uses it, add <VirtualReference Include=\"{link.Module}\" /> to the app."
            );
        }

        throw Wrong(
            Rules.LinkNotRestored,
            link,
            $"{problem} Restore again, with the same properties as this build. "
                + $"In a container's build, copy the map, {link.Target} and the projects that it references before the restore. "
                + "If only a package makes this project an app or a test, set <IocLinkApp>true</IocLinkApp> in it."
        );
    }

    private bool Implements(ReferencedAssembly assembly, ModuleName module)
    {
        if (assembly.ContractDirectory is not null)
        {
            return assembly.Implements.Contains(module);
        }

        var candidate = new Participant(assembly, files);
        if (!candidate.Stamp.IsEmpty)
        {
            return candidate.Stamp.Implements.Contains(module);
        }

        // Built without the SDK: it counts if it has any of the module's types, and the checker decides the rest.
        var declarer = app.References.FirstOrDefault(reference => reference.Declares.Contains(module));
        if (declarer is null)
        {
            return true;
        }

        var contracts = new ContractFolder(declarer.ContractDirectory!).ReadIndex();
        return contracts.Any(entry => entry.Module == module && entry.Types.Any(candidate.Defines));
    }

    private FindingException NotAnImplementation(Link link, List<ReferencedAssembly> candidates)
    {
        var others = candidates.SelectMany(candidate => new Participant(candidate, files).Stamp.Implements).ToList();
        var instead = others.Count > 0 ? $" It implements {Wording.List(others.Select(module => module.Text))}." : "";
        return Wrong(
            Rules.NotAnImplementation,
            link,
            $"{link.Module} is linked to {link.Target}, which does not implement it.{instead} "
                + $"Link another plugin, or add <VirtualImplementation Include=\"{link.Module}\" /> to its project."
        );
    }
}
