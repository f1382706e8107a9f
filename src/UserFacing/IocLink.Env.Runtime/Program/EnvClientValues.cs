using System;
using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

/// <summary>The values that a server hands to the browser. It uses the same ones itself, as when it prerenders a component.</summary>
public static class EnvClientValues
{
    private const string Key = "IocLink.Env.ClientValues";

    /// <summary>Empty until <see cref="Share"/> has run.</summary>
    public static Dictionary<string, string> Shared => AppDomain.CurrentDomain.GetData(Key) as Dictionary<string, string> ?? [];

    /// <summary>Reads and validates them, makes every assembly agree on them, and returns the script.</summary>
    /// <param name="server">The assembly that wins where two read one variable from different files.</param>
    /// <param name="names">The variables.</param>
    /// <param name="configured">Gives one from the host's configuration, which beats every other source.</param>
    public static string Share(string server, string[] names, Func<string, string?> configured)
    {
        var fromHost = names.Where(name => configured(name) is not null).ToDictionary(name => name, name => configured(name)!);
        lock (AppDomain.CurrentDomain)
        {
            AppDomain.CurrentDomain.SetData(Key, fromHost);
            AppDomain.CurrentDomain.SetData(Key, EnvProgram.ReadClientValues(server));
            EnvProgram.Load(null);
            return EnvScript.Of(Shared);
        }
    }
}
