using System.Text.RegularExpressions;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Frameworks;

/// <summary>A module, as a project's views meet it.</summary>
/// <param name="Module">Its name.</param>
/// <param name="ContractPath">Its contract.</param>
/// <param name="Motherboard">The assembly that declares it.</param>
/// <param name="Home">The assembly in which the compiler finds its types. Null if the project does not reference the module.</param>
/// <param name="Plugins">The assemblies that the map names for it, and that the compiler does not see.</param>
public sealed record TagModule(ModuleName Module, string ContractPath, string Motherboard, string? Home, IReadOnlyList<string> Plugins)
{
    private static readonly Regex WordStart = new("(?<!^)((?<=[a-zA-Z0-9])[A-Z][a-z]|(?<=[a-z])[A-Z])");

    /// <summary>Finds the elements that its tag helpers and view components act on.</summary>
    internal IReadOnlyList<Regex> Tags => field ??= ReadTags();

    private static IEnumerable<string> PatternsOf(TypeDefinition type)
    {
        var family = Sequences.Closure([type], child => child.BaseType is TypeDefinition parent ? [parent] : Array.Empty<TypeDefinition>());
        var parents = family
            .Select(member => member.BaseType)
            .Concat(family.SelectMany(member => member.Interfaces, (_, i) => i.InterfaceType));
        var parentNames = parents.OfType<TypeReference>().Select(parent => parent.Name).ToList();
        if (parentNames.Append(type.Name).Any(name => Ends(name, "ViewComponent")) || type.HasAttribute("ViewComponentAttribute"))
        {
            return [type.HasAttribute("ViewComponentAttribute") ? "vc:" : Element("vc:" + TagOf(type, "ViewComponent"))];
        }

        var targets = type.CustomAttributes.Where(attribute => attribute.Is("HtmlTargetElementAttribute")).ToList();
        if (targets.Count > 0)
        {
            return targets.Select(PatternOf);
        }

        return parentNames.Append(type.Name).Any(name => Ends(name, "TagHelper")) ? [Element(TagOf(type, "TagHelper"))] : [];
    }

    private static string PatternOf(CustomAttribute target)
    {
        var attributes = target.Properties.FirstOrDefault(property => property.Name == "Attributes").Argument.Value as string;
        if (Regex.Match(attributes ?? "", @"[\w-]+") is { Success: true } attribute)
        {
            return @"\s" + attribute.Value;
        }

        return target.ConstructorArguments.FirstOrDefault().Value is string tag and not "*" ? Element(tag) : "<";
    }

    // A view may give its tags a prefix.
    private static string Element(string tag) => $@"<[\w:-]*{Regex.Escape(tag)}[\s/>]";

    private static bool Ends(string name, string suffix) => name.EndsWith(suffix, StringComparison.OrdinalIgnoreCase);

    private static string TagOf(TypeDefinition type, string suffix)
    {
        var name = Ends(type.Name, suffix) ? type.Name.Substring(0, type.Name.Length - suffix.Length) : type.Name;
        return WordStart.Replace(name, "-$1");
    }

    private List<Regex> ReadTags()
    {
        using var files = new AssemblyFiles([]);
        var types = files.TryOpen(ContractPath)?.MainModule.Types.Where(type => type is { IsPublic: true, IsAbstract: false }) ?? [];
        return [.. types.SelectMany(PatternsOf).Select(pattern => new Regex(pattern, RegexOptions.IgnoreCase))];
    }
}
