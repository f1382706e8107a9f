using IocLink.Checking.Symbols;
using IocLink.Checking.Writing;
using IocLink.Core.CodeWriting;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Faking;

/// <summary>Writes <c>XFake</c>. Each setting is in an <see cref="AsyncLocal{T}"/>, which keeps parallel tests apart.</summary>
internal static class HolderWriter
{
    public static void Write(CodeWriter code, FakeType fake)
    {
        var type = fake.Symbol;
        if (!FakeType.NeedsHolder(type))
        {
            return;
        }

        var isPublic = type.TypeParameters.SelectMany(parameter => parameter.ConstraintTypes).Append(type).All(IsPublic);
        var name = fake.HolderName + FakeType.TypeList(type.TypeParameters.Select(Name));
        code.Line().Summary($"What {Shown(type)} does in a test. A setting lasts for the async flow that made it.");
        code.Line("[global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]");
        code.Block($"{AccessKeyword(isPublic)} static class {name}{Constraints(type.TypeParameters)}", () => WriteMembers(code, fake));
    }

    private static bool IsPublic(ITypeSymbol type) => TypeAccess.IsAtLeast(type, Reach.Everyone);

    private static string AccessKeyword(bool isPublic) => isPublic ? "public" : "internal";

    private static string Shown(ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);

    private static void WriteMembers(CodeWriter code, FakeType fake)
    {
        foreach (var slot in fake.Slots)
        {
            WriteSlot(code, slot);
            if (slot.Method is { MethodKind: MethodKind.EventAdd, AssociatedSymbol: IEventSymbol declared })
            {
                WriteRaise(code, slot, declared);
            }
        }

        foreach (var nested in fake.Nested)
        {
            Write(code, nested);
        }
    }

    private static void WriteSlot(CodeWriter code, Slot slot)
    {
        var access = AccessKeyword(slot.IsPublic);
        if (slot.DelegateName is not null)
        {
            code.Line($"{access} {slot.DeclareDelegate()}");
        }

        var type = slot.DelegateType + "?";
        var flow = $"static readonly global::System.Threading.AsyncLocal<{type}>";
        var summary = $"Runs in place of {Shown(slot.Method)}.{If(slot.Instance is not null, " It takes the instance first.")}";
        if (!slot.Signature.IsGenericMethod)
        {
            code.Line($"private {flow} {slot.Store} = new();").Summary(summary);
            code.Line($"{access} static {type} {slot.Name} {{ get => {slot.Store}.Value; set => {slot.Store}.Value = value; }}").Line();
            return;
        }

        var store = slot.Store + slot.TypeArguments;
        var constraints = Constraints(slot.Signature.TypeParameters);
        code.Line($"internal static class {store}{constraints} {{ internal {flow} Flow = new(); }}");
        code.Summary($"{summary} Each set of type arguments has its own setting.");
        code.Line($"{access} static void {slot.Name}{slot.TypeArguments}({type} call){constraints} => {store}.Flow.Value = call;").Line();
    }

    private static void WriteRaise(CodeWriter code, Slot add, IEventSymbol declared)
    {
        if (add.Owner.Storage[declared] is not { } stored || declared.Type is not INamedTypeSymbol { DelegateInvokeMethod: { } invoke })
        {
            return;
        }

        var instance = new UniqueNames(invoke.Parameters.Select(parameter => parameter.Name)).Take("instance");
        var parameters = invoke.Parameters.Select(Slot.Parameter);
        var all = declared.IsStatic ? parameters : parameters.Prepend($"{Type(add.Owner.Symbol)} {instance}");
        var name = add.Owner.Names.Take(add.Name.Remove(add.Name.LastIndexOf("_Add", StringComparison.Ordinal)) + "_Raise");
        var modifiers = $"{AccessKeyword(add.IsPublic)} static {If(Modifiers.MentionsPointer(invoke), "unsafe ")}";
        var handlers = $"{(declared.IsStatic ? Type(add.Owner.Symbol) : instance)}.{stored.Field}";

        code.Summary($"Calls the handlers of {Shown(declared)}.");
        code.Block($"{modifiers}{Type(invoke.ReturnType)} {name}({string.Join(", ", all)})", () =>
        {
            code.Line(string.Concat(ConstructorWriter.OutDefaults(invoke).Select(line => line + "\n")) + RaiseStatement(handlers, invoke));
        });
        code.Line();
    }

    private static string RaiseStatement(string handlers, IMethodSymbol invoke)
    {
        var call = $"Invoke({string.Join(", ", invoke.Parameters.Select(Slot.Argument))})";
        if (invoke.ReturnsVoid)
        {
            return $"{handlers}?.{call};";
        }

        var isTask = Type(invoke.ReturnType) == "global::System.Threading.Tasks.Task";
        var nothing = isTask ? "global::System.Threading.Tasks.Task.CompletedTask" : "default!";
        return $"return {handlers} is null ? {nothing} : {handlers}.{call};";
    }
}
