using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace IocLink.Checking.Symbols;

/// <summary>Reads the IL of compiled methods, which Roslyn does not show.</summary>
internal static class MethodBodies
{
    private const byte TwoByteOpCodePrefix = 0xFE;

    private static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes)
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(member => member.GetValue(null))
        .OfType<OpCode>()
        .ToDictionary(code => code.Value);

    /// <summary>True if the method has a body, and each load of <c>this</c> in it goes straight into a read.</summary>
    public static bool OnlyReadsFields(string assemblyPath, int methodToken)
    {
        using var image = new PEReader(File.OpenRead(assemblyPath));
        var method = image.GetMetadataReader().GetMethodDefinition((MethodDefinitionHandle)MetadataTokens.Handle(methodToken));
        if (method.RelativeVirtualAddress == 0)
        {
            return false;
        }

        var il = image.GetMethodBody(method.RelativeVirtualAddress).GetILReader();
        var holdsThis = false;
        while (il.RemainingBytes > 0)
        {
            var code = ReadOpCode(ref il);
            if (holdsThis && !IsRead(code))
            {
                return false;
            }

            // The address of a field still points into the struct.
            holdsThis = code == OpCodes.Ldarg_0 || (holdsThis && code == OpCodes.Ldflda);
            SkipOperand(ref il, code);
        }

        return true;
    }

    private static bool IsRead(OpCode code) => code == OpCodes.Ldfld || code == OpCodes.Ldobj || code == OpCodes.Ldflda;

    private static OpCode ReadOpCode(ref BlobReader il)
    {
        var first = il.ReadByte();
        if (first != TwoByteOpCodePrefix)
        {
            return OpCodesByValue[first];
        }

        var second = il.ReadByte();
        return OpCodesByValue[(short)((first << 8) | second)];
    }

    private static void SkipOperand(ref BlobReader il, OpCode code)
    {
        if (code.OperandType == OperandType.InlineSwitch)
        {
            var targetCount = il.ReadInt32();
            il.Offset += targetCount * sizeof(int);
            return;
        }

        il.Offset += code.OperandType switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => sizeof(byte),
            OperandType.InlineVar => sizeof(short),
            OperandType.InlineI8 or OperandType.InlineR => sizeof(long),
            _ => sizeof(int),
        };
    }
}
