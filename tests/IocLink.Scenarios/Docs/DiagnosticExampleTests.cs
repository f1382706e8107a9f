using IocLink.Examples;

namespace IocLink.Scenarios.Docs;

/// <summary>The examples that need MSBuild. Each page has a class of its own, so that pages run side by side.</summary>
public abstract class DiagnosticExampleTests(string name)
{
    private string Name => name;

    [Fact]
    public void Each_example_gives_its_diagnostic_and_none_once_it_is_fixed()
    {
        var page = new ExamplePage(Name);
        using var folder = new ExampleFolder(page.Start);

        Assert.NotEmpty(page.Ids);
        Assert.All(page.Ids, id =>
        {
            var broken = folder.Run(page.Broken(id));
            Assert.True(broken.DiagnosticIds.SequenceEqual([id]), broken.Output);
            folder.Run(page.Fixed(id)).Succeeds();
        });
    }

    public class Shipping() : DiagnosticExampleTests("shipping");

    public class PackageUse() : DiagnosticExampleTests("packages");

    public class Frameworks() : DiagnosticExampleTests("frameworks");

    public class EntityFramework() : DiagnosticExampleTests("entity-framework");

    public class Projects() : DiagnosticExampleTests("projects");

    public class Pages
    {
        [Fact]
        public void Each_page_that_needs_MSBuild_has_a_class()
        {
            var classes = typeof(DiagnosticExampleTests).GetNestedTypes().Select(Activator.CreateInstance).OfType<DiagnosticExampleTests>();

            Assert.Equal(ExamplePage.WithMSBuild.Order(), classes.Select(tests => tests.Name).Order());
        }
    }
}
