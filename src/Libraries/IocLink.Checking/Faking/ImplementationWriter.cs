using IocLink.Checking.Attributes;
using IocLink.Checking.Symbols;
using IocLink.Checking.Writing;
using IocLink.Core.CodeWriting;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Faking;

/// <summary>Writes a declared type with members that call their slots.</summary>
internal static class ImplementationWriter
{
    public static void Write(CodeWriter code, FakeType fake)
    {
        var type = fake.Symbol;
        var isSerializable = type is { TypeKind: TypeKind.Class or TypeKind.Struct, IsSerializable: true };
        var attributes = TypeWriter.AttributesOf(type, Keeps) + If(isSerializable, "[global::System.Serializable]\n");

        // The holder must be able to name a protected type.
        var start = attributes + (type.Reach() == Reach.Heirs ? "protected internal " : Access(type));
        if (TypeWriter.EnumOrDelegate(type, Keeps) is { } whole)
        {
            code.Line(start + whole);
            return;
        }

        code.Block(start + TypeWriter.Head(type, primary: null, Keeps), () =>
        {
            WriteMembers(code, fake, type);
            ConstructorWriter.WriteUndeclared(code, fake);
            WriteDeconstruct(code, type);
        });
    }

    /// <summary>Besides a signature's attributes, a fake has those that frameworks read.</summary>
    public static bool Keeps(ISymbol owner, AttributeData attribute) => IsKept(owner, attribute) || IsBehaviour(owner, attribute);

    private static bool IsBehaviour(ISymbol owner, AttributeData attribute) =>
        AttributeKinds.IsBehaviour(owner, attribute) && LostAttributeRules.CanBeWritten(attribute);

    private static void WriteMembers(CodeWriter code, FakeType fake, INamedTypeSymbol owner)
    {
        foreach (var member in FakeType.MembersOf(owner))
        {
            switch (member)
            {
                case INamedTypeSymbol { IsExtension: true } block:
                    code.Block(TypeWriter.ExtensionHead(block, Keeps), () => WriteMembers(code, fake, block));
                    break;
                case INamedTypeSymbol inner:
                    Write(code, fake.Nested.First(nested => nested.Symbol.Is(inner)));
                    break;
                case IMethodSymbol { MethodKind: MethodKind.Constructor } constructor:
                    ConstructorWriter.Write(code, fake, constructor);
                    break;
                case IMethodSymbol method:
                    code.Line(MethodWriter.Head(method, Keeps) + MethodBody(fake, method));
                    break;
                case IPropertySymbol property:
                    WriteProperty(code, fake, property);
                    break;
                case IEventSymbol declared:
                    WriteEvent(code, fake, declared);
                    break;
                case IFieldSymbol field:
                    code.Line(MemberWriter.Field(field, Keeps));
                    break;
            }

            code.Line();
        }
    }

    private static string MethodBody(FakeType fake, IMethodSymbol method)
    {
        if (method.IsAbstract)
        {
            return ";";
        }

        // A container disposes of its services when the test is over, and so outside its flow.
        var slot = fake[method];
        return (MemberWriter.ExplicitlyImplemented(method) ?? method) switch
        {
            IMethodSymbol { Name: "Dispose", ReturnsVoid: true, IsStatic: false } when TakesNoOut(method) => $" => {slot.OptionalCall};",
            IMethodSymbol { Name: "DisposeAsync", ReturnType: INamedTypeSymbol { Name: "ValueTask", Arity: 0 }, IsStatic: false }
                when TakesNoOut(method) => $" => {slot.OptionalCall} ?? default;",
            _ => $" => {slot.Call};",
        };
    }

    private static bool TakesNoOut(IMethodSymbol method) => !ConstructorWriter.OutDefaults(method).Any();

    private static void WriteProperty(CodeWriter code, FakeType fake, IPropertySymbol property)
    {
        if (fake.Storage[property] is { } stored)
        {
            code.Line(fake.Storage.Declare(stored));
        }

        code.Block(PropertyWriter.Head(property, hasBodies: true, Keeps), () =>
        {
            foreach (var accessor in PropertyWriter.AccessorsOf(property))
            {
                var head = AccessorAttributes(accessor) + PropertyWriter.AccessorHead(accessor, property, hasBody: true);
                code.Line(head + AccessorBody(fake, accessor));
            }
        });
    }

    private static void WriteEvent(CodeWriter code, FakeType fake, IEventSymbol declared)
    {
        if (declared.IsAbstract)
        {
            code.Line(MemberWriter.EventHead(declared, Keeps) + ";");
            return;
        }

        if (fake.Storage[declared] is { } stored)
        {
            code.Line(fake.Storage.Declare(stored));
        }

        code.Block(MemberWriter.EventHead(declared, Keeps), () =>
        {
            foreach (var accessor in new[] { declared.AddMethod!, declared.RemoveMethod! })
            {
                code.Line(AccessorAttributes(accessor) + AccessorKeyword(accessor) + AccessorBody(fake, accessor));
            }
        });
    }

    private static string AccessorAttributes(IMethodSymbol accessor)
    {
        var ofValue = accessor.MethodKind == MethodKind.PropertyGet ? [] : accessor.Parameters.Last().GetAttributes();
        return MethodWriter.AttributesOf(accessor, IsBehaviour) + CSharpText.Attributes(accessor, ofValue, "param: ", "\n", IsBehaviour);
    }

    private static string AccessorBody(FakeType fake, IMethodSymbol accessor)
    {
        if (accessor.IsAbstract)
        {
            return ";";
        }

        var slot = fake[accessor];
        var member = SlotNames.MemberOf(accessor);
        var field = fake.Storage[member]?.Field;
        if (accessor.MethodKind == MethodKind.PropertyGet)
        {
            var unset = field ?? InitialValues.Of(member);
            return unset is null ? $" => {slot.Call};" : $" => {slot.Setting} is null ? {unset} : {slot.Setting}({slot.Arguments});";
        }

        if (field is null)
        {
            return $" => {slot.Call};";
        }

        return $" {{ if ({slot.Setting} is null) {Change(accessor, field)} else {slot.Setting}({slot.Arguments}); }}";
    }

    // Parallel tests may subscribe to one static event.
    private static string Change(IMethodSymbol accessor, string field) =>
        accessor.MethodKind switch
        {
            MethodKind.EventAdd => $"lock (typeof({Type(accessor.ContainingType)})) {field} += value;",
            MethodKind.EventRemove => $"lock (typeof({Type(accessor.ContainingType)})) {field} -= value;",
            _ => $"{field} = value;",
        };

    private static void WriteDeconstruct(CodeWriter code, INamedTypeSymbol type)
    {
        if (TypeWriter.GeneratedDeconstruct(type) is not { } method)
        {
            return;
        }

        var assignments = method.Parameters.Select(parameter => $"{Name(parameter)} = this.{Name(parameter)};");
        code.Block(MethodWriter.Head(method), () => code.Line(string.Join("\n", assignments)));
    }
}
