using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Languages;

/// <summary>Refuses what only a C# project can do, and makes up for the check that only its compiler has.</summary>
public sealed class LanguageLimits(string project, Language language)
{
    private const string Motherboard = "Move it to a C# library, and reference that.";

    private string Name => Path.GetFileNameWithoutExtension(project);

    public IEnumerable<Finding> CheckItems(IReadOnlyList<ProjectItem> items)
    {
        // A fake is an implementation too, and one finding is enough for it.
        var faked = items.Where(item => item.Element == "VirtualFake").Select(item => item.Module).ToList();
        var written = items.Where(item => item.Element != "VirtualImplementation" || !faked.Contains(item.Module));
        return written.Select(CheckItem).OfType<Finding>();
    }

    /// <param name="files">Its sources, and the abstract files and C# projects in its folder.</param>
    /// <param name="mapped">The modules of the map.</param>
    public IEnumerable<Finding> CheckFiles(IReadOnlyList<string> files, IReadOnlyList<ModuleName> mapped)
    {
        var sharesFolder = files.Any(file => file.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase));
        foreach (var file in files.Distinct())
        {
            if (ModuleName.OfAbstractFile(Path.ChangeExtension(file, ".cs")) is not { } module)
            {
                continue;
            }

            // Shape.abstract.vb may be an ordinary file, so it counts only if the map has such a module.
            var isOwnLanguage = file.EndsWith(language.Extension, StringComparison.OrdinalIgnoreCase);
            var isMeantToDeclare = isOwnLanguage ? mapped.Contains(module) : !sharesFolder;
            if (isMeantToDeclare)
            {
                yield return Refuse(new Place(file, 1, 1), $"declare {module}", Motherboard);
            }
        }
    }

    /// <summary>Finds the modules whose types a compiled app names, though nothing had them linked.</summary>
    public List<Finding> CheckNamedModules(string appAssembly, IEnumerable<ModuleName> linked)
    {
        using var files = new AssemblyFiles([]);
        var types = files.Open(appAssembly).MainModule.GetTypeReferences().ToLookup(type => new ModuleName(type.Scope.Name));
        var unlinked = types.Select(same => same.Key).Where(module => module.IsValid).Except(linked);
        return [.. unlinked.Select(module => MissingReference(module, types[module].First().FullName))];
    }

    private Finding MissingReference(ModuleName module, string type) =>
        Rules.MissingVirtualReference.At(
            new Place(project, 1, 1),
            $"{Name} uses {type}, which belongs to {module}. Add <VirtualReference Include=\"{module}\" /> to {Path.GetFileName(project)}."
        );

    private Finding? CheckItem(ProjectItem item) =>
        item.Element switch
        {
            "VirtualContract" => Refuse(item.Locate(), "declare a module", Motherboard),
            "VirtualImplementation" => Refuse(
                item.Locate(),
                $"implement {item.Name}",
                "Write the plugin in C#, where it may call a library in any language, and link it with a VirtualLink."
            ),
            "VirtualFake" => Refuse(
                item.Locate(),
                $"fake {item.Name}",
                "Write the fake as a C# plugin, and reference that project from the tests."
            ),
            "VirtualModule" => Refuse(
                item.Locate(),
                $"generate {item.Name}",
                "Move the item to a C# library, give it Public=\"true\", and reference that library."
            ),
            "VirtualReference" when item.Module.IsEnv => Refuse(
                item.Locate(),
                $"use {item.Name}",
                "Move the item and the schema to a C# library, and read the values through a class of that library."
            ),
            _ => null,
        };

    private Finding Refuse(Place place, string action, string remedy) =>
        Rules.InvalidSetting.At(place, $"Only a C# project can {action}, and {Name} is written in {language.Name}. {remedy}");
}
