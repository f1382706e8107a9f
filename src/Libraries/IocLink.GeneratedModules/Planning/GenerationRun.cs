using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>The circumstances of one build.</summary>
public sealed record GenerationRun(Func<string, string?> Process, DateTime Now, bool Refreshes = false)
{
    /// <summary>True for an editor, which runs a loader only if it has no result yet.</summary>
    public bool KeepsLastResult { get; init; }

    /// <param name="setting"><c>true</c>, or the generated modules to make whatever is cached.</param>
    /// <param name="module">The one in question.</param>
    public static bool IsRefreshAskedFor(string setting, ModuleName module) =>
        GeneratedModuleItem
            .SplitList(setting)
            .Any(name => name.Equals("true", StringComparison.OrdinalIgnoreCase) || new ModuleName(name) == module);
}
