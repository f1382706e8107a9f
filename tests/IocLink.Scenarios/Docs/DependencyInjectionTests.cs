namespace IocLink.Scenarios.Docs;

public class DependencyInjectionTests
{
    [Fact]
    public void A_plugin_registers_its_services_and_an_app_without_the_SDK_is_refused()
    {
        using var solution = new DocPage("docs/dependency-injection.md")
            .WriteTo(new Solution())
            .Map(Link("@mail", "Outbox"))
            .Project("Outbox", Reference("Shop") + Implements("@mail"))
            .Project("App", Reference("Shop"), Exe)
            .Write("App/Program.cs", "Startup.Run();");
        var guard = new DocPage("docs/building.md")["Directory.Build.props"].Split('\n')[1];

        Assert.Equal("Sent to Ada", solution.Edit("Directory.Build.props", "</Project>", guard + "</Project>").BuildAndRun());
        solution
            .Edit("App/App.csproj", "<Sdk Name=\"IocLink.Sdk\" />", "")
            .Build()
            .Fails("IOC2012")
            .Says("App references a project that declares @mail");
    }
}
