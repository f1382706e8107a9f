using IocLink.Linking.Apps;
using Mono.Cecil;

namespace IocLink.Linking.Verifying;

/// <summary>
/// A plugin's compile sees the generated code only of what it references. For any other assembly the checker must look at link,
/// which costs a process, so this tells cheaply whether there may be something to see.
/// </summary>
internal static class GeneratedReaders
{
    private static readonly HashSet<string> GeneratedNamespaces =
    [
        "Microsoft.Extensions.Configuration.Binder.SourceGeneration",
        "Microsoft.AspNetCore.Http.Generated",
        "Microsoft.Extensions.Validation.Generated",
    ];

    public static bool MayBeIn(Participant user) => user.Metadata.GetTypes().Any(IsGeneratorOutput);

    private static bool IsGeneratorOutput(TypeDefinition type) =>
        type.BaseType?.Name == "JsonSerializerContext"
        || GeneratedNamespaces.Contains(type.Namespace)
        || type.Interfaces.Any(entry => entry.InterfaceType.Name == "IValidateOptions`1");
}
