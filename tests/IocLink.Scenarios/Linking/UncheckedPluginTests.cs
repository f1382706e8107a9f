namespace IocLink.Scenarios.Linking;

/// <summary>A plugin that was never checked is checked at link.</summary>
public class UncheckedPluginTests(UncheckedPluginTests.Steps steps) : IClassFixture<UncheckedPluginTests.Steps>
{
    [Fact]
    public void A_DLL_built_without_the_SDK_links() => Assert.Equal("plain 3, two sees plain", steps.Plain.Result);

    [Fact]
    public void A_reference_assembly_is_refused() => steps.ReferenceAssembly.Result.Fails("IOC2003").Says("is a reference assembly");

    [Fact]
    public void A_file_that_is_no_assembly_is_refused() => steps.NoAssembly.Result.Fails("IOC9002");

    [Fact]
    public void A_mismatch_is_found_although_analyzers_are_off() =>
        steps.WithoutAnalyzers.Result.Fails("IOC2007").Says("Needed by Board and Two", "Cart.Name()");

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = Shop.Create()
                .Write("Plain/Plain.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />")
                .Write("Plain/Cart.cs", Shop.Cart("plain"))
                .Map("""<VirtualLink Include="@one" To="lib/Plain.dll" />""" + Link("@two", "Two"));
            shop.Build("Plain").Succeeds();

            Plain = Step.Run(() => shop.Copy(shop.Output("Plain", "Plain.dll"), "lib/Plain.dll").BuildAndRun());
            ReferenceAssembly = Step.Run(() => shop.Copy("Plain/obj/Debug/net10.0/ref/Plain.dll", "lib/Plain.dll").Build());
            NoAssembly = Step.Run(() => shop.Write("lib/Plain.dll", "not an assembly").Build());
            WithoutAnalyzers = Step.Run(() =>
                shop.Map(Shop.Links).Edit("One/Cart.cs", "string Name()", "object Name()").Build("App", "-p:RunAnalyzers=false")
            );
        }

        public Step<string> Plain { get; }
        public Step<Command> ReferenceAssembly { get; }
        public Step<Command> NoAssembly { get; }
        public Step<Command> WithoutAnalyzers { get; }
    }
}
