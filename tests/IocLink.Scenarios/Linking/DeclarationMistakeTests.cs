namespace IocLink.Scenarios.Linking;

public class DeclarationMistakeTests(DeclarationMistakeTests.Steps steps) : IClassFixture<DeclarationMistakeTests.Steps>
{
    [Fact]
    public void Code_that_nothing_will_use_does_not_fail_the_build() => steps.Unused.Result.Succeeds("IOC1004", "IOC4013");

    [Fact]
    public void A_body_in_a_contract_is_a_warning() => steps.Unused.Result.Says("two.abstract.cs(2,", "warning IOC1004", "@two");

    [Fact]
    public void A_schema_that_nothing_references_is_a_warning_that_names_the_reference_to_add() =>
        steps.Unused.Result.Says(
            "Board/env.schema.cs",
            "warning IOC4013",
            "Nothing reads this schema",
            Uses("@env/server"),
            "Board.csproj"
        );

    [Fact]
    public void A_module_that_two_motherboards_declare_names_both() =>
        steps.DeclaredTwice.Result.Fails("IOC1002").Says("abstract.cs(1,1)", "declared twice", "Board", "Other");

    [Fact]
    public void A_bad_name_a_second_file_and_a_missing_file_are_reported_together() =>
        steps.BadFiles.Result.Fails("IOC1001", "IOC1002", "IOC1008");

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = Shop.Create();
            Unused = Step.Run(() =>
                shop.Edit("Board/two.abstract.cs", "extern string Text();", "string Text() => Page.Render();")
                    .Write("Board/env.schema.cs", "[IocLink.ServerSchema] class Settings { public required string Host { get; init; } }")
                    .Build("Board")
            );
            File.Delete(shop["Board/env.schema.cs"]);
            DeclaredTwice = Step.Run(() =>
                shop.Project("Other")
                    .Write("Other/ONE.abstract.cs", "public class Second { }")
                    .Project("App", Reference("Board") + Reference("Other"), Exe)
                    .Build()
            );
            BadFiles = Step.Run(() =>
                shop.Write("Other/a b.abstract.cs", "")
                    .Write("Other/Old/ONE.abstract.cs", "")
                    .Project("Other", """<VirtualContract Include="Gone.cs" Module="@gone" />""")
                    .Build("Other")
            );
        }

        public Step<Command> Unused { get; }
        public Step<Command> DeclaredTwice { get; }
        public Step<Command> BadFiles { get; }
    }
}
