using IocLink.Core.CodeWriting;
using IocLink.Generated;

namespace IocLink.Env.Schemas;

/// <summary>IocLink.Env.Runtime as source, so that a program needs no IocLink assembly.</summary>
public static class RuntimeSources
{
    private const string Uncovered = "[global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]\n";

    /// <param name="folders">The folders of that project to take.</param>
    public static IEnumerable<SourceFile> In(params string[] folders)
    {
        var assembly = typeof(Dotenv).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames().OrderBy(name => name, StringComparer.Ordinal))
        {
            var folderAndFile = resource.Split('/', '\\');
            if (!folders.Contains(folderAndFile[0]))
            {
                continue;
            }

            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            yield return new SourceFile($"IocLink.{folderAndFile[1]}.g.cs", CodeWriter.Header + MakeInternal(reader.ReadToEnd()));
        }
    }

    // A class takes the attribute once, so a project may get only one part of a partial class.
    private static string MakeInternal(string source) =>
        source
            .Replace("\r", "")
            .Replace("\npublic sealed class", $"\n{Uncovered}internal sealed class")
            .Replace("\npublic static ", $"\n{Uncovered}internal static ")
            .Replace("\npublic ", "\ninternal ");
}
