using IocLink.Linking.Compiling;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class FindReferencedContracts : ModuleTask
{
    public ITaskItem[] References { get; set; } = [];

    [Output]
    public ITaskItem[] Found { get; private set; } = [];

    protected override void Run()
    {
        var assemblies = References.Select(Items.ToAssembly).Where(reference => reference.Package != "NETStandard.Library");
        var references = PrebuiltAssemblies.Describe([.. assemblies], Directory, CacheLog);
        var scope = new CompileScope(Modules, SharedCatalog.Of(references, BuildEngine4), references, linked: null);
        Found = [.. scope.CreateStepReferences(Directory, CacheLog).Select(path => Items.Create(path))];
    }
}
