using IocLink.Checking.Symbols;
using IocLink.Checking.Writing;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Faking;

/// <summary>The field that holds a member's value. For a declared field, that is the member itself.</summary>
internal sealed record Stored(ISymbol Member, ITypeSymbol Type, string Field);

/// <summary>Decides which members of a type are data, and so keep a value while no test sets them.</summary>
internal sealed class Storage
{
    private readonly INamedTypeSymbol _type;
    private readonly List<Stored> _all = [];

    public Storage(INamedTypeSymbol type)
    {
        _type = type;
        var names = new UniqueNames(type.GetMembers().Select(member => member.Name));
        foreach (var member in FakeType.MembersOf(type))
        {
            if (DataTypeOf(member) is not { } dataType)
            {
                continue;
            }

            // Entity Framework looks for a field of this form behind a property without a setter.
            var plain = (MemberWriter.ExplicitlyImplemented(member) ?? member).Name;
            var field = member is IFieldSymbol ? Name(member) : names.Take($"_{char.ToLowerInvariant(plain[0])}{plain.Substring(1)}");
            _all.Add(new Stored(member, dataType, field));
        }
    }

    public IEnumerable<Stored> OfInstance => _all.Where(stored => !stored.Member.IsStatic);

    public Stored? this[ISymbol member] => _all.Find(stored => stored.Member.Is(member));

    /// <summary>Whether a constructor's parameter is plainly the first value of a member.</summary>
    public static bool Fills(IParameterSymbol parameter, ISymbol member, ITypeSymbol type) =>
        string.Equals(parameter.Name, member.Name, StringComparison.OrdinalIgnoreCase)
        && parameter.RefKind != RefKind.Out
        && !Slot.IsScoped(parameter)
        && Fits(parameter.Type, type);

    public static bool Fits(ITypeSymbol from, ITypeSymbol to) =>
        from.Is(to) || from.AllInterfaces.Any(to.Is) || (from is INamedTypeSymbol named && named.SelfAndBases().Any(to.Is));

    /// <summary>The declaration of the field behind a property or event.</summary>
    public string Declare(Stored stored)
    {
        var member = stored.Member;
        var generated = _type.GetMembers($"<{member.Name}>k__BackingField").OfType<IFieldSymbol>().FirstOrDefault();
        var offset = generated is null ? "" : MemberWriter.FieldOffset(generated);

        // The holder raises an event through its field.
        var access = member is IEventSymbol ? "internal " : "private ";
        var isReadOnly = !member.IsStatic && (_type.IsReadOnly || generated?.IsReadOnly == true);
        var modifiers = If(member.IsStatic, "static ") + If(isReadOnly, "readonly ") + If(Modifiers.MentionsPointer(member), "unsafe ");
        var start = InitialValues.Of(member) ?? If(!_type.IsValueType, EmptyValue(stored.Type));
        return $"{offset}{access}{modifiers}{Type(stored.Type)} {stored.Field}{If(start.Length > 0, $" = {start}")};";
    }

    // A contract records neither "" nor [] nor new(), yet callers count on there being no null.
    private static string EmptyValue(ITypeSymbol type) =>
        type switch
        {
            { NullableAnnotation: NullableAnnotation.Annotated } => "",
            { SpecialType: SpecialType.System_String } => "\"\"",
            _ => If(IsCollection(type), EmptyCollection(type)),
        };

    private static bool IsCollection(ITypeSymbol type) =>
        type is IArrayTypeSymbol || type.ContainingNamespace?.ToDisplayString() == "System.Collections.Generic";

    private static string EmptyCollection(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol { Rank: 1 } => "[]",
            INamedTypeSymbol { Name: "IEnumerable" or "ICollection" or "IList" or "IReadOnlyCollection" or "IReadOnlyList" } => "[]",
            INamedTypeSymbol { Name: "IDictionary" or "IReadOnlyDictionary" } map =>
                $"new global::System.Collections.Generic.Dictionary{FakeType.TypeList(map.TypeArguments.Select(Type))}()",
            INamedTypeSymbol { Name: "List" or "Dictionary" or "HashSet" or "Queue" or "Stack" } => "new()",
            _ => "",
        };

    private static bool IsChangeableCollection(ITypeSymbol type) =>
        IsCollection(type) && type.Name is "List" or "Dictionary" or "HashSet" or "IList" or "ICollection" or "IDictionary";

    private ITypeSymbol? DataTypeOf(ISymbol member) =>
        member switch
        {
            { IsAbstract: true } => null,
            IFieldSymbol { IsConst: false, RefKind: RefKind.None, IsFixedSizeBuffer: false } field => field.Type,
            IPropertySymbol property when PropertyWriter.IsAutomatic(property) && GetsAValue(property) => property.Type,
            IEventSymbol declared when CanHoldHandlers(declared) => declared.Type.WithNullableAnnotation(NullableAnnotation.Annotated),
            _ => null,
        };

    // A property that nothing can give a value is the plugin's to compute, however the contract wrote it.
    private bool GetsAValue(IPropertySymbol property)
    {
        if (property.SetMethod is not null || InitialValues.Of(property) is not null)
        {
            return true;
        }

        if (property.IsStatic)
        {
            return false;
        }

        var parameters = _type.InstanceConstructors.SelectMany(constructor => constructor.Parameters);
        return parameters.Any(parameter => Fills(parameter, property, property.Type))
            || (!_type.IsValueType && IsChangeableCollection(property.Type));
    }

    // A struct may have no more fields than its contract.
    private bool CanHoldHandlers(IEventSymbol declared) =>
        declared.IsStatic || _type.TypeKind == TypeKind.Class || (_type.IsValueType && IsGenerated(declared.AddMethod!));
}
