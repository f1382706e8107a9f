using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using IocLink.Linking.Splitting;

namespace IocLink.Linking.Apps;

/// <summary>Follows a module's entry in the map to the assembly that implements it.</summary>
internal sealed class PluginChooser(
    App app,
    AssemblyFiles files,
    ILookup<Library?, ReferencedAssembly> assemblies,
    HashSet<Library> visible
)
{
    private readonly ILookup<ModuleName, Link> _links = app.Links.ToLookup(link => link.Module);

    public Place PlaceOf(ModuleName module) => _links[module].FirstOrDefault()?.Locate() ?? new Place(app.Project.File, 1, 1);

    /// <summary>Null if nothing names a plugin for the module.</summary>
    /// <exception cref="FindingException">The module's entry is wrong.</exception>
    public ReferencedAssembly? Choose(ModuleName module)
    {
        var links = _links[module].ToList();
        if (links.Count > 1)
        {
            throw new FindingException(
                Rules.LinkedTwice.At(
                    links[1].Locate(),
                    $"{module} has {links.Count} links: {Wording.List(links.Select(link => $"{link.Target} at {link.Locate()}"))}. Remove one, give them "
                        + $"exclusive Conditions, or override the first with <VirtualLink Update=\"{module}\" To=\"...\" />."
                )
            );
        }

        var link = links.FirstOrDefault();
        return PluginUnderTest(module, link) ?? (link is null ? null : Follow(link));
    }

    private static FindingException Wrong(Rule rule, Link link, string message) => new(rule.At(link.Locate(), message));

    // A plugin's own tests get the plugin they reference, whichever one the shared map prefers.
    private ReferencedAssembly? PluginUnderTest(ModuleName module, Link? link)
    {
        if (!app.IsTest)
        {
            return null;
        }

        var referenced = visible
            .SelectMany(library => assemblies[library])
            .Concat(assemblies[null])
            .Where(assembly => assembly.Implements.Contains(module))
            .ToList();
        return referenced.Count == 1 && link?.Locate().File != app.Project.File ? referenced[0] : null;
    }

    private ReferencedAssembly Follow(Link link)
    {
        if (link.To.Length > 0 == link.Package.Length > 0 || (link.To.Length > 0 && !link.IsDll && !link.IsProject))
        {
            var has =
                link.Target.Length == 0 ? "no target"
                : link.Package.Length > 0 ? "both To and Package"
                : $"To=\"{link.To}\", which is no project file or DLL";
            throw Wrong(
                Rules.MalformedLink,
                link,
                $"The link for {link.Module} has {has}. Give it one of To=\"Plugin.csproj\", To=\"Plugin.dll\", or Package and Version."
            );
        }

        if (link.To.Length > 0 && !File.Exists(link.Path))
        {
            throw Wrong(
                Rules.LinkTargetMissing,
                link,
                $"{link.Module} is linked to {link.To}, but {link.Path} does not exist. Correct the path; it is relative to the file that it is written in."
            );
        }

        if (
            link.IsDll
            && files.Open(link.Path).CustomAttributes.Any(attribute => attribute.AttributeType.Name == "ReferenceAssemblyAttribute")
        )
        {
            throw Wrong(
                Rules.NotAnImplementation,
                link,
                $"{link.Module} is linked to {link.To}, which is a reference assembly and cannot run. Link the file in bin or lib, not the one in ref."
            );
        }

        var candidates = link.IsDll
            ? [app.References.FirstOrDefault(reference => PathComparer.Instance.Equals(reference.Path, link.Path)) ?? new(link.Path)]
            : Restored(link);
        return candidates.FirstOrDefault(candidate => Implements(candidate, link.Module)) ?? throw NotAnImplementation(link, candidates);
    }

    private List<ReferencedAssembly> Restored(Link link)
    {
        if ((link.IsProject ? app.Graph.Project(link.Path) : app.Graph.Package(link.Package)) is { } library)
        {
            return [.. assemblies[library]];
        }

        return PathComparer.Instance.Equals(link.Path, app.Project.File)
            ? []
            : throw Wrong(
                Rules.LinkNotRestored,
                link,
                $"{link.Module} is linked to {link.Target}, which the last restore of {app.Project.Name} did not see. Restore again, with the same properties "
                    + "as this build. If only a package makes this project an app or a test, set <IocLinkApp>true</IocLinkApp> in it."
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
        return declarer is null
            || new ContractFolder(declarer.ContractDirectory!)
                .ReadIndex()
                .Any(entry => entry.Module == module && entry.Types.Any(candidate.Defines));
    }

    private FindingException NotAnImplementation(Link link, List<ReferencedAssembly> candidates)
    {
        var others = candidates
            .SelectMany(candidate => new Participant(candidate, files).Stamp.Implements)
            .Select(module => module.Text)
            .ToList();
        var instead = others.Count > 0 ? $" It implements {Wording.List(others)}." : "";
        return Wrong(
            Rules.NotAnImplementation,
            link,
            $"{link.Module} is linked to {link.Target}, which does not implement it.{instead} Link another plugin, or add "
                + $"<VirtualImplementation Include=\"{link.Module}\" /> to its project."
        );
    }
}
