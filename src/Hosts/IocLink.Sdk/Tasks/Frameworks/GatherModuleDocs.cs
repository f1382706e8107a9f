using IocLink.Core.Formats;
using IocLink.Linking.Frameworks;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class GatherModuleDocs : ModuleTask
{
    public ITaskItem[] ProjectOutputs { get; set; } = [];

    public bool IsApp { get; set; }

    public ITaskItem[] Linked { get; set; } = [];

    [Output]
    public ITaskItem[] Docs { get; private set; } = [];

    [Output]
    public ITaskItem[] SupersededDocs { get; private set; } = [];

    protected override void Run()
    {
        var project = Modules;
        var linked = new HashSet<ModuleName>(Linked.Select(Items.Module));
        var references = ProjectOutputs.Select(Items.ToAssembly).ToList();
        var wrapped = ModuleDocs.WrappedPlugins(references, [.. Linked.Select(facade => facade.GetMetadata("Plugin"))]);
        SupersededDocs = [.. wrapped.Select(plugin => Items.Create(ModuleDocs.DocsOf(plugin)))];
        var files = ModuleDocs.Write([.. references.Except(wrapped)], IsWanted, Path.Combine(Directory, "docs"), CacheLog);
        Docs = [.. files.Select(path => Items.Create(path))];

        // The comments of a module that the project implements are in its own sources.
        bool IsWanted(ModuleName module) => !project.Implementing(module) && (!IsApp || linked.Contains(module));
    }
}
