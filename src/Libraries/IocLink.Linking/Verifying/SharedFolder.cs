using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Verifying;

/// <summary>
/// A folder holds one facade for each module, so the apps in it must link alike. Each app's deps.json says which facades and
/// plugins it loads.
/// </summary>
/// <param name="folder">Where the app is built or published to.</param>
/// <param name="app">The name of its assembly.</param>
/// <param name="placeOfLink">Where a problem with a module's plugin is reported.</param>
public sealed class SharedFolder(string folder, string app, Func<ModuleName, Place> placeOfLink)
{
    private const string DependenciesSuffix = ".deps.json";

    /// <summary>Apps that this one references, whose files are there only as its own copies.</summary>
    public IReadOnlyList<string> CopiedApps { get; init; } = [];

    /// <summary>Whether a module's plugin comes from a map that the other apps may have too, and have yet to catch up with.</summary>
    public Func<LinkedModule, bool> MayBeSwapForAll { get; init; } = _ => false;

    public IEnumerable<Finding> Check(IReadOnlyList<LinkedModule> modules)
    {
        foreach (var other in OtherApps())
        {
            var dependencies = ReadDependencies(other);
            foreach (var module in modules.Where(module => Lists(dependencies, module.Module.AssemblyName)))
            {
                var present = PluginInFolder(module.Module) ?? module.PluginName;
                if (present != module.PluginName || !Lists(dependencies, module.PluginName))
                {
                    yield return Report(module, other, present);
                }
            }
        }
    }

    private static bool Lists(string dependencies, string assembly) =>
        dependencies.Contains($"\"{assembly}.dll\"") || dependencies.Contains($"/{assembly}.dll\"");

    private Finding Report(LinkedModule module, string other, string present)
    {
        var problem = $"{app} links {module.Module} to {module.PluginName}, but shares {folder} with {other}, which has another plugin.";
        var wasLinkedAlike = Lists(ReadDependencies(app), present);
        if (wasLinkedAlike && MayBeSwapForAll(module))
        {
            var advice = $"{other} cannot run until it is built there again. If it is no longer in use, delete its files.";
            return Rules.SharedOutput.At(placeOfLink(module.Module), $"{problem} {advice}").AsWarning();
        }

        var remedy = $"A folder has room for one {module.Module.AssemblyName}.dll. Give each app a folder of its own, or empty this one.";
        return Rules.SharedOutput.At(placeOfLink(module.Module), $"{problem} {remedy}");
    }

    private IEnumerable<string> OtherApps()
    {
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*" + DependenciesSuffix) : [];
        var names = files.Select(Path.GetFileName).Select(name => name.Substring(0, name.Length - DependenciesSuffix.Length));
        return names.Except([app, .. CopiedApps]).Where(name => File.Exists(Path.Combine(folder, name + ".dll"))).InOrdinalOrder();
    }

    // Another app's build may be writing to the folder. Whichever of the two finishes later sees the other's files.
    private string ReadDependencies(string name)
    {
        try
        {
            return File.ReadAllText(Path.Combine(folder, name + DependenciesSuffix));
        }
        catch (IOException)
        {
            return "";
        }
    }

    private string? PluginInFolder(ModuleName module)
    {
        try
        {
            using var facade = AssemblyImage.Read(File.ReadAllBytes(Path.Combine(folder, module.AssemblyName + ".dll")));
            return facade.ExportedTypes.FirstOrDefault()?.Scope.Name;
        }
        catch (Exception exception) when (exception is IOException or BadImageFormatException)
        {
            return null;
        }
    }
}
