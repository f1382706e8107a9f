using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using Mono.Cecil;

namespace IocLink.Linking.Verifying;

/// <summary>
/// Finds a type that derives from itself or holds itself, by way of another plugin. Each plugin's compiler saw only the
/// other's contract, which lacks the step that closes the loop.
/// </summary>
internal sealed class TypeLoops
{
    private readonly HashSet<ModuleDefinition> _assemblies;
    private readonly HashSet<TypeDefinition> _finished = [];
    private readonly List<Step> _path = [];

    private TypeLoops(IEnumerable<Participant> participants) => _assemblies = [.. participants.Select(participant => participant.Metadata)];

    public static IEnumerable<Finding> Find(
        IEnumerable<Participant> participants,
        Dictionary<ModuleName, Participant> plugins,
        Func<ModuleName, Place> placeOfLink
    )
    {
        var search = new TypeLoops(participants);
        foreach (var module in plugins.Keys)
        {
            foreach (var type in plugins[module].Metadata.GetTypes().Where(type => type.IsPublic || type.IsNestedPublic))
            {
                if (search.FindLoopFrom(type) is { } loop)
                {
                    yield return Rules.TypeLoop.At(placeOfLink(module), Describe(loop));
                }
            }
        }
    }

    private static string Describe(List<Step> loop)
    {
        var steps = loop.Select(step => $"{step.From.FullName} in {step.From.Module.Assembly.Name.Name} {step.Verb} {step.To.FullName}");
        return $"These types form a loop, so none of them can be loaded: {Wording.List(steps)}. Remove one of these steps.";
    }

    /// <summary>The structs whose fields lie inside a value of this type.</summary>
    private static IEnumerable<TypeDefinition> StructsIn(TypeReference type)
    {
        if (!type.IsValueType || type.IsPrimitive || type.Resolve() is not { } definition)
        {
            return [];
        }

        if (type is not GenericInstanceType instance)
        {
            return [definition];
        }

        var parameters = definition.Fields.Where(field => !field.IsStatic).Select(field => field.FieldType).OfType<GenericParameter>();
        return [definition, .. parameters.SelectMany(parameter => StructsIn(instance.GenericArguments[parameter.Position]))];
    }

    private static IEnumerable<Step> StepsFrom(TypeDefinition type)
    {
        var parents = type.Interfaces.Select(entry => entry.InterfaceType).Prepend(type.BaseType);
        foreach (var parent in parents.Select(parent => parent?.Resolve()).OfType<TypeDefinition>())
        {
            yield return new Step(type, "derives from", parent);
        }

        if (!type.IsValueType)
        {
            yield break;
        }

        foreach (var held in type.Fields.Where(field => !field.IsStatic).SelectMany(field => StructsIn(field.FieldType)))
        {
            yield return new Step(type, "has a field of", held);
        }
    }

    private List<Step>? FindLoopFrom(TypeDefinition type)
    {
        var start = _path.FindIndex(step => step.From == type);
        if (start >= 0)
        {
            return [.. _path.Skip(start)];
        }

        if (!_assemblies.Contains(type.Module) || _finished.Contains(type))
        {
            return null;
        }

        List<Step>? loop = null;
        foreach (var step in StepsFrom(type))
        {
            _path.Add(step);
            loop ??= FindLoopFrom(step.To);
            _path.RemoveAt(_path.Count - 1);
        }

        _finished.Add(type);
        return loop;
    }

    private sealed record Step(TypeDefinition From, string Verb, TypeDefinition To);
}
