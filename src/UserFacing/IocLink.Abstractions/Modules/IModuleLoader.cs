namespace IocLink;

/// <summary>Makes a module at build time. A <c>*.loader.cs</c> file holds one such class, which never reaches the output.</summary>
public interface IModuleLoader
{
    /// <summary>Runs in a process of its own, in the project's folder, whenever one of the module's inputs has changed.</summary>
    ValueTask<ModuleSource> LoadAsync(LoaderContext context);
}
