using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Splitting;

/// <summary>Rewrites references for one piece of the skeleton: a type that belongs elsewhere becomes a reference to its home.</summary>
internal sealed class ReferenceImporter(
    ModuleDefinition target,
    IReadOnlyDictionary<TypeDefinition, TypeDefinition> copies,
    Func<TypeDefinition, AssemblyNameReference> homeOf
)
{
    private readonly Dictionary<TypeReference, TypeReference> _imported = [];

    /// <param name="type">A type as the skeleton mentions it.</param>
    /// <param name="context">The copied type or method whose generic parameters are in scope.</param>
    public TypeReference Import(TypeReference type, IGenericParameterProvider? context) =>
        type switch
        {
            GenericParameter parameter => Import(parameter, context),
            GenericInstanceType instance => Import(instance, context),
            ArrayType array => Import(array, context),
            ByReferenceType reference => new ByReferenceType(Import(reference.ElementType, context)),
            PointerType pointer => new PointerType(Import(pointer.ElementType, context)),
            RequiredModifierType modified => new RequiredModifierType(
                InitMarker.Localise(modified.ModifierType, target) ?? Import(modified.ModifierType, context),
                Import(modified.ElementType, context)
            ),
            OptionalModifierType modified => new OptionalModifierType(
                Import(modified.ModifierType, context),
                Import(modified.ElementType, context)
            ),
            FunctionPointerType pointer => Import(pointer, context),
            TypeDefinition definition when copies.TryGetValue(definition, out var copy) => copy,
            _ => ImportNamed(type),
        };

    public MethodReference Import(MethodReference method, IGenericParameterProvider? context)
    {
        var declaringType = Import(method.DeclaringType, context);
        var imported = new MethodReference(method.Name, declaringType, declaringType)
        {
            HasThis = method.HasThis,
            ExplicitThis = method.ExplicitThis,
            CallingConvention = method.CallingConvention,
        };
        foreach (var parameter in method.GenericParameters)
        {
            imported.GenericParameters.Add(new GenericParameter(parameter.Name, imported));
        }

        imported.ReturnType = Import(method.ReturnType, imported);
        foreach (var parameter in method.Parameters)
        {
            imported.Parameters.Add(new ParameterDefinition(Import(parameter.ParameterType, imported)));
        }

        return imported;
    }

    // A signature stores a generic parameter as its position, so a reference's owner only needs enough of them.
    private static GenericParameter Import(GenericParameter parameter, IGenericParameterProvider? context)
    {
        var owner = context!;
        if (parameter.Type == GenericParameterType.Type && context is MethodReference method)
        {
            owner = method.DeclaringType.GetElementType();
        }

        while (owner.GenericParameters.Count <= parameter.Position)
        {
            owner.GenericParameters.Add(new GenericParameter(owner));
        }

        return owner.GenericParameters[parameter.Position];
    }

    private GenericInstanceType Import(GenericInstanceType instance, IGenericParameterProvider? context)
    {
        var imported = new GenericInstanceType(Import(instance.ElementType, context));
        foreach (var argument in instance.GenericArguments)
        {
            imported.GenericArguments.Add(Import(argument, context));
        }

        return imported;
    }

    private ArrayType Import(ArrayType array, IGenericParameterProvider? context)
    {
        var imported = new ArrayType(Import(array.ElementType, context));
        if (!array.IsVector)
        {
            imported.Dimensions.Clear();
            foreach (var dimension in array.Dimensions)
            {
                imported.Dimensions.Add(dimension);
            }
        }

        return imported;
    }

    private FunctionPointerType Import(FunctionPointerType pointer, IGenericParameterProvider? context)
    {
        var imported = new FunctionPointerType
        {
            CallingConvention = pointer.CallingConvention,
            ReturnType = Import(pointer.ReturnType, context),
        };
        foreach (var parameter in pointer.Parameters)
        {
            imported.Parameters.Add(new ParameterDefinition(Import(parameter.ParameterType, context)));
        }

        return imported;
    }

    private TypeReference ImportNamed(TypeReference type)
    {
        if (!_imported.TryGetValue(type, out var imported))
        {
            imported = type is TypeDefinition definition ? ReferenceToHome(definition) : target.ImportReference(type);
            _imported[type] = imported;
        }

        // Cecil learns that a reference is a value type only when it meets it in a signature.
        if (type.IsValueType && !imported.IsValueType)
        {
            imported.IsValueType = true;
        }

        return imported;
    }

    private TypeReference ReferenceToHome(TypeDefinition type)
    {
        var reference = new TypeReference(type.Namespace, type.Name, target, target.Reference(homeOf(type)), type.IsValueType);
        if (type.IsNested)
        {
            reference.DeclaringType = ImportNamed(type.DeclaringType);
        }

        return reference;
    }
}
