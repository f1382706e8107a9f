using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Mapping;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Packing;

/// <summary>A plugin's assembly for one of its target frameworks.</summary>
public sealed record PluginBuild(string Path, string Framework, string FrameworkVersion, string Platform);

/// <summary>
/// A default plugin travels inside its motherboard's package. It could not be a dependency of that package, since it
/// depends on the motherboard.
/// </summary>
public static class DefaultPlugin
{
    private static readonly string[] FrameworksByPortability = [".NETCoreApp", ".NETStandard"];

    /// <summary>A package has room for one build, so it takes the one that the most apps can run.</summary>
    public static string? MostPortable(IEnumerable<PluginBuild> builds)
    {
        var ranked = builds
            .OrderByDescending(build => Array.IndexOf(FrameworksByPortability, build.Framework))
            .ThenBy(build => build.Platform.Length > 0)
            .ThenBy(FrameworkVersionOf);
        return ranked.FirstOrDefault()?.Path;
    }

    /// <summary>The plugin's assembly, and then the others that must be packed with it.</summary>
    /// <param name="link">The default link.</param>
    /// <param name="assembly">What it names, once built. Null if there is no such file.</param>
    /// <param name="provided">Names of the assemblies that the motherboard's users have anyway.</param>
    /// <exception cref="FindingException">The plugin would not work for them.</exception>
    public static List<string> FilesOf(Link link, string? assembly, ICollection<string> provided)
    {
        if (assembly is null || !File.Exists(assembly))
        {
            throw Refuse(link, "is not an existing project or DLL. A package can only carry a default that To names.");
        }

        using var files = new AssemblyFiles([]);
        if (!StampReader.Read(files.Open(assembly).MainModule).Implements.Contains(link.Module))
        {
            throw Refuse(link, $"does not implement it. Add <VirtualImplementation Include=\"{link.Module}\" /> to its project.");
        }

        return Sequences.Closure([assembly], path => NeededBeside(path, link, files, provided));
    }

    private static IEnumerable<string> NeededBeside(string assembly, Link link, AssemblyFiles files, ICollection<string> provided)
    {
        foreach (var name in files.Open(assembly).MainModule.AssemblyReferences.Select(reference => reference.Name))
        {
            if (ModuleName.IsModuleAssembly(name) || provided.Contains(name))
            {
                continue;
            }

            var beside = Path.Combine(Path.GetDirectoryName(assembly)!, name + ".dll");
            if (File.Exists(beside))
            {
                yield return beside;
            }
            else if (!IsFramework(name))
            {
                throw Refuse(link, $"needs the assembly {name}. Reference its package from the motherboard too, so that NuGet brings it.");
            }
        }
    }

    private static FindingException Refuse(Link link, string cause) =>
        new(Rules.UnpackableDefault.At(link.Locate(), $"The default plugin of {link.Module}, {link.Target}, {cause}"));

    private static Version? FrameworkVersionOf(PluginBuild build) =>
        Version.TryParse(build.FrameworkVersion.TrimStart('v'), out var version) ? version : null;

    // The plugin may target a later framework than the motherboard does.
    private static bool IsFramework(string name)
    {
        var runtime = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        return name is "netstandard" or "mscorlib" || File.Exists(Path.Combine(runtime, name + ".dll"));
    }
}
