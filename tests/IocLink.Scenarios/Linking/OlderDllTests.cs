namespace IocLink.Scenarios.Linking;

/// <summary>Plugin Two is a DLL that was built for older contracts.</summary>
public class OlderDllTests(OlderDllTests.Steps steps) : IClassFixture<OlderDllTests.Steps>
{
    [Fact]
    public void It_links_while_all_needs_are_met() => Assert.Equal(Shop.Output + "30", steps.Compatible.Result);

    [Fact]
    public void Each_unmet_need_is_one_error() => steps.Incompatible.Result.Fails("IOC2007", "IOC2007", "IOC2007");

    [Fact]
    public void A_constant_that_it_copied_may_not_change() =>
        steps.Incompatible.Result.Says("Directory.Build.props(4,5)", "Needed by Two", "Limit = 3", "Limit = 4");

    [Fact]
    public void A_member_that_it_calls_may_not_go() => steps.Incompatible.Result.Says("Needed by Two", "Cart.Old()");

    [Fact]
    public void A_member_that_it_lacks_may_not_be_called() =>
        steps.Incompatible.Result.Says("Directory.Build.props(5,5)", "Needed by Board", "Report.Later()");

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = Shop.Create()
                .Edit("Board/one.abstract.cs", "Limit = 3;", "Limit = 3, Spare = 1; public extern int Old();")
                .Edit("One/Cart.cs", "Limit = 3;", "Limit = 3, Spare = 1; public int Old() => 0;")
                .Edit("Two/Report.cs", ".Name();", ".Name() + one.Cart.Limit + new one.Cart().Old();");
            shop.Build("Two").Succeeds();
            shop.Copy(shop.Output("Two", "Two.dll"), "lib/Two.dll")
                .Map(Link("@one", "One") + """<VirtualLink Include="@two" To="lib/Two.dll" />""");

            shop.Edit("Board/one.abstract.cs", "Spare = 1", "Spare = 2").Edit("One/Cart.cs", "Spare = 1", "Spare = 2");
            shop.Edit("Board/two.abstract.cs", "Text();", "Text(); public static extern void Later();");
            Compatible = Step.Run(() => shop.BuildAndRun());

            shop.Edit("Board/one.abstract.cs", "Limit = 3", "Limit = 4").Edit("One/Cart.cs", "Limit = 3", "Limit = 4");
            shop.Edit("Board/one.abstract.cs", "public extern int Old();", "").Edit("One/Cart.cs", "public int Old() => 0;", "");
            shop.Edit("Board/Page.cs", "{\n", "{\npublic static void Use() => two.Report.Later();\n");
            Incompatible = Step.Run(() => shop.Build());
        }

        public Step<string> Compatible { get; }
        public Step<Command> Incompatible { get; }
    }
}
