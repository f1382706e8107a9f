namespace IocLink.Core.Formats;

/// <summary>A name such as <c>@plugin1</c>. It keeps its spelling, and compares without regard to case.</summary>
/// <remarks>A class, because .NET has no precompiled generics for a struct of ours, and each build would wait for the JIT.</remarks>
public sealed record ModuleName(string Text)
{
    public const string Rule =
        "A module's name is @ followed by letters, digits, _ and -; @env/server and @env/client can only be referenced.";

    public const string AbstractSuffix = ".abstract.cs";

    public static ModuleName ServerEnv { get; } = new("@env/server");

    public static ModuleName ClientEnv { get; } = new("@env/client");

    /// <summary>Whether it is one of the environment's modules, which are generated and never linked.</summary>
    public bool IsEnv => this == ServerEnv || this == ClientEnv;

    public bool IsValid => Text.Length > 1 && Text[0] == '@' && Text.Skip(1).All(IsNameCharacter);

    /// <summary>Lower case, so that respelling a module never breaks an assembly built earlier.</summary>
    public string AssemblyName => Text.ToLowerInvariant();

    public static bool IsModuleAssembly(string assemblyName) => new ModuleName(assemblyName).IsValid;

    public static ModuleName[] ParseList(string spaceSeparated) =>
        [.. spaceSeparated.Split([' '], StringSplitOptions.RemoveEmptyEntries).Select(name => new ModuleName(name))];

    /// <summary>The module that <c>NAME.abstract.cs</c> or <c>NAME.Part.abstract.cs</c> declares.</summary>
    public static ModuleName? OfAbstractFile(string path)
    {
        if (!path.EndsWith(AbstractSuffix, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var file = path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);
        return new ModuleName("@" + file.Substring(0, file.IndexOf('.')));
    }

    public bool Equals(ModuleName? other) => string.Equals(Text, other?.Text, StringComparison.OrdinalIgnoreCase);

    public override int GetHashCode() => StringComparer.OrdinalIgnoreCase.GetHashCode(Text);

    public override string ToString() => Text;

    private static bool IsNameCharacter(char c) => char.IsLetterOrDigit(c) || c is '_' or '-';
}
