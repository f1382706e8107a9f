using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Support;

/// <summary>The frameworks of the installed SDK.</summary>
internal static class Frameworks
{
    public static string Runtime { get; } = Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());

    public static string ReferencePack { get; } = Pack("Microsoft.NETCore.App.Ref");

    public static string AspNetCorePack { get; } = Pack("Microsoft.AspNetCore.App.Ref");

    public static string AspNetCoreRuntime { get; } =
        Path.GetFullPath(Path.Combine(Runtime, "..", "..", "Microsoft.AspNetCore.App", Path.GetFileName(Runtime)));

    public static string[] Paths { get; } =
    [.. Directory.GetFiles(ReferencePack, "*.dll"), Path.Combine(AspNetCorePack, "Microsoft.AspNetCore.Components.dll")];

    public static MetadataReference[] References { get; } = [.. Paths.Select(path => MetadataReference.CreateFromFile(path))];

    public static ISourceGenerator JsonGenerator { get; } = LoadJsonGenerator();

    private static ISourceGenerator LoadJsonGenerator()
    {
        var path = Path.Combine(ReferencePack, "..", "..", "analyzers", "dotnet", "cs", "System.Text.Json.SourceGeneration.dll");
        var type = Assembly.LoadFrom(path).GetType("System.Text.Json.SourceGeneration.JsonSourceGenerator", throwOnError: true);
        return ((IIncrementalGenerator)Activator.CreateInstance(type)).AsSourceGenerator();
    }

    private static string Pack(string name)
    {
        var versions = Directory.GetDirectories(
            Path.GetFullPath(Path.Combine(Runtime, "..", "..", "..", "packs", name)),
            $"{Environment.Version.Major}.*"
        );
        return Directory
            .GetDirectories(
                Path.Combine(versions.FirstOrDefault(path => Path.GetFileName(path) == Path.GetFileName(Runtime)) ?? versions.Max(), "ref")
            )
            .Single();
    }
}
