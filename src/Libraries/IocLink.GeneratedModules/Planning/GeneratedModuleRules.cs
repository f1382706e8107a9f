using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>What can be wrong with a project's <c>VirtualModule</c> items before anything runs.</summary>
public static class GeneratedModuleRules
{
    /// <param name="items">Those that apply in the present mode.</param>
    /// <param name="kinds">The kinds that the project and its packages add.</param>
    /// <param name="declared">The modules of the project's abstract files.</param>
    public static IEnumerable<Finding> Check(
        IReadOnlyList<GeneratedModuleItem> items,
        IReadOnlyList<LoaderKind> kinds,
        IReadOnlyList<ModuleName> declared
    )
    {
        foreach (var kind in kinds)
        {
            if (
                (
                    new ModuleName("@" + kind.Name).IsValid
                        ? kind.IsPackaged
                            ? null
                            : ProblemWithLoader(kind.Loader)
                        : "has a name that is not just letters, digits, _ and -. Rename it."
                ) is
                { } problem
            )
            {
                yield return Rules.MalformedModule.At(kind.Place, $"The kind '{kind.Name}' {problem}");
            }
        }

        foreach (var item in items)
        {
            if (!item.Module.IsValid)
            {
                yield return Rules.InvalidModuleName.At(item.Place, $"'{item.Module}' is not a module name. {ModuleName.Rule}");
            }
            else if (declared.Contains(item.Module))
            {
                yield return Rules.DeclaredTwice.At(
                    item.Place,
                    $"{item.Module} is declared twice: here, and by an abstract file. Rename one of them."
                );
            }
            else if (
                items.First(other =>
                    GenerationRequest.ClassNameOf(other.Module) == GenerationRequest.ClassNameOf(item.Module) || other.Module == item.Module
                )
                    is var first
                && !ReferenceEquals(first, item)
            )
            {
                yield return Rules.DeclaredTwice.At(
                    item.Place,
                    $"{item.Module} and {first.Module} at {first.Place} both make the class {GenerationRequest.ClassNameOf(first.Module)}. Rename one, or give them different Modes."
                );
            }

            foreach (var problem in ProblemsOf(item, kinds))
            {
                yield return Rules.MalformedModule.At(item.Place, $"{item.Module} {problem}");
            }
        }
    }

    private static string? ProblemWithLoader(string path) =>
        !File.Exists(path) ? $"has the loader '{path}', which does not exist. Correct the path; it is relative to the project."
        : !path.EndsWith(UserCode.LoaderSuffix, StringComparison.OrdinalIgnoreCase)
            ? $"has the loader {Path.GetFileName(path)}. End its name in {UserCode.LoaderSuffix}, which keeps it out of the project's output."
        : null;

    private static IEnumerable<string> ProblemsOf(GeneratedModuleItem item, IReadOnlyList<LoaderKind> kinds)
    {
        string[] known = [.. BuiltInKinds.QueryKeys.Keys, .. kinds.Select(kind => kind.Name)];
        if (item.Kind.Length > 0 == item.Loader.Length > 0)
        {
            yield return $"has {(item.Kind.Length > 0 ? "both Kind and Loader" : "neither Kind nor Loader")}. Give it Loader=\"name{UserCode.LoaderSuffix}\", or one of the kinds {Wording.List(known)}.";
        }
        else if (item.Loader.Length > 0 && ProblemWithLoader(item.Loader) is { } problem)
        {
            yield return problem;
        }
        else if (
            item.Kind.Length > 0
            && known.Count(kind => kind.Equals(item.Kind, StringComparison.OrdinalIgnoreCase)) is var count and not 1
        )
        {
            var remedy = Wording.Nearest(item.Kind, known) is { } nearest
                ? $"Did you mean '{nearest}'?"
                : "Reference the package that provides it.";
            yield return count == 0
                ? $"has the unknown kind '{item.Kind}'. {remedy} The kinds are {Wording.List(known)}."
                : $"has the kind '{item.Kind}', which is defined {count} times. Remove all but one of the packages or VirtualModuleKind items that define it.";
        }
        else if (BuiltInKinds.QueryKeys.TryGetValue(item.Kind, out var keys))
        {
            if (item.Patterns.Trim().Length == 0)
            {
                yield return "has no Files. Say which files it is made of, as in Files=\"folder/**/*\".";
            }

            foreach (var key in QueryString.Parse(item.Query).Keys.Except(keys, StringComparer.OrdinalIgnoreCase))
            {
                yield return $"has '{key}' in its Query, but the kind '{item.Kind}' takes {(keys.Length == 0 ? "no query" : "only " + Wording.List(keys))}. Remove it.";
            }
        }

        if (item.Public.Length > 0 && !bool.TryParse(item.Public, out _))
        {
            yield return $"has Public=\"{item.Public}\". Write true or false.";
        }

        if (item.Timeout.Length > 0 && !(int.TryParse(item.Timeout, out var seconds) && seconds > 0))
        {
            yield return $"has Timeout=\"{item.Timeout}\". Write a whole number of seconds.";
        }

        if (GenerationRequest.ClassNameOf(item.Module) is "Env" or "System" or "Microsoft" or "IocLink")
        {
            yield return $"would make a class {GenerationRequest.ClassNameOf(item.Module)}, but that name is taken. Rename the module.";
        }
    }
}
