namespace IocLink.Scenarios.Linking;

/// <summary>Mistakes in a plugin are reported in its own build.</summary>
public class PluginMistakeTests(PluginMistakeTests.Steps steps) : IClassFixture<PluginMistakeTests.Steps>
{
    [Fact]
    public void A_misspelt_implementation_gets_a_suggestion() =>
        steps.Misspelt.Result.Fails("IOC1001", "IOC1003").Says("Two.csproj(6,5)", "Did you mean @two?");

    [Fact]
    public void A_reference_without_its_at_sign_gets_a_suggestion() => steps.Misspelt.Result.Says("Two.csproj(7,5)", "Did you mean @one?");

    [Fact]
    public void Naming_a_type_of_an_unreferenced_module_asks_for_the_reference() =>
        steps.NamedType.Result.Fails("IOC1007").Says("Report.cs(2,", Uses("@one"));

    [Fact]
    public void Calling_a_method_that_takes_a_type_of_an_unreferenced_module_asks_for_the_reference() =>
        steps.TypeInSignature.Result.Fails("IOC1007").Says("Report.cs(2,", Uses("@one"));

    [Fact]
    public void A_missing_member_points_to_its_declaration() =>
        steps
            .Incomplete.Result.Fails("IOC3001", "IOC3002")
            .Says("Cart.cs(2,14)", "@one declares 'public void Cart.Clear()' at", "one.abstract.cs(2,");

    [Fact]
    public void A_missing_type_points_to_its_declaration() =>
        steps.Incomplete.Result.Says("'public class Kind'", "one.More.abstract.cs(1,14)");

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = Shop.Create();
            Misspelt = Step.Run(() => shop.Project("Two", Reference("Board") + Implements("@tow") + Uses("one")).Build("Two"));
            NamedType = Step.Run(() => shop.Project("Two", Reference("Board") + Implements("@two")).Build("Two"));
            TypeInSignature = Step.Run(() => shop.Edit("Two/Report.cs", "new one.Cart().Name()", "Page.Describe(null!)").Build("Two"));
            Incomplete = Step.Run(() =>
                shop.Edit("Board/one.abstract.cs", "Name();", "Name(); public extern void Clear();")
                    .Write("Board/one.More.abstract.cs", "public class Kind { }")
                    .Build("One")
            );
        }

        public Step<Command> Misspelt { get; }
        public Step<Command> NamedType { get; }
        public Step<Command> TypeInSignature { get; }
        public Step<Command> Incomplete { get; }
    }
}
