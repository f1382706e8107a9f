using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Verifying;

/// <summary>Finds what an assembly needs of a motherboard's own API, where it was compiled against another build of that one.</summary>
/// <param name="user">A plugin, or another assembly that has to do with modules.</param>
/// <param name="provider">The build of the motherboard that the app has.</param>
internal sealed class ChangedApi(ModuleDefinition user, ModuleDefinition provider)
{
    private string ProviderName => provider.Assembly.Name.Name;

    private bool SeesInternals => provider.Assembly.CustomAttributes.Any(GrantsInternalsToUser);

    /// <summary>Each completes a sentence that starts with the user's name.</summary>
    public IEnumerable<string> Problems()
    {
        var types = user.GetTypeReferences().Where(IsProviders).Select(CheckType);
        var members = user.GetMemberReferences().Where(member => IsProviders(member.DeclaringType)).Select(CheckMember);
        var heirs = user.GetTypes().SelectMany(CheckHeir);
        var arguments = GenericUses.In(user).Where(use => use.Parameter.Module == provider).Select(CheckArgument);
        return types.Concat(members).Concat(heirs).Concat(arguments).OfType<string>().Distinct();
    }

    private static string NameOf(MemberReference member)
    {
        var name = $"{member.DeclaringType.GetElementType().FullName}.{member.Name}";
        if (member is not MethodReference method)
        {
            return name;
        }

        return $"{name}({string.Join(", ", method.Parameters.Select(parameter => parameter.ParameterType.Name))})";
    }

    private static bool HasShapeOf(MethodDefinition candidate, MethodReference wanted)
    {
        if (candidate.Name != wanted.Name || candidate.Parameters.Count != wanted.Parameters.Count)
        {
            return false;
        }

        // Type parameters have other names on each side, and an heir fills them in.
        return candidate.Parameters.All(own => MayBeSame(own.ParameterType, wanted.Parameters[own.Index].ParameterType))
            && MayBeSame(candidate.ReturnType, wanted.ReturnType);
    }

    private static bool MayBeSame(TypeReference left, TypeReference right) =>
        left.ContainsGenericParameter || right.ContainsGenericParameter || left.FullName == right.FullName;

    private static bool Overrides(MethodDefinition candidate, MethodDefinition wanted)
    {
        if (candidate.IsAbstract)
        {
            return false;
        }

        var isExplicit = candidate.Overrides.Any(overridden =>
            overridden.Name == wanted.Name && overridden.Parameters.Count == wanted.Parameters.Count
        );
        return isExplicit || (candidate.IsVirtual && HasShapeOf(candidate, wanted));
    }

    // Cecil does not fill in a generic base class's parameters, as the runtime does.
    private static bool MayBeInGenericBase(TypeDefinition owner, MemberReference member)
    {
        var generic = owner.Ancestors().Where(ancestor => ancestor.Definition.HasGenericParameters).Select(ancestor => ancestor.Definition);
        return member is MethodReference method
            && generic.Any(ancestor => ancestor.Methods.Any(candidate => HasShapeOf(candidate, method)));
    }

    private static bool Binds(MethodDefinition found, MethodReference wanted, TypeDefinition owner)
    {
        var isInheritedConstructor = found.IsConstructor && found.DeclaringType != owner;
        return found.HasThis == wanted.HasThis && !isInheritedConstructor;
    }

    private bool GrantsInternalsToUser(CustomAttribute attribute) =>
        attribute.Is("InternalsVisibleToAttribute")
        && attribute.ConstructorArguments[0].Value is string friend
        && friend.Split(',')[0].Trim().Equals(user.Assembly.Name.Name, StringComparison.OrdinalIgnoreCase);

    private bool IsProviders(TypeReference type) => !type.IsArray && type.Scope?.Name == ProviderName;

    private string? CheckType(TypeReference reference)
    {
        if (provider.ExportedTypes.Any(forwarder => forwarder.FullName == reference.FullName))
        {
            return null;
        }

        if (provider.GetType(reference.FullName) is not { } type)
        {
            return $"needs the type {reference.FullName}, which {ProviderName} does not have.";
        }

        var isInternal = type.IsNotPublic || type.IsNestedAssembly || type.IsNestedFamilyAndAssembly;
        var isHidden = type.IsNestedPrivate || (isInternal && !SeesInternals);
        return isHidden ? $"needs the type {reference.FullName}, which {ProviderName} no longer makes public." : null;
    }

    private string? CheckMember(MemberReference member)
    {
        // A missing type is reported once, and not for each of its members.
        if (member.DeclaringType.Resolve() is not { } owner)
        {
            return null;
        }

        var hidden = $"uses {NameOf(member)}, which {ProviderName} no longer makes public.";
        switch (member.Resolve())
        {
            case MethodDefinition method when Binds(method, (MethodReference)member, owner):
                return IsHidden(method.IsPrivate, method.IsAssembly || method.IsFamilyAndAssembly) ? hidden : null;
            case FieldDefinition { IsLiteral: false } field:
                return IsHidden(field.IsPrivate, field.IsAssembly || field.IsFamilyAndAssembly) ? hidden : null;
            case null when MayBeInGenericBase(owner, member):
                return null;
            default:
                return $"uses {NameOf(member)}, which {ProviderName} does not have with that signature.";
        }
    }

    private string? CheckArgument(GenericUse use)
    {
        var (parameter, argument) = use;
        if (parameter.BrokenBy(argument) is not { } constraint)
        {
            return null;
        }

        var owner = ((MemberReference)parameter.Owner).Name;
        return $"gives {argument.FullName} to {owner}, where {ProviderName} now requires '{parameter.Name} : {constraint}'.";
    }

    private bool IsHidden(bool isPrivate, bool isInternal) => isPrivate || (isInternal && !SeesInternals);

    private IEnumerable<string> CheckHeir(TypeDefinition heir)
    {
        if (heir.BaseType is { } reference && IsProviders(reference) && reference.Resolve() is { IsSealed: true })
        {
            yield return $"derives {heir.FullName} from {reference.GetElementType().FullName}, which {ProviderName} has sealed.";
        }

        if (heir.IsAbstract)
        {
            yield break;
        }

        var parents = Sequences.Closure([heir], type => type.Parents());
        var methods = parents.SelectMany(type => type.Methods).ToList();
        foreach (var wanted in methods.Where(method => method.IsAbstract && method.Module == provider))
        {
            if (!methods.Exists(candidate => Overrides(candidate, wanted)))
            {
                yield return $"has the type {heir.FullName}, which lacks {NameOf(wanted)}, as {ProviderName} now requires.";
            }
        }
    }
}
