using IocLink.Formats;
using Mono.Cecil;

namespace IocLink.Linking.Metadata;

public static class StampReader
{
    /// <summary>The assembly's stamp, or <see cref="Stamp.Empty"/> if it has nothing to do with modules.</summary>
    public static Stamp Read(ModuleDefinition module)
    {
        if (module.GetType(Stamp.TypeNamespace, Stamp.TypeName) is not { } holder)
        {
            return Stamp.Empty;
        }

        // The text is a method's only literal. A reference assembly has the type without the method.
        var text = holder.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand).OfType<string>().FirstOrDefault();
        try
        {
            return text is null ? Stamp.Empty : Stamp.Parse(text);
        }
        catch (InvalidDataException exception)
        {
            throw AssemblyFiles.Unreadable(module.FileName, exception.Message);
        }
    }
}
