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
    private bool _hasReportedFramework;

    public LooseNeeds(App app, AssemblyFiles files, Participant loose)
    {
        _app = app;
        _files = files;
        _folder = Path.GetDirectoryName(loose.Reference.Path)!;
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
    private static bool IsTooEarly(Version? version, AssemblyNameReference need) => version is not null && version < need.Version;

    private void Find(AssemblyNameReference need)
    {
        var inFramework = _app.FrameworkAssemblies.FirstOrDefault(assembly => assembly.Name == need.Name);
        if (_app.References.FirstOrDefault(reference => reference.Name == need.Name) is { } known)
        {
            FromApp.Add(known);
            if (inFramework is null || IsTooEarly(inFramework.Version, need))
            {
                CheckVersion(known, need, "the app has");
            }

            return;
        }

        if (inFramework is not null)
        {
            CheckFramework(inFramework, need);
            return;
        }

        var beside = new ReferencedAssembly(Path.Combine(_folder, need.Name + ".dll"));
        if (!File.Exists(beside.Path))
        {
            var remedy = need.Name.StartsWith("Microsoft.AspNetCore.", StringComparison.Ordinal)
                ? "Add <FrameworkReference Include=\"Microsoft.AspNetCore.App\" /> to the app, or the package that has it."
                : $"Put {need.Name}.dll beside it, or reference it from the app.";
            Problems.Add($"needs the assembly {need.Name}, which the app does not have. {remedy}");
            return;
        }

        Beside.Add(beside);
        CheckVersion(beside, need, "the file beside it is");
    }

    private void CheckFramework(FrameworkAssembly found, AssemblyNameReference need)
    {
        // A later framework shows in most of the references, and one message says it all.
        if (_hasReportedFramework || !IsTooEarly(found.Version, need))
        {
            return;
        }

        _hasReportedFramework = true;
        var remedy = $"Target .NET {need.Version.Major} in the app, or link a build for the app's framework.";
        Problems.Add($"needs {need.Name} {need.Version}, but the app's framework has {found.Version}. {remedy}");
    }

    private void CheckVersion(ReferencedAssembly found, AssemblyNameReference need, string holder)
    {
        var version = _files.TryOpen(found.Path)?.Name.Version;
        if (IsTooEarly(version, need))
        {
            var remedy = $"Update {need.Name}, or link a build for that version.";
            Problems.Add($"needs {need.Name} {need.Version} or later, but {holder} {version}. {remedy}");
        }
    }
}
