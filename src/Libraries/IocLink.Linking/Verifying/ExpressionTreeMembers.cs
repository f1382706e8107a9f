using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace IocLink.Linking.Verifying;

/// <summary>
/// A plugin may inherit a declared member from a generic class, and calls still find it. An expression tree does not: it asks
/// reflection for the member without the type arguments, which throws. Only the users' compiled code shows such a tree.
/// </summary>
internal static class ExpressionTreeMembers
{
    public static IEnumerable<Finding> Find(IEnumerable<Participant> participants, Func<ModuleName, Place> placeOfLink) =>
        participants.SelectMany(user => FindIn(user, placeOfLink)).Distinct();

    private static IEnumerable<Finding> FindIn(Participant user, Func<ModuleName, Place> placeOfLink)
    {
        var called = user.Metadata.GetMemberReferences().OfType<MethodReference>();
        if (!called.Any(method => GenericBaseThatHas(method) is not null))
        {
            yield break;
        }

        foreach (var type in user.Metadata.GetTypes())
        {
            foreach (var method in MethodsInExpressionTrees(type))
            {
                if (GenericBaseThatHas(method) is { } owner)
                {
                    yield return Rules.UndefinedSymbol.At(placeOfLink(ModuleOf(method)), Describe(user, type, method, owner));
                }
            }
        }
    }

    private static IEnumerable<MethodReference> MethodsInExpressionTrees(TypeDefinition type)
    {
        var instructions = type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions);
        var tokens = instructions.Where(instruction => instruction.OpCode.Code == Code.Ldtoken);
        return tokens.Select(instruction => instruction.Operand).OfType<MethodReference>();
    }

    private static TypeDefinition? GenericBaseThatHas(MethodReference method)
    {
        // For a member of a generic type, the compiler passes the type along.
        if (method.DeclaringType is TypeSpecification || !ModuleOf(method).IsValid || method.DeclaringType.Resolve() is not { } type)
        {
            return null;
        }

        // Cecil does not resolve a method whose signature mentions the base's type parameters.
        var ancestors = type.Ancestors().Select(ancestor => ancestor.Definition);
        var owner = method.Resolve()?.DeclaringType ?? ancestors.FirstOrDefault(ancestor => HasNamesake(ancestor, method));
        return owner is { HasGenericParameters: true } ? owner : null;
    }

    private static bool HasNamesake(TypeDefinition type, MethodReference method) =>
        type.Methods.Any(own => own.Name == method.Name && own.Parameters.Count == method.Parameters.Count);

    private static ModuleName ModuleOf(MethodReference method) => new(method.DeclaringType.Scope.Name);

    private static string Describe(Participant user, TypeDefinition userType, MethodReference method, TypeDefinition owner)
    {
        var member = method.Name.StartsWith("get_", StringComparison.Ordinal) ? method.Name.Substring("get_".Length) : method.Name;
        var declaringType = method.DeclaringType.FullName;
        var baseName = owner.Name.Split('`')[0];
        return $"{Outermost(userType).FullName} in {user.Name} uses {declaringType}.{member} in an expression tree, "
            + $"but the plugin of {ModuleOf(method)} inherits it from the generic class {baseName}, so building the tree throws. "
            + $"Write {member} in {declaringType} itself, or declare that base class in the contract, and {member} there.";
    }

    // Lambdas and async methods are compiled into nested types that nobody wrote.
    private static TypeDefinition Outermost(TypeDefinition type) => type.IsNested ? Outermost(type.DeclaringType) : type;
}
