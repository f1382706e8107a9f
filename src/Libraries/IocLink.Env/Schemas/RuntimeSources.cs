using IocLink.Core.CodeWriting;
using IocLink.Generated;

namespace IocLink.Env.Schemas;

/// <summary>IocLink.Env.Runtime as source, so that a program needs no IocLink assembly.</summary>
public static class RuntimeSources
{
    /// <param name="folders">The folders of that project to take.</param>
    public static IEnumerable<SourceFile> In(params string[] folders)
    {
        var assembly = typeof(Dotenv).Assembly;
        foreach (
            var name in assembly
                .GetManifestResourceNames()
                .Where(name => folders.Contains(name.Split('/', '\\')[0]))
                .OrderBy(name => name, StringComparer.Ordinal)
        )
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            const string Uncovered = "[global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]\n";
            var text = reader
                .ReadToEnd()
                .Replace("\r", "")
                .Replace("\npublic sealed class", $"\n{Uncovered}internal sealed class")
                .Replace("\npublic static class", $"\n{Uncovered}internal static class")
                .Replace("\npublic ", "\ninternal ");
            yield return new SourceFile($"IocLink.{name.Split('/', '\\')[1]}.g.cs", CodeWriter.Header + text);
        }
    }
}
