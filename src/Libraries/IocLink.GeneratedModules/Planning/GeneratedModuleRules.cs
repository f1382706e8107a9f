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
            if (ProblemWithKindDefinition(kind) is { } problem)
            {
                yield return Rules.MalformedModule.At(kind.Place, $"The kind '{kind.Name}' {problem}");
            }
        }

        foreach (var item in items)
        {
            if (CheckName(item, items, declared) is { } finding)
            {
                yield return finding;
            }

            foreach (var problem in ProblemsWithMaker(item, kinds).Concat(ProblemsWithSettings(item)))
            {
                yield return Rules.MalformedModule.At(item.Place, $"{item.Module} {problem}");
            }
        }
    }

    private static Finding? CheckName(
        GeneratedModuleItem item,
        IReadOnlyList<GeneratedModuleItem> items,
        IReadOnlyList<ModuleName> declared
    )
    {
        if (!item.Module.IsValid)
        {
            return Rules.InvalidModuleName.At(item.Place, $"'{item.Module}' is not a module name. {ModuleName.Rule}");
        }

        if (declared.Contains(item.Module))
        {
            var message = $"{item.Module} is declared twice: here, and by an abstract file. Rename one of them.";
            return Rules.DeclaredTwice.At(item.Place, message);
        }

        var first = items.First(other => ClassNameOf(other) == ClassNameOf(item) || other.Module == item.Module);
        if (!ReferenceEquals(first, item))
        {
            var cause = $"{item.Module} and {first.Module} at {first.Place} both make the class {ClassNameOf(first)}.";
            return Rules.DeclaredTwice.At(item.Place, $"{cause} Rename one, or give them different Modes.");
        }

        return null;
    }

    private static string? ProblemWithKindDefinition(LoaderKind kind)
    {
        if (!new ModuleName("@" + kind.Name).IsValid)
        {
            return "has a name that is not just letters, digits, _ and -. Rename it.";
        }

        return kind.IsPackaged ? null : ProblemWithLoader(kind.Loader);
    }

    private static string? ProblemWithLoader(string path)
    {
        if (!File.Exists(path))
        {
            return $"has the loader '{path}', which does not exist. Correct the path; it is relative to the project.";
        }

        if (!path.EndsWith(UserCode.LoaderSuffix, StringComparison.OrdinalIgnoreCase))
        {
            var remedy = $"End its name in {UserCode.LoaderSuffix}, which keeps it out of the project's output.";
            return $"has the loader {Path.GetFileName(path)}. {remedy}";
        }

        return null;
    }

    /// <summary>What is wrong with the <c>Kind</c> or <c>Loader</c> that is to make the source.</summary>
    private static IEnumerable<string> ProblemsWithMaker(GeneratedModuleItem item, IReadOnlyList<LoaderKind> kinds)
    {
        string[] knownKinds = [.. BuiltInKinds.QueryKeys.Keys, .. kinds.Select(kind => kind.Name)];
        var hasKind = item.Kind.Length > 0;
        var hasLoader = item.Loader.Length > 0;
        if (hasKind == hasLoader)
        {
            var cause = hasKind ? "has both Kind and Loader." : "has neither Kind nor Loader.";
            return [$"{cause} Give it Loader=\"name{UserCode.LoaderSuffix}\", or one of the kinds {Wording.List(knownKinds)}."];
        }

        var problem = hasLoader ? ProblemWithLoader(item.Loader) : ProblemWithKind(item.Kind, knownKinds);
        if (problem is not null)
        {
            return [problem];
        }

        if (BuiltInKinds.QueryKeys.TryGetValue(item.Kind, out var queryKeys))
        {
            return ProblemsWithBuiltInKind(item, queryKeys);
        }

        return [];
    }

    private static string? ProblemWithKind(string kind, string[] knownKinds)
    {
        var definitions = knownKinds.Count(known => known.Equals(kind, StringComparison.OrdinalIgnoreCase));
        if (definitions == 0)
        {
            var nearest = Wording.Nearest(kind, knownKinds);
            var remedy = nearest is null ? "Reference the package that provides it." : $"Did you mean '{nearest}'?";
            return $"has the unknown kind '{kind}'. {remedy} The kinds are {Wording.List(knownKinds)}.";
        }

        if (definitions > 1)
        {
            const string Remedy = "Remove all but one of the packages or VirtualModuleKind items that define it.";
            return $"has the kind '{kind}', which is defined {definitions} times. {Remedy}";
        }

        return null;
    }

    private static IEnumerable<string> ProblemsWithBuiltInKind(GeneratedModuleItem item, string[] queryKeys)
    {
        if (!item.HasPatterns)
        {
            yield return "has no Files. Say which files it is made of, as in Files=\"folder/**/*\".";
        }

        foreach (var key in QueryString.Parse(item.Query).Keys.Except(queryKeys, StringComparer.OrdinalIgnoreCase))
        {
            yield return queryKeys.Length == 0
                ? $"has '{key}' in its Query, but the kind '{item.Kind}' takes no query. Remove it."
                : $"has '{key}' in its Query, but the kind '{item.Kind}' takes only {Wording.List(queryKeys)}. Remove it.";
        }
    }

    private static IEnumerable<string> ProblemsWithSettings(GeneratedModuleItem item)
    {
        if (item.Public.Length > 0 && !bool.TryParse(item.Public, out _))
        {
            yield return $"has Public=\"{item.Public}\". Write true or false.";
        }

        if (item.Timeout.Length > 0 && !IsPositiveNumber(item.Timeout))
        {
            yield return $"has Timeout=\"{item.Timeout}\". Write a whole number of seconds.";
        }

        if (ClassNameOf(item) is "Env" or "System" or "Microsoft" or "IocLink")
        {
            yield return $"would make a class {ClassNameOf(item)}, but that name is taken. Rename the module.";
        }
    }

    private static bool IsPositiveNumber(string text) => int.TryParse(text, out var number) && number > 0;

    private static string ClassNameOf(GeneratedModuleItem item) => GenerationRequest.ClassNameOf(item.Module);
}
