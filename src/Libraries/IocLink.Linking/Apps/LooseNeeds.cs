using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Apps;

/// <summary>No restore knows the dependencies of a loose DLL: they are the app's own, or lie beside it.</summary>
internal sealed class LooseNeeds
{
    private readonly App _app;
    private readonly AssemblyFiles _files;
    private readonly string _folder;
    private bool _lacksFramework;

    public LooseNeeds(App app, AssemblyFiles files, Participant loose)
    {
        (_app, _files, _folder) = (app, files, Path.GetDirectoryName(loose.Reference.Path)!);
        foreach (var need in loose.Metadata.AssemblyReferences.Where(need => !ModuleName.IsModuleAssembly(need.Name)))
        {
            Find(need);
        }
    }

    public List<ReferencedAssembly> FromApp { get; } = [];

    public List<ReferencedAssembly> Beside { get; } = [];

    /// <summary>Each completes a sentence that starts with the DLL's name.</summary>
    public List<string> Problems { get; } = [];

    // The runtime takes the version that was asked for or a later one, and throws on an earlier one.
    private void Find(AssemblyNameReference need)
    {
        var framework = _app.FrameworkAssemblies.FirstOrDefault(assembly => assembly.Name == need.Name);
        var frameworkServes = framework.Name is not null && !(framework.Version < need.Version);
        var beside = new ReferencedAssembly(Path.Combine(_folder, need.Name + ".dll"));
        if (_app.References.FirstOrDefault(reference => reference.Name == need.Name) is { } known)
        {
            FromApp.Add(known);
            Problems.AddRange(frameworkServes ? [] : IfEarlier(known, need, "the app has"));
        }
        else if (frameworkServes)
        {
            return;
        }
        else if (framework.Name is not null)
        {
            // A later framework shows in most of the references, and one message says it all.
            Problems.AddRange(
                _lacksFramework
                    ? []
                    :
                    [
                        $"needs {need.Name} {need.Version}, but the app's framework has {framework.Version}. Target .NET {need.Version.Major} in the app, or link a build for the app's framework.",
                    ]
            );
            _lacksFramework = true;
        }
        else if (File.Exists(beside.Path))
        {
            Beside.Add(beside);
            Problems.AddRange(IfEarlier(beside, need, "the file beside it is"));
        }
        else
        {
            Problems.Add(
                $"needs the assembly {need.Name}, which the app does not have. Put {need.Name}.dll beside it, or reference it from the app."
            );
        }
    }

    private string[] IfEarlier(ReferencedAssembly found, AssemblyNameReference need, string holder) =>
        _files.TryOpen(found.Path)?.Name.Version is { } version && version < need.Version
            ? [$"needs {need.Name} {need.Version} or later, but {holder} {version}. Update {need.Name}, or link a build for that version."]
            : [];
}
