using System.Globalization;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace IocLink.Checking.Values;

/// <summary>A value that is known without running any code: a constant, or a static member such as <c>TimeSpan.MaxValue</c>.</summary>
/// <param name="Key">Equal for equal constants, whether they come from source or from IL, which has only numbers and text.</param>
/// <param name="Code">As C#, with qualified names.</param>
public sealed record KnownValue(string Key, string Code)
{
    private const string MemberPrefix = "@";

    public bool IsConstant => !Key.StartsWith(MemberPrefix, StringComparison.Ordinal);

    /// <summary>Whether it is what a field holds when nothing sets it.</summary>
    public bool IsZero => Key is "0" or "null";

    public string Shown => Code.Replace("global::", "");

    public static KnownValue Constant(ITypeSymbol type, object? value) =>
        new(KeyOf(value), value is null ? "null" : CSharpText.Constant(type, value));

    /// <summary>What a member of this type holds when nothing sets it.</summary>
    public static KnownValue Unset(ITypeSymbol type)
    {
        if (!type.IsValueType || type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
        {
            return Constant(type, null);
        }

        return type.SpecialType switch
        {
            SpecialType.System_Boolean => Constant(type, false),
            >= SpecialType.System_SByte and <= SpecialType.System_Double => Constant(type, 0),
            _ => new KnownValue("0", "default"),
        };
    }

    /// <summary>Null if the expression has to be run.</summary>
    public static KnownValue? Of(IOperation? expression) =>
        expression switch
        {
            { ConstantValue: { HasValue: true } constant } => Constant(expression.Type!, constant.Value),
            IConversionOperation { OperatorMethod: null } conversion => Of(conversion.Operand),
            IDefaultValueOperation { Type: { } type } => Unset(type),
            IFieldReferenceOperation
            {
                Field: { Name: nameof(string.Empty), ContainingType.SpecialType: SpecialType.System_String } field
            } => Constant(field.Type, ""),
            IMemberReferenceOperation { Member: { IsStatic: true } member and (IFieldSymbol or IPropertySymbol) } => StaticMember(member),
            _ => null,
        };

    private static KnownValue StaticMember(ISymbol member) =>
        new(MemberPrefix + member.GetDocumentationCommentId(), $"{CSharpText.Type(member.ContainingType)}.{CSharpText.Name(member)}");

    private static string KeyOf(object? value) =>
        value switch
        {
            null => "null",
            string text => SymbolDisplay.FormatLiteral(text, quote: true),
            bool flag => flag ? "1" : "0",
            char letter => KeyOf((int)letter),

            // .NET Framework and .NET, which both host compilers, print the same digits only when told how many.
            float number => number.ToString("G7", CultureInfo.InvariantCulture),
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            decimal number => number.ToString("G29", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
}
