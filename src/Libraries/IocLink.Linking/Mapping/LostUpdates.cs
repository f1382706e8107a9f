using System.Xml.Linq;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;

namespace IocLink.Linking.Mapping;

/// <summary>MSBuild drops an <c>Update</c> that matches no item without a word, so these are found in the files' text.</summary>
/// <param name="app">The project that links.</param>
/// <param name="resolver">Its choices.</param>
/// <param name="used">The modules that the app uses.</param>
internal sealed class LostUpdates(App app, PluginResolver resolver, ICollection<ModuleName> used)
{
    public IEnumerable<Finding> Find()
    {
        var updates = app.MapFiles.SelectMany(UpdatesIn).ToList();
        foreach (var update in updates)
        {
            var isMapped = app.Map.Any(link => link.Module == update.Module);
            var finding = isMapped ? CheckTarget(update) ?? CheckOrder(update, updates) : CheckName(update);
            if (finding is not null)
            {
                yield return finding;
            }
        }
    }

    private static IEnumerable<Update> UpdatesIn(string file)
    {
        foreach (var element in ProjectItem.Elements(file, "VirtualLink"))
        {
            var names = (string?)element.Attribute("Update") ?? "";
            if (!IsLiteral(names))
            {
                continue;
            }

            foreach (var name in names.Split(';').Select(name => name.Trim()).Where(name => name.Length > 0))
            {
                yield return new Update(new ModuleName(name), file, element);
            }
        }
    }

    private static bool NamesPlugin(string text) =>
        text.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase) || text.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);

    private static bool IsLiteral(string text) => text.IndexOfAny(['(', '*', '?', '%']) < 0;

    private static Finding? CheckTarget(Update update)
    {
        var attributes = update.Element.Attributes().ToList();
        if (attributes.Exists(attribute => attribute.Name.LocalName.Equals("To", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        if (attributes.Find(attribute => NamesPlugin(attribute.Value)) is not { } misnamed)
        {
            return null;
        }

        return Rules.StrayLink.At(update.Place, $"A link has no {misnamed.Name}, so this Update changes no plugin. Write To instead.");
    }

    private Finding? CheckName(Update update)
    {
        if (app.DeclaredModules.Contains(update.Module))
        {
            return null;
        }

        var problem = $"No link is named '{update.Module}', so this Update has no effect.";
        var known = app.DeclaredModules.Concat(app.Map.Select(link => link.Module)).Select(module => module.Text);
        if (Wording.Nearest(update.Module.Text, known) is not { } nearest)
        {
            // In a shared file, it may be for a link that only other apps have.
            var isForThisApp = update.File == app.Project.File && update.AlwaysApplies;
            return isForThisApp ? Rules.StrayLink.At(update.Place, $"{problem} Correct the name, or remove it.") : null;
        }

        var meant = new ModuleName(nearest);
        if (!used.Contains(meant) || resolver.Resolve(meant) is not PluginChoice.Mapped { Link: var winner })
        {
            return Rules.StrayLink.At(update.Place, $"{problem} Did you mean {meant}?");
        }

        var finding = Rules.StrayLink.At(update.Place, $"{problem} {app.Project.Name} gets {winner.Target}. Did you mean {meant}?");
        var isSurelyMeant = update.File == app.Project.File || !update.Module.IsValid;
        return isSurelyMeant && update.AlwaysApplies && !update.MayName(winner) ? finding.AsError() : finding;
    }

    // A package adds its defaults after the project file has been read.
    private Finding? CheckOrder(Update update, List<Update> all)
    {
        if (!update.AlwaysApplies || !used.Contains(update.Module))
        {
            return null;
        }

        if (resolver.Resolve(update.Module) is not PluginChoice.Mapped { Link: var winner })
        {
            return null;
        }

        var isPackagedDefault = Packing.PackageTargets.IsPackagedDefault(winner);
        if (!isPackagedDefault || all.Exists(other => other.Module == update.Module && other.MayName(winner)))
        {
            return null;
        }

        var problem = $"This Update has no effect, because a package adds the default link of {update.Module} after it.";
        return Rules.StrayLink.At(update.Place, $"{problem} Write Include instead of Update.").AsError();
    }

    private sealed record Update(ModuleName Module, string File, XElement Element)
    {
        public Place Place => ProjectItem.PlaceOf(File, Element);

        public bool AlwaysApplies => ProjectItem.IsUnconditional(Element);

        /// <summary>False only if it plainly names another target than the link has.</summary>
        public bool MayName(Link link)
        {
            var target = ((string?)Element.Attribute("To") ?? (string?)Element.Attribute("Package") ?? "").Replace('\\', '/');
            if (target.Length == 0 || !IsLiteral(Path.GetFileName(target)))
            {
                return true;
            }

            return link.Target.Replace('\\', '/').EndsWith(Path.GetFileName(target), StringComparison.OrdinalIgnoreCase);
        }
    }
}
