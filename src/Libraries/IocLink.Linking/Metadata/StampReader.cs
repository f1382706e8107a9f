using IocLink.Core.Formats;
using Mono.Cecil;

namespace IocLink.Linking.Metadata;

public static class StampReader
{
    /// <summary>The assembly's stamp, or <see cref="Stamp.Empty"/> if it has nothing to do with modules.</summary>
    public static Stamp Read(ModuleDefinition module) => Read(module, Stamp.TypeName, Stamp.Parse) ?? Stamp.Empty;

    /// <summary>Null if the assembly does not use the environment.</summary>
    public static EnvStamp? ReadEnv(ModuleDefinition module) => Read(module, EnvStamp.TypeName, EnvStamp.Parse);

    private static T? Read<T>(ModuleDefinition module, string typeName, Func<string, T> parse)
        where T : class
    {
        if (module.GetType(Stamp.TypeNamespace, typeName) is not { } type || LiteralIn(type) is not { } text)
        {
            return null;
        }

        try
        {
            return parse(text);
        }
        catch (InvalidDataException exception)
        {
            throw AssemblyFiles.Unreadable(module.FileName, exception.Message);
        }
    }

    // The text is a method's only literal. A reference assembly has the type without the method.
    private static string? LiteralIn(TypeDefinition type)
    {
        var instructions = type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions);
        return instructions.Select(instruction => instruction.Operand).OfType<string>().FirstOrDefault();
    }
}
