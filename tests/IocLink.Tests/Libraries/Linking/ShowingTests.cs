using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using IocLink.Linking.Showing;
using IocLink.Tests.Support;
using IocLink.Tests.Support.Solutions;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>What an app's generators and scans see of its plugins, and what its own code does not.</summary>
public sealed class ShowingTests : IDisposable
{
    private const string Job = "namespace Shop; public class Payout : IJob;";
    private const string Scan = "class Scan { object All => typeof(Scan).Assembly.GetReferencedAssemblies(); }";

    private readonly TestSolution _shop = new();

    public ShowingTests()
    {
        _shop["Board"]
            .Write("pay.abstract.cs", "namespace Shop; public class Receipt; public static class Pay { public static extern int Fee(); }")
            .Write("Jobs.cs", "namespace Shop; public interface IJob; public interface IHandler<T>; public class Tag : System.Attribute;");
        _shop["Stripe"]
            .Reference("Board")
            .Implement("@pay")
            .Write("Pay.cs", "namespace Shop; public class Receipt; public static class Pay { public static int Fee() => 1; }");
        _shop["App"].Reference("Board").Write("Own.cs", "class Own;");
    }

    [Theory]
    [InlineData(Job, "Shop.IJob job = new Shop.Payout();")]
    [InlineData("namespace Shop; public class A : IHandler<Receipt>;", "Shop.IHandler<Shop.Receipt> handler = new Shop.A();")]
    [InlineData("namespace Shop; public class A(B b) : IJob { object _b = b; } public class B;", "_ = new Shop.A(new Shop.B());")]
    [InlineData("namespace Shop; public class A : B; public class B : IJob;", "Shop.IJob job = new Shop.A();")]
    [InlineData("namespace Shop; public static class A { public class B : IJob; }", "Shop.IJob job = new Shop.A.B();")]
    [InlineData("namespace Shop; public static class A { [Tag] public static void Run() { } }", "Shop.A.Run();")]
    [InlineData("""[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")] class A : Shop.IJob;""", "_ = new A();")]
    public void Generated_code_can_use_what_a_generator_could_pick(string plugin, string generated)
    {
        var (shown, app) = Show(plugin, "");

        Assert.Empty(shown.Findings);
        Assert.Empty(With(app, $"class Generated {{ void Run() {{ {generated} }} }}").Errors());
    }

    [Fact]
    public void A_type_with_nothing_to_pick_it_by_stays_hidden() =>
        Assert.Null(
            Show(Job + "public class Plain : System.IDisposable { public void Dispose() { } }", "").App.GetTypeByMetadataName("Shop.Plain")
        );

    [Theory]
    [InlineData("class Use : Shop.Payout;")]
    [InlineData("using Shop; class Use { object Job = new Payout(); }")]
    [InlineData("using S = Shop; class Use : S.Payout;")]
    [InlineData("namespace Shop.Web; class Use : @Payout;")]
    [InlineData("""using Shop; class Use { string Job = $"{new Payout()}"; }""")]
    public void The_app_s_own_code_cannot_use_a_plugin_s_type(string code)
    {
        var (shown, app) = Show(Job, code);

        Assert.NotEmpty(app.Errors());
        Assert.Equal("IOC2021", Assert.Single(shown.Findings).Rule.Id);
    }

    [Theory]
    [InlineData(Job, "using Shop; using Mine; class Use : Payout; namespace Mine { class Payout; }")]
    [InlineData(
        "namespace Shop.Console; public class A : IJob;",
        "using System; namespace Shop; class Use { void Run() => Console.Beep(); }"
    )]
    [InlineData(
        "namespace Shop; [Tag] public static class A { public static string Count(this int[] all) => null!; }",
        "using Shop; using System.Linq; class Use { int Size = new int[1].Count(); }"
    )]
    [InlineData(
        "namespace Shop; public class A : IHandler<Receipt>;",
        "using Shop; using Mine; class Use : Receipt; namespace Mine { class Receipt; }"
    )]
    public void Code_that_built_keeps_its_meaning(string plugin, string code)
    {
        var (shown, app) = Show(plugin, code);

        Assert.Empty(app.Errors());
        Assert.Equal("IOC2021", Assert.Single(shown.Findings).Rule.Id);
    }

    [Theory]
    [InlineData("namespace Mine; class Payout;")]
    [InlineData("""using Shop; class Use { object Read(dynamic order) => order.Payout + "Payout"; } // Payout""")]
    public void A_name_that_cannot_mean_the_type_does_not_hide_it(string code) =>
        Assert.NotNull(Show(Job, code).App.GetTypeByMetadataName("Shop.Payout"));

    [Fact]
    public void A_type_that_the_app_has_from_elsewhere_is_left_out()
    {
        _shop["Library"].Write("Payout.cs", "namespace Shop; public class Payout;");
        _shop["App"].Reference("Library");

        Assert.Contains("both Stripe and Library have a type Shop.Payout", Assert.Single(Show(Job, "").Shown.Findings).Message);
    }

    [Fact]
    public void An_interface_that_only_the_plugin_gives_a_declared_type_is_reported()
    {
        _shop["Stripe"].Edit("Pay.cs", "class Receipt", "class Receipt : IJob");

        Assert.Contains("without the IJob that Stripe gives it", Assert.Single(Show("", "").Shown.Findings).Message);
    }

    [Fact]
    public void A_declared_type_is_shown_even_if_no_plugin_is()
    {
        _shop["Board"].Write("pay.Jobs.abstract.cs", "namespace Shop; public interface IRefund : IJob;");

        var (_, app) = Show(Job, "", request => request with { Hidden = [] });

        Assert.NotNull(app.GetTypeByMetadataName("Shop.IRefund"));
        Assert.Empty(With(app, "interface IGenerated : Shop.IRefund;").Errors());
        Assert.Null(app.GetTypeByMetadataName("Shop.Payout"));
    }

    [Fact]
    public void The_view_changes_only_with_the_types_that_it_shows()
    {
        var before = File.ReadAllBytes(Assert.Single(Show(Job, "").Shown.Added).Path);

        Assert.Equal(before, File.ReadAllBytes(Assert.Single(Show(Job + "public class Other;", "").Shown.Added).Path));
    }

    [Theory]
    [InlineData("compilation.Assembly.GlobalNamespace", false)]
    [InlineData("compilation.References", false)]
    [InlineData("compilation.GlobalNamespace", true)]
    [InlineData("compilation.SourceModule.ReferencedAssemblySymbols[0].GlobalNamespace", true)]
    public void Only_a_generator_that_searches_references_gets_a_view(string reads, bool isShown)
    {
        var source = $"using Microsoft.CodeAnalysis; [Generator] class G {{ object Read(Compilation compilation) => {reads}; }}";
        var image = Compiler.Create("G", source, File.ReadAllBytes(typeof(Compilation).Assembly.Location)).ToImage();
        var generator = _shop.Folder.Write("G.dll", image);

        var (shown, _) = Show(Job, "", request => request with { IsForced = false, Analyzers = [generator] });

        Assert.Equal(isShown, shown.Added.Count > 0);
    }

    [Theory]
    [InlineData(Scan, true, true)]
    [InlineData(Scan, false, false)]
    [InlineData("class Use;", true, false)]
    public void An_app_that_scans_lists_the_plugins_of_the_modules_that_it_references(string code, bool hasReference, bool isListed)
    {
        if (hasReference)
        {
            _shop["App"].Use("@pay");
        }

        var (_, app) = Show(Job, code, request => request with { IsForced = false });

        using var compiled = IocLink.Linking.Metadata.AssemblyImage.Read(app.ToImage());
        Assert.Equal(isListed, compiled.AssemblyReferences.Any(reference => reference.Name == "Stripe"));
        Assert.Null(app.GetTypeByMetadataName("Shop.Payout"));
    }

    [Fact]
    public void A_test_that_replaces_a_plugin_that_the_app_names_is_warned()
    {
        var (_, app) = Show(Job, "");
        var path = _shop.Folder.Write("App/bin/App.dll", With(app, "class Generated : Shop.Payout;").ToImage());
        var built = _shop["App"].Build() with { Path = path };
        var test = Describe("") with { Project = _shop["Tests"].Reference("App").Modules, Visible = [built] };

        Assert.Empty(ReplacedPlugins.Check(test));
        var finding = Assert.Single(ReplacedPlugins.Check(test with { Linked = LinkedTo("Tests") }));
        Assert.Equal("IOC2022", finding.Rule.Id);
    }

    public void Dispose() => _shop.Dispose();

    private static Dictionary<ModuleName, string> LinkedTo(string plugin) => new() { [new ModuleName("@pay")] = plugin };

    private static Compilation With(Compilation app, string source) => app.AddSyntaxTrees(Compiler.Create("More", source).SyntaxTrees);

    private static PortableExecutableReference Load(string path, string aliases) =>
        MetadataReference.CreateFromImage(File.ReadAllBytes(path)).WithAliases(aliases.Split(','));

    private ShowRequest Describe(string code)
    {
        var app = _shop["App"];
        var plugin = _shop["Stripe"].Build();
        var visible = app.References.ConvertAll(project => project.Build());
        var scope = new CompileScope(app.Modules, new ModuleCatalog(visible), visible, LinkedTo("Stripe"));
        return new ShowRequest
        {
            Project = app.Modules,
            Linked = LinkedTo("Stripe"),
            Hidden = [new HiddenAssembly(plugin, plugin.Path)],
            Visible = visible,
            Contracts = scope.CreateReferences(app.WorkingDirectory, _ => true, CacheLog.None),
            Framework = Frameworks.Paths,
            Sources = [_shop.Folder.Write("App/Use.cs", code)],
            IsForced = true,
        };
    }

    private (ShownPlugins Shown, Compilation App) Show(string plugin, string code, Func<ShowRequest, ShowRequest> change = null)
    {
        _shop["Stripe"].Write("Extra.cs", plugin);
        var request = change?.Invoke(Describe(code)) ?? Describe(code);
        var shown = new PluginShower(request, _shop["App"].WorkingDirectory, CacheLog.None).Show();
        var contracts = request.Contracts.Where(contract => !shown.Removed.Contains(contract.Path));
        var app = Compiler
            .Create("App", code)
            .AddReferences(request.Visible.Select(reference => Load(reference.Path, "global")))
            .AddReferences(contracts.Select(contract => Load(contract.Path, contract.IsHidden ? "hidden" : "global")))
            .AddReferences(shown.Added.Select(reference => Load(reference.Path, reference.Aliases)));
        return (shown, shown.Sources.Select(File.ReadAllText).Aggregate<string, Compilation>(app, With));
    }
}
