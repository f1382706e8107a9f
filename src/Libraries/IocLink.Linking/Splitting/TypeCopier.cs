using Mono.Cecil;
using Mono.Cecil.Cil;

namespace IocLink.Linking.Splitting;

/// <summary>Copies declarations from the skeleton into a new reference assembly.</summary>
internal sealed class TypeCopier
{
    private readonly Dictionary<TypeDefinition, TypeDefinition> _copies = [];
    private readonly ModuleDefinition _target;
    private readonly ReferenceImporter _importer;
    private readonly bool _keepInternals;

    public TypeCopier(ModuleDefinition target, Func<TypeDefinition, AssemblyNameReference> homeOf, bool keepInternals)
    {
        _target = target;
        _importer = new ReferenceImporter(target, _copies, homeOf);
        _keepInternals = keepInternals;
    }

    public void CopyTypes(IReadOnlyList<TypeDefinition> types)
    {
        // Every type must exist before any signature mentions it.
        foreach (var type in types)
        {
            _target.Types.Add(Declare(type));
        }

        foreach (var type in types)
        {
            Fill(type);
        }
    }

    public void CopyAttributes(IEnumerable<CustomAttribute> attributes, ICustomAttributeProvider owner)
    {
        foreach (var attribute in attributes)
        {
            var copy = new CustomAttribute(_importer.Import(attribute.Constructor, context: null));
            foreach (var argument in attribute.ConstructorArguments)
            {
                copy.ConstructorArguments.Add(Copy(argument));
            }

            foreach (var field in attribute.Fields)
            {
                copy.Fields.Add(new CustomAttributeNamedArgument(field.Name, Copy(field.Argument)));
            }

            foreach (var property in attribute.Properties)
            {
                copy.Properties.Add(new CustomAttributeNamedArgument(property.Name, Copy(property.Argument)));
            }

            owner.CustomAttributes.Add(copy);
        }
    }

    private CustomAttributeArgument Copy(CustomAttributeArgument argument) =>
        new(_importer.Import(argument.Type, context: null), CopyValue(argument.Value));

    private object? CopyValue(object? value) =>
        value switch
        {
            TypeReference type => _importer.Import(type, context: null),
            CustomAttributeArgument boxed => Copy(boxed),
            CustomAttributeArgument[] items => items.Select(Copy).ToArray(),
            _ => value,
        };

    private TypeDefinition Declare(TypeDefinition type)
    {
        var copy = new TypeDefinition(type.Namespace, type.Name, type.Attributes);
        _copies[type] = copy;
        DeclareGenericParameters(type, copy);
        foreach (var nested in type.NestedTypes)
        {
            copy.NestedTypes.Add(Declare(nested));
        }

        return copy;
    }

    private void Fill(TypeDefinition type)
    {
        var copy = _copies[type];
        copy.BaseType = type.BaseType is null ? null : _importer.Import(type.BaseType, copy);
        if (type.HasLayoutInfo)
        {
            copy.PackingSize = type.PackingSize;
            copy.ClassSize = type.ClassSize;
        }

        FillGenericParameters(type, copy);
        CopyAttributes(type.CustomAttributes, copy);
        foreach (var implemented in type.Interfaces)
        {
            var entry = new InterfaceImplementation(_importer.Import(implemented.InterfaceType, copy));
            CopyAttributes(implemented.CustomAttributes, entry);
            copy.Interfaces.Add(entry);
        }

        CopyMembers(type, copy);
        foreach (var nested in type.NestedTypes)
        {
            Fill(nested);
        }
    }

    private void CopyMembers(TypeDefinition type, TypeDefinition copy)
    {
        foreach (var field in type.Fields.Where(IsKept))
        {
            copy.Fields.Add(Copy(field, copy));
        }

        var methods = new Dictionary<MethodDefinition, MethodDefinition>();
        foreach (var method in type.Methods.Where(IsKept))
        {
            methods[method] = Copy(method, copy);
        }

        CopyPropertiesAndEvents(type, copy, CopyOf);

        MethodDefinition? CopyOf(MethodDefinition? accessor) =>
            accessor is not null && methods.TryGetValue(accessor, out var found) ? found : null;
    }

    // A struct's private fields decide whether it is unmanaged, so they are part of its contract.
    private bool IsKept(FieldDefinition field)
    {
        var isInternal = field.IsAssembly || field.IsFamilyAndAssembly;
        return _keepInternals || field.DeclaringType.IsValueType || !isInternal;
    }

    private bool IsKept(MethodDefinition method)
    {
        var isInternal = method.IsAssembly || method.IsFamilyAndAssembly;
        return _keepInternals || method.IsVirtual || !isInternal;
    }

    private FieldDefinition Copy(FieldDefinition field, TypeDefinition owner)
    {
        var copy = new FieldDefinition(
            field.Name,
            field.Attributes & ~FieldAttributes.HasFieldRVA,
            _importer.Import(field.FieldType, owner)
        );
        if (field.HasLayoutInfo)
        {
            copy.Offset = field.Offset;
        }

        CopyDetails(field, copy);
        return copy;
    }

    private MethodDefinition Copy(MethodDefinition method, TypeDefinition owner)
    {
        var copy = new MethodDefinition(method.Name, method.Attributes & ~MethodAttributes.PInvokeImpl, owner)
        {
            ImplAttributes = method.ImplAttributes,
            CallingConvention = method.CallingConvention,
        };
        owner.Methods.Add(copy);
        DeclareGenericParameters(method, copy);
        FillGenericParameters(method, copy);
        CopyAttributes(method.CustomAttributes, copy);
        copy.ReturnType = _importer.Import(method.ReturnType, copy);
        CopyDetails(method.MethodReturnType, copy.MethodReturnType);
        foreach (var parameter in method.Parameters)
        {
            var parameterCopy = new ParameterDefinition(
                parameter.Name,
                parameter.Attributes,
                _importer.Import(parameter.ParameterType, copy)
            );
            CopyDetails(parameter, parameterCopy);
            copy.Parameters.Add(parameterCopy);
        }

        foreach (var overridden in method.Overrides)
        {
            copy.Overrides.Add(_importer.Import(overridden, copy));
        }

        if (copy.HasBody)
        {
            var body = copy.Body.GetILProcessor();
            body.Emit(OpCodes.Ldnull);
            body.Emit(OpCodes.Throw);
        }

        return copy;
    }

    private void CopyPropertiesAndEvents(TypeDefinition type, TypeDefinition owner, Func<MethodDefinition?, MethodDefinition?> copyOf)
    {
        foreach (var property in type.Properties.Where(property => (copyOf(property.GetMethod) ?? copyOf(property.SetMethod)) is not null))
        {
            var copy = new PropertyDefinition(property.Name, property.Attributes, _importer.Import(property.PropertyType, owner))
            {
                GetMethod = copyOf(property.GetMethod),
                SetMethod = copyOf(property.SetMethod),
                HasThis = property.HasThis,
            };
            CopyAttributes(property.CustomAttributes, copy);
            owner.Properties.Add(copy);
        }

        foreach (var declared in type.Events.Where(declared => copyOf(declared.AddMethod) is not null))
        {
            var copy = new EventDefinition(declared.Name, declared.Attributes, _importer.Import(declared.EventType, owner))
            {
                AddMethod = copyOf(declared.AddMethod),
                RemoveMethod = copyOf(declared.RemoveMethod),
            };
            CopyAttributes(declared.CustomAttributes, copy);
            owner.Events.Add(copy);
        }
    }

    private void CopyDetails<T>(T source, T copy)
        where T : ICustomAttributeProvider, IConstantProvider, IMarshalInfoProvider
    {
        CopyAttributes(source.CustomAttributes, copy);
        if (source.HasConstant)
        {
            copy.Constant = source.Constant;
        }

        if (source.HasMarshalInfo)
        {
            copy.MarshalInfo = source.MarshalInfo;
        }
    }

    private static void DeclareGenericParameters(IGenericParameterProvider source, IGenericParameterProvider copy)
    {
        foreach (var parameter in source.GenericParameters)
        {
            copy.GenericParameters.Add(new GenericParameter(parameter.Name, copy) { Attributes = parameter.Attributes });
        }
    }

    private void FillGenericParameters(IGenericParameterProvider source, IGenericParameterProvider copy)
    {
        foreach (var parameter in source.GenericParameters)
        {
            var parameterCopy = copy.GenericParameters[parameter.Position];
            CopyAttributes(parameter.CustomAttributes, parameterCopy);
            foreach (var constraint in parameter.Constraints)
            {
                var constraintCopy = new GenericParameterConstraint(_importer.Import(constraint.ConstraintType, copy));
                CopyAttributes(constraint.CustomAttributes, constraintCopy);
                parameterCopy.Constraints.Add(constraintCopy);
            }
        }
    }
}
