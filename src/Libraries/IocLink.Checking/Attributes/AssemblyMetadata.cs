using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Attributes;

internal static class AssemblyMetadata
{
    /// <summary>The values of the assembly's <c>[AssemblyMetadata]</c> attributes with that key.</summary>
    public static IEnumerable<string> MetadataValues(this IAssemblySymbol assembly, string key)
    {
        var entries = assembly.Attributes("AssemblyMetadata").Where(attribute => Equals(attribute.FirstArgument(), key));
        return entries.Select(attribute => attribute.ConstructorArguments.Last().Value).OfType<string>();
    }
}
