namespace IocLink.Scenarios.Shipping;

/// <summary>Native AOT is in <see cref="Env.NativeStartupTests"/>.</summary>
public class PublishTests(PublishTests.Steps steps) : IClassFixture<PublishTests.Steps>
{
    public static TheoryData<string> Ways => ["portable", "without-facades", "tool", "ready-to-run", "single-file"];

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_published_app_runs(string way) =>
        Assert.Equal(Shop.Output + " Line Line\n", steps.Apps[way].Result.Run.Succeeds().Output);

    [Theory]
    [MemberData(nameof(Ways))]
    public void The_plugin_of_an_unused_link_is_not_published(string way) =>
        Assert.DoesNotContain(steps.Apps[way].Result.Files, file => Path.GetFileName(file).StartsWith("Alt.", StringComparison.Ordinal));

    [Theory]
    [MemberData(nameof(Ways))]
    public void No_contract_is_published_in_place_of_a_facade(string way) =>
        Assert.DoesNotContain(steps.Apps[way].Result.ReferenceAssemblies, file => Path.GetFileName(file).StartsWith('@'));

    [Fact]
    public void Publishing_without_a_build_compiles_no_plugin_and_gives_the_same_bytes() =>
        Assert.Equal(steps.WithBuild.Result, steps.WithoutBuild.Result);

    [Fact]
    public void An_app_published_to_skip_facades_loads_only_the_one_that_a_string_names()
    {
        Assert.Equal("@one", steps.LoadedWhenSkipping.Result.Split('\n')[1]);
        Assert.Equal("@one @two", steps.LoadedAfterwards.Result.Split('\n')[1]);
    }

    [Fact]
    public void Skipping_facades_keeps_the_symbols() => Assert.Matches(@"Here\.cs:line 1", steps.LoadedWhenSkipping.Result);

    [Fact]
    public void Nor_is_it_in_the_list_of_dependencies() => Assert.DoesNotContain("Alt", steps.Dependencies.Result);

    [Fact]
    public void A_single_file_has_no_DLL_beside_it() => Assert.Empty(steps.DllsBesideSingleFile.Result);

    public sealed record PublishedApp(Command Run, string[] Files, string[] ReferenceAssemblies);

    public sealed class Steps
    {
        private const string Program = """
            Console.WriteLine(Page.Render());
            if (args.Length > 0)
            {
                Console.WriteLine(string.Join(' ', AppDomain.CurrentDomain.GetAssemblies().Select(a => a.GetName().Name).Where(n => n![0] == '@').Order()));
                Console.WriteLine(Here.Trace());
            }
            """;

        public Steps()
        {
            using var shop = Create();
            Apps["portable"] = Step.Run(() => Publish(shop, "out"));
            Dependencies = Apps["portable"].Then(() => shop.Read("out/App.deps.json"));
            WithBuild = Apps["portable"].Then(() => Listing(shop["out"]));

            shop.Edit("One/Cart.cs", "\"one\"", "does not compile");
            WithoutBuild = WithBuild.Then(() =>
            {
                shop.DotNet("publish", "App", "-o", "again", "--no-build").Succeeds();
                return Listing(shop["again"]);
            });
            shop.Edit("One/Cart.cs", "does not compile", "\"one\"");

            Apps["without-facades"] = Step.Run(() => Publish(shop, "out", "--no-build", "-p:IocLinkSkipFacades=true"));
            LoadedWhenSkipping = Step.Run(() => shop.Execute(shop["out/App"], "inspect").Succeeds().Output);
            var ordinary = Step.Run(() => Publish(shop, "out", "--no-build"));
            LoadedAfterwards = ordinary.Then(() => shop.Execute(shop["out/App"], "inspect").Succeeds().Output);

            shop.Project("App", Reference("Board"), Exe + "<PackAsTool>true</PackAsTool><PackageId>Acme.Tool</PackageId>");
            Apps["tool"] = Step.Run(() =>
            {
                shop.DotNet("pack", "App", "-o", "feed").Succeeds();
                shop.DotNet("tool", "install", "Acme.Tool", "--source", "feed", "--tool-path", "tool").Succeeds();
                return Inspect(shop, "tool");
            });

            shop.Project("App", Reference("Board"), Exe + "<SelfContained>true</SelfContained>");
            Apps["ready-to-run"] = Step.Run(() => Publish(shop, "ready", "-p:PublishReadyToRun=true", "-p:IocLinkSkipFacades=true"));
            Apps["single-file"] = Step.Run(() =>
                Publish(shop, "single", "-p:PublishTrimmed=true", "-p:PublishSingleFile=true", "-p:TrimmerSingleWarn=false")
            );
            DllsBesideSingleFile = Apps["single-file"].Then(() => shop.FileNames("single", "*.dll"));
        }

        public Dictionary<string, Step<PublishedApp>> Apps { get; } = [];
        public Step<string> LoadedWhenSkipping { get; }
        public Step<string> LoadedAfterwards { get; }
        public Step<string> Dependencies { get; }
        public Step<string[]> WithBuild { get; }
        public Step<string[]> WithoutBuild { get; }
        public Step<string[]> DllsBesideSingleFile { get; }

        // A nested type needs a forwarder of its own, and a lookup by name needs the facade to survive.
        // Restore keeps a module with a delegate, so it is the link that must leave Alt out.
        private static Solution Create() =>
            Shop.Create()
                .Write("Board/spare.abstract.cs", "public delegate void Spare();")
                .Project("Alt", Reference("Board") + Implements("@spare"))
                .Write("Alt/Spare.cs", "public delegate void Spare();")
                .Map(Shop.Links + Link("@spare", "Alt"))
                .Edit("Board/one.abstract.cs", "Limit = 3;", "Limit = 3; public class Line { }")
                .Edit("One/Cart.cs", "Limit = 3;", "Limit = 3; public class Line { }")
                .Edit("Board/one.abstract.cs", "Limit = 3;", "Limit = 3; protected internal virtual int Size() => 0;")
                .Edit("One/Cart.cs", "Limit = 3;", "Limit = 3; protected internal virtual int Size() => 1;")
                .Write("App/Program.cs", Program)
                .Write(
                    "Board/Here.cs",
                    "public static class Here { [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)] public static string Trace() => Environment.StackTrace; }"
                )
                .Write("Board/Large.cs", "public class Large : one.Cart { protected override int Size() => 2; }")
                .Edit(
                    "Board/Page.cs",
                    "Text()}",
                    """Text()} {new one.Cart.Line().GetType().Name} {Type.GetType("one.Cart+Line, @one")!.Name}"""
                );

        private static PublishedApp Publish(Solution shop, string folder, params string[] arguments)
        {
            shop.DotNet(["publish", "App", "-o", folder, .. arguments]).Succeeds();
            return Inspect(shop, folder);
        }

        private static PublishedApp Inspect(Solution shop, string folder) =>
            new(
                shop.Execute(shop[$"{folder}/App"]),
                shop.FilesUnder(folder),
                Bytes.FilesHolding(shop[folder], "ReferenceAssemblyAttribute")
            );

        private static string[] Listing(string folder) =>
            [
                .. Directory
                    .GetFiles(folder)
                    .Select(file => $"{Path.GetFileName(file)} {Convert.ToHexString(File.ReadAllBytes(file))}")
                    .Order(),
            ];
    }
}
