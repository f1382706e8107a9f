using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace IocLink.Checking.Values;

/// <summary>One IL instruction. Its operand is a number, a text, a metadata handle, or null.</summary>
internal sealed record Instruction(OpCode Code, object? Operand)
{
    private const byte TwoBytePrefix = 0xFE;

    private static readonly Dictionary<short, OpCode> CodesByValue = typeof(OpCodes)
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(member => member.GetValue(null))
        .OfType<OpCode>()
        .ToDictionary(code => code.Value);

    public bool LoadsConstant => Code == OpCodes.Ldnull || Code == OpCodes.Ldstr || Code.Name!.StartsWith("ldc.", StringComparison.Ordinal);

    /// <summary>The argument that it loads, where 0 is <c>this</c>.</summary>
    public int? Argument
    {
        get
        {
            if (Code.Value >= OpCodes.Ldarg_0.Value && Code.Value <= OpCodes.Ldarg_3.Value)
            {
                return Code.Value - OpCodes.Ldarg_0.Value;
            }

            return Code == OpCodes.Ldarg_S ? (int?)Operand : null;
        }
    }

    /// <summary>A body without the instructions that only widen a number, or give a debugger a place to stop.</summary>
    public static List<Instruction> Read(BlobReader il, MetadataReader metadata)
    {
        var body = new List<Instruction>();
        while (il.RemainingBytes > 0)
        {
            var first = il.ReadByte();
            var value = first == TwoBytePrefix ? (first << 8) | il.ReadByte() : first;
            var code = CodesByValue[(short)value];
            var operand = ReadOperand(ref il, code, metadata);
            if (code != OpCodes.Nop && code != OpCodes.Conv_I8 && code != OpCodes.Volatile)
            {
                body.Add(new Instruction(code, operand));
            }
        }

        return body;
    }

    private static object? ReadOperand(ref BlobReader il, OpCode code, MetadataReader metadata)
    {
        if (code.Value >= OpCodes.Ldc_I4_M1.Value && code.Value <= OpCodes.Ldc_I4_8.Value)
        {
            return code.Value - OpCodes.Ldc_I4_0.Value;
        }

        return code.OperandType switch
        {
            OperandType.InlineNone => null,
            OperandType.ShortInlineI or OperandType.ShortInlineBrTarget => (int)il.ReadSByte(),
            OperandType.ShortInlineVar => (int)il.ReadByte(),
            OperandType.InlineVar => (int)il.ReadUInt16(),
            OperandType.InlineI or OperandType.InlineBrTarget => il.ReadInt32(),
            OperandType.InlineI8 => il.ReadInt64(),
            OperandType.ShortInlineR => il.ReadSingle(),
            OperandType.InlineR => il.ReadDouble(),
            OperandType.InlineString => metadata.GetUserString((UserStringHandle)MetadataTokens.Handle(il.ReadInt32())),
            OperandType.InlineSwitch => il.ReadBytes(il.ReadInt32() * sizeof(int)),
            _ => (object)MetadataTokens.EntityHandle(il.ReadInt32()),
        };
    }
}
