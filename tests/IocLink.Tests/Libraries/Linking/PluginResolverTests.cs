using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Compiling;
using IocLink.Linking.Mapping;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>The order of "Which plugin is linked" in docs/reference.md.</summary>
public class PluginResolverTests
{
    private const string Project = "Tests.csproj";
    private static readonly ModuleName Pay = new("@pay");
    private static readonly Link Default = LinkIn("package.targets", "Free.dll") with { IsDefault = true };
    private static readonly Link Shared = LinkIn("Directory.Build.props", "Stripe.csproj");
    private static readonly Link InProject = LinkIn(Project, "Fake.csproj");
    private static readonly ReferencedAssembly Cash = new("Cash.dll") { Implements = [Pay] };
    private static readonly ReferencedAssembly Card = new("Card.dll") { Implements = [Pay] };

    [Fact]
    public void The_projects_own_implementation_beats_everything() =>
        Assert.Equal(new PluginChoice.Own(), Resolve([Shared, InProject], [Cash], implements: true));

    [Fact]
    public void A_link_in_the_project_beats_the_plugin_under_test() =>
        Assert.Equal(new PluginChoice.Mapped(InProject), Resolve([InProject], [Cash]));

    [Fact]
    public void The_plugin_under_test_beats_the_map() => Assert.Equal(new PluginChoice.UnderTest(Cash), Resolve([Shared], [Cash]));

    [Fact]
    public void The_map_decides_between_two_plugins_under_test() =>
        Assert.Equal(new PluginChoice.Mapped(Shared), Resolve([Shared], [Cash, Card]));

    [Fact]
    public void The_map_beats_a_default() => Assert.Equal(new PluginChoice.Mapped(Shared), Resolve([Default, Shared], []));

    [Fact]
    public void A_default_serves_when_nothing_else_does() => Assert.Equal(new PluginChoice.Mapped(Default), Resolve([Default], []));

    [Fact]
    public void Two_links_of_one_rank_are_ambiguous() =>
        Assert.Equal([Shared, InProject], Assert.IsType<PluginChoice.Ambiguous>(Resolve([Default, Shared, InProject], [])).Links);

    [Fact]
    public void Without_any_of_these_there_is_no_plugin() => Assert.Equal(new PluginChoice.None(), Resolve([], []));

    [Fact]
    public void A_compile_takes_a_referenced_plugins_types_for_the_modules_unless_another_may_be_linked()
    {
        Assert.Same(Cash, PluginResolver.SeenDirectly([Cash], linked: null)[Pay]);
        Assert.Empty(PluginResolver.SeenDirectly([Cash, Card], linked: null));
        Assert.Same(Card, PluginResolver.SeenDirectly([Cash, Card], new Dictionary<ModuleName, string> { [Pay] = "Card" })[Pay]);
        Assert.Empty(PluginResolver.SeenDirectly([Cash], new Dictionary<ModuleName, string> { [Pay] = "Card" }));
    }

    private static Link LinkIn(string file, string to) => new(new ProjectItem(file, "VirtualLink", "@PAY"), to, to, "");

    private static PluginChoice Resolve(Link[] map, ReferencedAssembly[] underTest, bool implements = false)
    {
        ProjectItem[] own = implements ? [new(Project, "VirtualImplementation", "@pay")] : [];
        return new PluginResolver(new ProjectModules(Project, "Tests", [], [], own), map) { UnderTest = underTest }.Resolve(Pay);
    }
}
