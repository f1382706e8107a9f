using System.Text;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Tests.Support;

/// <summary>An assembly's metadata as text, for snapshots. A type of another assembly has that assembly before it.</summary>
internal static class MetadataText
{
    public static string Of(byte[] image)
    {
        using var module = AssemblyImage.Read(image);
        List<string> lines = [$"assembly {module.Assembly.FullName}{AttributesOf(module.Assembly)}"];
        lines.AddRange(module.AssemblyReferences.Select(reference => $"references {reference.Name}"));
        lines.AddRange(module.ExportedTypes.Select(type => $"forwards {type.FullName} to {type.Scope.Name}"));
        foreach (var resource in module.Resources.Cast<EmbeddedResource>())
        {
            lines.Add($"resource {resource.Name}: {Encoding.UTF8.GetString(resource.GetResourceData())}");
        }

        lines.AddRange(module.GetTypes().Where(type => type.Name != "<Module>").SelectMany(LinesOf));
        return string.Join("\n", lines);
    }

    private static IEnumerable<string> LinesOf(TypeDefinition type)
    {
        var parents = type.Interfaces.Select(entry => entry.InterfaceType).Prepend(type.BaseType).OfType<TypeReference>();
        yield return $"\ntype {type.FullName} : {string.Join(", ", parents.Select(NameOf))}{AttributesOf(type)}";
        foreach (var field in type.Fields)
        {
            var value = field.HasConstant ? $" = {field.Constant}" : "";
            yield return $"  field {NameOf(field.FieldType)} {field.Name}{value} ({field.Attributes}){AttributesOf(field)}";
        }

        foreach (var method in type.Methods)
        {
            var parameters = string.Join(
                ", ",
                method.Parameters.Select(parameter => $"{NameOf(parameter.ParameterType)} {parameter.Name}")
            );
            var body = method.HasBody ? string.Join(" ", method.Body.Instructions.Select(instruction => instruction.OpCode)) : "none";
            yield return $"  method {NameOf(method.ReturnType)} {method.Name}({parameters}) body: {body}{AttributesOf(method)}";
        }
    }

    private static string NameOf(TypeReference type) =>
        type.Scope is AssemblyNameReference { Name: not "System.Runtime" } home ? $"[{home.Name}]{type.FullName}" : type.FullName;

    private static string AttributesOf(ICustomAttributeProvider owner) =>
        string.Concat(owner.CustomAttributes.Select(attribute => $" [{attribute.AttributeType.Name}]"));
}
