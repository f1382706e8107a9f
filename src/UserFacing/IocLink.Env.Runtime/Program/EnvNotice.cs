using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace IocLink.Generated;

/// <summary>Says at start-up which variables of the process have no effect, because the build compiled in another value.</summary>
public static class EnvNotice
{
    private const uint HashStart = 2166136261;
    private const uint HashFactor = 16777619;

    /// <summary>FNV-1a. A program keeps no text for the comparison, since a transform may have hidden it.</summary>
    public static uint HashOf(string text) => text.Aggregate(HashStart, (hash, c) => unchecked((hash ^ c) * HashFactor));

    /// <summary>The names that the process sets to something else than the build knew.</summary>
    /// <param name="known">For each spelling of each compiled-in variable, the hashes of the texts that give its value.</param>
    /// <param name="isDev">Whether <c>Env.IsDev</c> is compiled in as true.</param>
    public static string[] FindIgnored(Dictionary<string, uint[]> known, bool isDev)
    {
        var ignored = new List<string>();
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            if (variable.Value is string { Length: > 0 } text && HashesFor((string)variable.Key, known)?.Contains(HashOf(text)) == false)
            {
                ignored.Add((string)variable.Key);
            }
        }

        if (isDev && EnvProgram.ModeOr("development") != "development")
        {
            ignored.Add("Env.IsDev");
        }

        return ignored.ToArray();
    }

    /// <param name="app">The app's assembly.</param>
    /// <param name="finders">For each assembly with compiled-in values, the method that returns the names that it ignores.</param>
    public static void Print(Assembly app, MethodInfo?[] finders)
    {
        if (Assembly.GetEntryAssembly() is { } entry && entry != app)
        {
            return;
        }

        var names = finders.SelectMany(find => find?.Invoke(null, null) as string[] ?? []).Distinct().ToList();
        if (names.Count == 0)
        {
            return;
        }

        names.Sort(StringComparer.Ordinal);
        Console.Error.WriteLine(
            $"These were compiled in, so the other values that this process has for them are ignored: {string.Join(", ", names)}. "
                + "To read them at start-up, mark the schema class [Runtime]."
        );
    }

    // A part that the build did not have, such as one more item, has the entry of its whole with a separator at the end.
    private static uint[]? HashesFor(string name, Dictionary<string, uint[]> known)
    {
        var separator = name.IndexOf("__", StringComparison.Ordinal);
        string[] spellings = separator < 0 ? [name] : [name, name.ToUpperInvariant(), name.Remove(separator).ToUpperInvariant() + "__"];
        return spellings.Where(known.ContainsKey).Select(spelling => known[spelling]).FirstOrDefault();
    }
}
