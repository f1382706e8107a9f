namespace IocLink.Scenarios.Linking;

public class IncrementalTests(IncrementalTests.Steps steps) : IClassFixture<IncrementalTests.Steps>
{
    [Fact]
    public void The_first_build_links_both_plugins() => Assert.Equal(Shop.Output, steps.First.Result);

    [Fact]
    public void A_build_without_a_change_writes_nothing() => Assert.Empty(steps.WrittenWithoutChange.Result);

    [Fact]
    public void Swapping_a_plugin_compiles_only_the_new_one() => Assert.Equal(["Alt"], steps.Swap.Result);

    [Fact]
    public void A_swapped_plugin_serves_the_motherboard_and_other_plugins() => Assert.Equal("alt 3, two sees alt", steps.SwappedRun.Result);

    [Fact]
    public void Swapping_a_plugin_leaves_nothing_stale()
    {
        Assert.DoesNotContain("One.dll", steps.SwappedFiles.Result);
        Assert.DoesNotContain("One.dll", steps.SwappedDeps.Result);
    }

    [Fact]
    public void Swapping_back_to_a_built_plugin_compiles_nothing()
    {
        Assert.Empty(steps.SwapBack.Result);
        Assert.Equal(Shop.Output, steps.SwappedBackRun.Result);
    }

    [Fact]
    public void A_link_that_the_restore_did_not_see_is_refused() =>
        steps.PickWithoutRestore.Result.Fails("IOC2006").Says("Directory.Build.props(5,5)", "@one", "same properties");

    [Fact]
    public void A_property_can_pick_the_plugin() => Assert.Equal("alt 3, two sees alt", steps.Pick.Result);

    // The map's file is no input of the compiler, but a setting in it still is.
    [Fact]
    public void A_compiler_setting_beside_the_map_recompiles_everything() =>
        Assert.Equal(["App", "Board", "One", "Two"], steps.SettingEdit.Result);

    [Fact]
    public void An_edit_to_a_plugin_compiles_only_that_plugin() => Assert.Equal(["One"], steps.PluginEdit.Result);

    [Fact]
    public void An_edit_to_a_plugin_reaches_the_app() => Assert.Equal("uno 3, two sees uno", steps.EditedRun.Result);

    [Fact]
    public void An_edit_to_a_body_in_the_motherboard_compiles_only_the_motherboard() => Assert.Equal(["Board"], steps.BodyEdit.Result);

    [Fact]
    public void Moving_and_documenting_a_declaration_compiles_nothing() => Assert.Empty(steps.CommentEdit.Result);

    [Fact]
    public void An_edit_to_a_contract_spares_the_plugin_that_does_not_see_it() =>
        Assert.Equal(["App", "Board", "Two"], steps.ContractEdit.Result);

    public sealed class Steps
    {
        private static readonly string PickedLinks =
            Link("@one", "One", "Condition=\"'$(Pick)' != 'alt'\"")
            + Link("@one", "Alt", "Condition=\"'$(Pick)' == 'alt'\"")
            + Link("@two", "Two");

        public Steps()
        {
            using var shop = Shop.Create();
            First = Step.Run(() => shop.BuildAndRun());
            WrittenWithoutChange = First.Then(() => shop.FilesWrittenBy(() => shop.Build().Succeeds()));

            Swap = First.Then(() => shop.Edit("Directory.Build.props", "One/One.csproj", "Alt/Alt.csproj").CompiledBy());
            SwappedRun = Swap.Then(() => shop.Run());
            SwappedFiles = Swap.Then(() => shop.FileNames(shop.Output()));
            SwappedDeps = Swap.Then(() => shop.Read(shop.Output(file: "App.deps.json")));

            SwapBack = First.Then(() => shop.Map(PickedLinks).CompiledBy());
            SwappedBackRun = SwapBack.Then(() => shop.Run());
            PickWithoutRestore = SwapBack.Then(() => shop.Build("App", "-p:Pick=alt", "--no-restore"));
            Pick = SwapBack.Then(() => shop.BuildAndRun("App", "-p:Pick=alt"));
            SettingEdit = First.Then(() =>
                shop.Map(Shop.Links, "<CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>").CompiledBy()
            );

            PluginEdit = SettingEdit.Then(() => shop.Edit("One/Cart.cs", "=> \"one\";", "=> \"uno\"; public int Added;").CompiledBy());
            EditedRun = PluginEdit.Then(() => shop.Run());
            BodyEdit = PluginEdit.Then(() => shop.Edit("Board/Page.cs", "}, {", "}; {").CompiledBy());
            CommentEdit = BodyEdit.Then(() =>
                shop.Edit("Board/one.abstract.cs", "public class", "\n/// <summary>Moved and documented.</summary>\npublic class")
                    .CompiledBy()
            );
            ContractEdit = CommentEdit.Then(() =>
                shop.Edit("Board/two.abstract.cs", "Text();", "Text(); public const int More = 1;")
                    .Edit("Two/Report.cs", "Report {", "Report { public const int More = 1;")
                    .CompiledBy()
            );
        }

        public Step<string> First { get; }
        public Step<string[]> WrittenWithoutChange { get; }
        public Step<string[]> Swap { get; }
        public Step<string> SwappedRun { get; }
        public Step<string[]> SwappedFiles { get; }
        public Step<string> SwappedDeps { get; }
        public Step<string[]> SwapBack { get; }
        public Step<string> SwappedBackRun { get; }
        public Step<Command> PickWithoutRestore { get; }
        public Step<string> Pick { get; }
        public Step<string[]> SettingEdit { get; }
        public Step<string[]> PluginEdit { get; }
        public Step<string> EditedRun { get; }
        public Step<string[]> BodyEdit { get; }
        public Step<string[]> CommentEdit { get; }
        public Step<string[]> ContractEdit { get; }
    }
}
