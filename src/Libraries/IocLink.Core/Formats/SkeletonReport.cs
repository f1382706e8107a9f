using IocLink.Core.Diagnostics;

namespace IocLink.Core.Formats;

public sealed record DeclaredType(ModuleName Module, string FullName);

public sealed record DeclaredSymbol(ModuleName Module, string Id, Place Place);

public sealed record ModuleValue(ModuleName Module, DeclaredValue Value);

public sealed record ModuleCompleteType(ModuleName Module, CompleteType Type);

/// <summary>What the compiler saw in the abstract files. It reaches the splitter as an attribute of the skeleton.</summary>
public sealed record SkeletonReport(
    IReadOnlyList<DeclaredType> Types,
    IReadOnlyList<DeclaredSymbol> Symbols,
    IReadOnlyList<ModuleValue> Values,
    IReadOnlyList<ModuleCompleteType> CompleteTypes,
    IReadOnlyList<Finding> Findings
)
{
    public const string AttributeKey = "IocLink.Skeleton";

    /// <summary>The preprocessor symbol that marks the skeleton's compile.</summary>
    public const string CompileSymbol = "IOCLINK_SKELETON";

    /// <summary>The analyzer option that names the module an abstract file declares.</summary>
    public const string ModuleOption = "ioclink_module";

    /// <summary>The analyzer option that is set for a declaring file which is also a plugin's source.</summary>
    public const string PluginSourceOption = "ioclink_plugin_source";

    public static SkeletonReport Parse(string text)
    {
        var records = Records.Parse(text);
        return new SkeletonReport(
            [.. records["type"].Select(fields => new DeclaredType(new ModuleName(fields[0]), fields[1]))],
            [.. records["symbol"].Select(fields => new DeclaredSymbol(new ModuleName(fields[0]), fields[1], Records.PlaceAt(fields, 2)))],
            [.. records["value"].Select(fields => new ModuleValue(new ModuleName(fields[0]), DeclaredValue.At(fields, 1)))],
            [.. records["complete"].Select(fields => new ModuleCompleteType(new ModuleName(fields[0]), CompleteType.At(fields, 1)))],
            [.. records.Findings()]
        );
    }

    public override string ToString()
    {
        var records = new Records().Add(Findings);
        foreach (var type in Types)
        {
            records.Add("type", type.Module.Text, type.FullName);
        }

        foreach (var symbol in Symbols)
        {
            records.Add("symbol", [symbol.Module.Text, symbol.Id, .. Records.Fields(symbol.Place)]);
        }

        foreach (var (module, value) in Values)
        {
            records.Add("value", [module.Text, .. value.Fields]);
        }

        foreach (var (module, type) in CompleteTypes)
        {
            records.Add("complete", [module.Text, .. type.Fields]);
        }

        return records.ToString();
    }
}
