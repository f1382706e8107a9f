using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Showing;

/// <summary>
/// Generated code and hand-written code share one compile. So a type is shown only if it means nothing to the app's own code: then
/// that code can neither come to depend on it, nor be broken by it.
/// </summary>
internal sealed class Obstacles(ShowRequest request, HiddenTypes hidden)
{
    // The compiler calls these for code that does not name them.
    private static readonly HashSet<string> PatternMethods =
    [
        .. "Add Deconstruct GetAwaiter GetEnumerator GetAsyncEnumerator GetPinnableReference".Split(' '),
        .. "Select SelectMany Where Join GroupJoin GroupBy OrderBy OrderByDescending ThenBy ThenByDescending Cast".Split(' '),
    ];

    private readonly Dictionary<TypeDefinition, string?> _known = [];

    private Vocabulary Words => field ??= new Vocabulary(request.Sources, request.Symbols, request.RootNamespace);

    private List<ModuleDefinition> Referenced =>
        field ??= [.. hidden.Open(request.Visible.Select(assembly => assembly.Path)), .. hidden.Contracts];

    private List<TypeDefinition> KnownTypes =>
        field ??= [.. Referenced.Concat(hidden.Open(request.Framework)).SelectMany(module => module.Types).Where(type => type.IsPublic)];

    private HashSet<string> KnownTypeNames => field ??= [.. KnownTypes.Select(TypeUses.SimpleName)];

    private HashSet<string> KnownSpaces => field ??= [.. KnownTypes.Select(type => type.Namespace).Distinct().SelectMany(WithOuter)];

    /// <summary>Why a hidden type must stay so, and what to do about it. Null if it can be shown.</summary>
    public string? To(TypeDefinition type)
    {
        if (!_known.TryGetValue(type, out var obstacle))
        {
            obstacle = hidden.IsInContract(type) ? ToContract(type.Module) : ToExtra(type);
            _known[type] = obstacle;
        }

        return obstacle;
    }

    private static IEnumerable<string> WithOuter(string space)
    {
        var parts = space.Split(['.'], StringSplitOptions.RemoveEmptyEntries);
        return parts.Select((_, index) => string.Join(".", parts.Take(index + 1)));
    }

    // A contract is shown whole or not at all, since the app has it already, behind an alias.
    private string? ToContract(ModuleDefinition contract)
    {
        var module = HiddenTypes.ModuleOf(contract);
        var remedy = $"Add <VirtualReference Include=\"{module}\" /> to {request.Project.Name}.";
        if (!hidden.IsLinked(contract))
        {
            return $"nothing uses {module}. {remedy}";
        }

        var name = contract.Types.Where(type => type.IsPublic).Select(NameInCode).FirstOrDefault(found => found is not null);
        return name is null ? null : $"its own code has the name {name}, which {module} has too. {remedy}";
    }

    private string? ToExtra(TypeDefinition type)
    {
        var home = type.AssemblyName();
        if (NameInCode(type) is { } name)
        {
            return $"its own code has the name {name}, and must not come to depend on {home}. "
                + "Rename one of the two, or declare the type in an abstract file.";
        }

        var others = Referenced.Concat(hidden.Searched).Where(module => module != type.Module);
        var rival = others.FirstOrDefault(module => module.GetType(type.FullName) is { IsPublic: true });
        return rival is null ? null : $"both {home} and {rival.Assembly.Name.Name} have a type {type.Display()}. Rename one of the two.";
    }

    private string? NameInCode(TypeDefinition type)
    {
        if (Words.CanName(type.Namespace, type.SimpleName()))
        {
            return type.SimpleName();
        }

        return ExtensionInCode(type) ?? WithOuter(type.Namespace).Select(NameShadowedBy).FirstOrDefault(name => name is not null);
    }

    private string? ExtensionInCode(TypeDefinition type)
    {
        if (!type.HasAttribute("ExtensionAttribute") || !Words.CanReach(type.Namespace))
        {
            return null;
        }

        return type.Methods.Select(method => method.Name).FirstOrDefault(MayBeCalled);

        bool MayBeCalled(string name) =>
            PatternMethods.Contains(name)
            || name.StartsWith("op_", StringComparison.Ordinal)
            || Words.Has(name)
            || Words.Has(name.Substring(name.IndexOf('_') + 1));
    }

    // For code in the namespace Shop, a new namespace Shop.Console would take the place of System.Console.
    private string? NameShadowedBy(string space)
    {
        var dot = space.LastIndexOf('.');
        var name = space.Substring(dot + 1);
        if (!Words.HasUnqualified(space.Substring(0, Math.Max(dot, 0)), name) || KnownSpaces.Contains(space))
        {
            return null;
        }

        var hasOtherMeaning = Words.Declares(name) || KnownTypeNames.Contains(name) || KnownSpaces.Contains(name);
        return hasOtherMeaning ? name : null;
    }
}
