using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using IocLink.Linking.Reaching;
using Mono.Cecil;

namespace IocLink.Linking.Languages;

/// <summary>The stamp of a project in which the generator that compiles it in cannot run.</summary>
public static class StampInSource
{
    public static string Write(Stamp stamp, Language language, IEnumerable<string> sources)
    {
        var complete = stamp with { Constants = ConstantsNamedIn(sources, stamp, language) };
        return language.StampSource(complete.ToString().Replace("\"", "\"\""));
    }

    // Without the compiler's symbols, a constant counts as read if its name is a word of the code.
    private static List<string> ConstantsNamedIn(IEnumerable<string> sources, Stamp stamp, Language language)
    {
        var constants = stamp.Contracts.SelectMany(ConstantsOf).ToList();
        if (constants.Count == 0)
        {
            return [];
        }

        var words = new HashSet<string>(sources.Where(File.Exists).SelectMany(ContractWords.In), language.Names);
        return [.. constants.Where(field => words.Contains(field.Name)).Select(IdOf).InOrdinalOrder()];
    }

    private static IEnumerable<FieldDefinition> ConstantsOf(PackedContract contract) =>
        AssemblyImage.Read(contract.Unpack()).GetTypes().SelectMany(type => type.Fields).Where(IsConstant);

    private static bool IsConstant(FieldDefinition field) =>
        field.IsLiteral || field.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "DecimalConstantAttribute");

    private static string IdOf(FieldDefinition field) => $"F:{field.DeclaringType.FullName.Replace('/', '.')}.{field.Name}";
}
