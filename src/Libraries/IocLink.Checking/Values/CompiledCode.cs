using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Values;

/// <summary>Reads a prebuilt plugin's constructors. It knows the plain shapes that the compiler gives to constants.</summary>
internal sealed class CompiledCode(Compilation compilation, INamedTypeSymbol type) : IPluginCode
{
    private readonly Dictionary<ISymbol, List<Instruction>> _bodies = new(SymbolEqualityComparer.Default);

    private readonly string? _path = (compilation.GetMetadataReference(type.ContainingAssembly) as PortableExecutableReference)?.FilePath;

    // A plugin's compile sees a library that it forwards a type to without its code.
    private bool HasCode => File.Exists(_path) && !type.ContainingAssembly.Has("ReferenceAssembly");

    private IEnumerable<INamedTypeSymbol> Owners =>
        type.SelfAndBases().Where(owner => SymbolEqualityComparer.Default.Equals(owner.ContainingAssembly, type.ContainingAssembly));

    public IReadOnlyList<KnownValue> StartValuesOf(ISymbol member)
    {
        if (member is IFieldSymbol field)
        {
            return StoredValues(field, setter: null);
        }

        if (member is not IPropertySymbol { GetMethod: { } getter } property)
        {
            return [];
        }

        return ResultOf(BodyOf(getter)) switch
        {
            [{ LoadsConstant: true } load] when ValueOf(load, property.Type) is { } value => [value],
            [{ Operand: IFieldSymbol storage }] => StoredValues(storage, property.SetMethod),
            _ => [],
        };
    }

    public ConstructorCall? CallOf(IMethodSymbol constructor)
    {
        var body = BodyOf(constructor);
        var at = body.FindIndex(step => step.Code == OpCodes.Call && step.Operand is IMethodSymbol { MethodKind: MethodKind.Constructor });
        if (at < 0)
        {
            return null;
        }

        // Unless each argument is one instruction after 'this', there is no telling them apart.
        var callee = (IMethodSymbol)body[at].Operand!;
        var first = at - callee.Parameters.Length;
        if (first < 1 || body[first - 1].Argument != 0)
        {
            return null;
        }

        var loads = body.GetRange(first, callee.Parameters.Length);
        if (!loads.TrueForAll(load => load.LoadsConstant || load.Argument > 0))
        {
            return null;
        }

        var arguments = loads.Zip(callee.Parameters, (load, parameter) =>
            new CallArgument(ValueOf(load, parameter.Type), load.Argument - 1)
        );
        return new ConstructorCall(callee, [.. arguments]);
    }

    /// <summary>What a getter does besides loading <c>this</c> and returning. Unoptimized, it returns by way of a local.</summary>
    private static List<Instruction> ResultOf(List<Instruction> getter)
    {
        OpCode[] returning = [OpCodes.Stloc_0, OpCodes.Br_S, OpCodes.Ldloc_0, OpCodes.Ret];
        return [.. getter.Where(step => step.Argument != 0 && !returning.Contains(step.Code))];
    }

    private static KnownValue? ValueOf(Instruction load, ITypeSymbol valueType)
    {
        if (!load.LoadsConstant)
        {
            return null;
        }

        var plain = (valueType as INamedTypeSymbol)?.EnumUnderlyingType ?? valueType;
        var value = (plain.SpecialType, load.Operand) switch
        {
            (SpecialType.System_Boolean, int number) => number != 0,
            (SpecialType.System_UInt32, int number) => unchecked((uint)number),
            (SpecialType.System_UInt64, int number) => unchecked((ulong)number),
            (SpecialType.System_UInt64, long number) => unchecked((ulong)number),
            _ => load.Operand,
        };
        return KnownValue.Constant(valueType, value);
    }

    private List<KnownValue> StoredValues(IFieldSymbol storage, IMethodSymbol? setter)
    {
        if (!HasCode || !IsOwn(storage))
        {
            return [];
        }

        var values = new List<KnownValue?>();
        foreach (var body in Owners.SelectMany(owner => owner.Constructors).Where(IsSetUp).Select(BodyOf))
        {
            if (!storage.IsReadOnly && MayRunUnseenCode(body))
            {
                return [];
            }

            var writes = Enumerable.Range(0, body.Count).Where(at => IsWrite(body[at], storage, setter));
            values.AddRange(writes.Select(at => ValueWritten(body, at, storage.Type)));
        }

        if (values.Contains(null))
        {
            return [];
        }

        return values.Count == 0 ? [KnownValue.Unset(storage.Type)] : [.. values.OfType<KnownValue>()];
    }

    // A record's copy constructor sets every field, but to no new value.
    private static bool IsSetUp(IMethodSymbol constructor) => !constructor.Has("CompilerGenerated");

    private static bool IsWrite(Instruction step, IFieldSymbol storage, IMethodSymbol? setter)
    {
        if (step.Operand is not ISymbol target || step.Code == OpCodes.Ldfld || step.Code == OpCodes.Ldsfld)
        {
            return false;
        }

        return SymbolEqualityComparer.Default.Equals(target, storage) || SymbolEqualityComparer.Default.Equals(target, setter);
    }

    // After a jump, the constant may be just one arm of a condition.
    private static KnownValue? ValueWritten(List<Instruction> body, int at, ITypeSymbol valueType)
    {
        var takesAddress = body[at].Code == OpCodes.Ldflda || body[at].Code == OpCodes.Ldsflda;
        var followsJump = at > 1 && (body[at - 2].Code.FlowControl == FlowControl.Branch || body[at - 2].Code == OpCodes.Pop);
        return at == 0 || takesAddress || followsJump ? null : ValueOf(body[at - 1], valueType);
    }

    // Each plain use of 'this' ends in a field, an accessor or a constructor. One that is left over was handed out.
    private bool MayRunUnseenCode(List<Instruction> body)
    {
        if (body.Exists(step => step.Operand is IMethodSymbol { MethodKind: MethodKind.Ordinary } method && IsOwn(method)))
        {
            return true;
        }

        var plainUses = body.Count(step => step.Operand is ISymbol { IsStatic: false } && step.Code != OpCodes.Newobj);
        return body.Count(step => step.Argument == 0) > plainUses;
    }

    private bool IsOwn(ISymbol member) => Owners.Contains(member.ContainingType, SymbolEqualityComparer.Default);

    /// <summary>The instructions, with the members of the type and its bases as symbols. Empty if the file is not at hand.</summary>
    private List<Instruction> BodyOf(IMethodSymbol method)
    {
        if (!_bodies.TryGetValue(method, out var body))
        {
            body = IsOwn(method) ? Read(method) : [];
            _bodies[method] = body;
        }

        return body;
    }

    private List<Instruction> Read(IMethodSymbol method)
    {
        var token = method.OriginalDefinition.MetadataToken;
        if (token == 0 || !HasCode)
        {
            return [];
        }

        using var image = new PEReader(File.OpenRead(_path!));
        var metadata = image.GetMetadataReader();
        var address = metadata.GetMethodDefinition((MethodDefinitionHandle)MetadataTokens.Handle(token)).RelativeVirtualAddress;
        if (address == 0)
        {
            return [];
        }

        var members = new MemberHandles(metadata, type);
        var body = Instruction.Read(image.GetMethodBody(address).GetILReader(), metadata);
        return [.. body.Select(step => step.Operand is EntityHandle handle ? step with { Operand = members.Find(handle) } : step)];
    }
}
