namespace IocLink.Linking.Mapping;

/// <summary>What <see cref="PluginResolver"/> decided for one module.</summary>
public abstract record PluginChoice
{
    /// <summary>The project implements the module itself.</summary>
    public sealed record Own : PluginChoice;

    /// <summary>A test references the plugin directly.</summary>
    public sealed record UnderTest(ReferencedAssembly Plugin) : PluginChoice;

    public sealed record Mapped(Link Link) : PluginChoice;

    /// <summary>The map has several links, and none outranks the others.</summary>
    public sealed record Ambiguous(IReadOnlyList<Link> Links) : PluginChoice;

    public sealed record None : PluginChoice;
}
