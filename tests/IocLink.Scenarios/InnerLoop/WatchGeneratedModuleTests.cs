namespace IocLink.Scenarios.InnerLoop;

/// <summary>Under <c>dotnet watch</c>, a generated module follows its files and its loader.</summary>
public class WatchGeneratedModuleTests(WatchGeneratedModuleTests.Steps steps) : IClassFixture<WatchGeneratedModuleTests.Steps>
{
    [Fact]
    public void A_loader_knows_that_it_is_watched() => Assert.Equal("True a 200", steps.Start.Result.Text);

    [Fact]
    public void A_changed_file_reaches_the_app() => Assert.Equal("True A 200", steps.Changed.Result.Text);

    [Fact]
    public void An_added_file_reaches_the_app() => Assert.Equal("True A+b 200", steps.Added.Result.Text);

    [Fact]
    public void An_edit_to_the_loader_reaches_the_app() => Assert.Equal("True A-b 200", steps.LoaderEdit.Result.Text);

    [Fact]
    public void A_deleted_file_leaves_the_app() => Assert.Equal("True b 200", steps.Deleted.Result.Text);

    [Fact]
    public void A_changed_binary_file_reaches_the_app() => Assert.Equal("True b 201", steps.BinaryChanged.Result.Text);

    public sealed class Steps
    {
        private const string Items = """
            <VirtualModule Include="@all" Loader="all.loader.cs" Files="data/*.txt" />
            <VirtualModule Include="@logos" Kind="files" Files="logos/*" />
            """;
        private const string Loader = """
            using IocLink;
            class Loader : IModuleLoader
            {
                public ValueTask<ModuleSource> LoadAsync(LoaderContext context) =>
                    new(ModuleSource.Data($"{context.IsWatch} {string.Join('+', context.Files.Select(File.ReadAllText))}"));
            }
            """;

        public Steps()
        {
            using var solution = new Solution()
                .Project("App", Items, Exe)
                .Write("App/all.loader.cs", Loader)
                .Write("App/data/a.txt", "a")
                .Write("App/logos/logo.png", [0, 0, 200])
                .Write("App/Program.cs", Watch.Program("""$"{All.Value} {Logos.Logo[2]}" """));
            using var watch = new Watch(solution);
            Shown Restart(Action edit, string text)
            {
                edit();
                return watch.Starts(text);
            }

            Start = Step.Run(() => watch.Starts("True a 200"));
            Changed = Start.Then(() => Restart(() => solution.Write("App/data/a.txt", "A"), "True A 200"));
            Added = Changed.Then(() => Restart(() => solution.Write("App/data/b.txt", "b"), "True A+b 200"));
            LoaderEdit = Added.Then(() => Restart(() => solution.Edit("App/all.loader.cs", "'+'", "'-'"), "True A-b 200"));
            Deleted = LoaderEdit.Then(() => Restart(() => File.Delete(solution["App/data/a.txt"]), "True b 200"));
            BinaryChanged = Deleted.Then(() => Restart(() => solution.Write("App/logos/logo.png", [0, 0, 201]), "True b 201"));
        }

        public Step<Shown> Start { get; }
        public Step<Shown> Changed { get; }
        public Step<Shown> Added { get; }
        public Step<Shown> LoaderEdit { get; }
        public Step<Shown> Deleted { get; }
        public Step<Shown> BinaryChanged { get; }
    }
}
