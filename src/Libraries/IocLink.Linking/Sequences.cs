using IocLink.Core.Formats;

namespace IocLink.Linking;

public static class Sequences
{
    /// <summary>Files each item under each of its modules.</summary>
    public static ILookup<ModuleName, T> ByModule<T>(this IEnumerable<T> items, Func<T, IEnumerable<ModuleName>> modulesOf)
        where T : class
    {
        // A class and not a tuple, for which .NET has no precompiled LINQ.
        var pairs = items.SelectMany(modulesOf, (item, module) => new { item, module });
        return pairs.ToLookup(pair => pair.module, pair => pair.item);
    }

    public static IEnumerable<string> InOrdinalOrder(this IEnumerable<string> texts) => texts.OrderBy(text => text, StringComparer.Ordinal);

    public static IEnumerable<ModuleName> InOrdinalOrder(this IEnumerable<ModuleName> modules) =>
        modules.OrderBy(module => module.AssemblyName, StringComparer.Ordinal);

    /// <summary>The roots and all that can be reached from them, each once, nearest first.</summary>
    public static List<T> Closure<T>(IEnumerable<T> roots, Func<T, IEnumerable<T>> next)
        where T : class
    {
        var seen = new HashSet<T>();
        var found = new List<T>();
        AddUnseen(roots);
        for (var i = 0; i < found.Count; i++)
        {
            AddUnseen(next(found[i]));
        }

        return found;

        void AddUnseen(IEnumerable<T> items)
        {
            foreach (var item in items)
            {
                if (seen.Add(item))
                {
                    found.Add(item);
                }
            }
        }
    }
}
