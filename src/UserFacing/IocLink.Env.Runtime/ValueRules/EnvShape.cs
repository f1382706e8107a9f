using System;
using System.Collections.Generic;

namespace IocLink.Generated;

/// <summary>How a value is put together from parts: the members of a class, or the items of a list or dictionary.</summary>
public sealed class EnvShape
{
    public EnvShape(EnvSchema members) => Members = members;

    /// <param name="item">Stands for each item.</param>
    /// <param name="isList">Whether the keys are positions.</param>
    /// <param name="collect">Makes the collection from the keys and values.</param>
    public EnvShape(EnvVariable item, bool isList, Func<List<KeyValuePair<string, object?>>, object> collect)
    {
        Item = item;
        IsList = isList;
        Collect = collect;
    }

    public EnvSchema? Members { get; }

    public EnvVariable? Item { get; }

    public bool IsList { get; }

    public Func<List<KeyValuePair<string, object?>>, object>? Collect { get; }

    public static List<T> ListOf<T>(List<KeyValuePair<string, object?>> items) => items.ConvertAll(item => (T)item.Value!);

    public static Dictionary<string, T> DictionaryOf<T>(List<KeyValuePair<string, object?>> items)
    {
        var dictionary = new Dictionary<string, T>(StringComparer.OrdinalIgnoreCase);
        foreach (var item in items)
        {
            dictionary[item.Key] = (T)item.Value!;
        }

        return dictionary;
    }
}
