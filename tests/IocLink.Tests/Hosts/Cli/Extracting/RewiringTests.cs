using IocLink.Core.Formats;
using Request = IocLink.Cli.Extracting.Request;

namespace IocLink.Tests.Hosts.Cli.Extracting;

public sealed class RewiringTests : IDisposable
{
    private const string Mail = """
        namespace Post
        {
            public static class Sender { public static string Send() => "sent"; }
            public static class Log { public static string Read() => "log"; }
        }

        namespace Post.Inner { public class Unused; }
        """;
    private const string Page = "public static class Page { public static string Text() => Post.Sender.Send(); }";
    private const string Smtp = "namespace PkgSmtp; public class Client;";

    private readonly ExistingSolution _shop = new ExistingSolution().Add("Core", "").Add("Mail", Mail, "Core");

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void A_user_gets_the_motherboard_and_loses_the_usings_that_led_nowhere_else()
    {
        _shop.App("Sender.Send()", "Mail").Write("App/Usings.cs", "global using Post;\nglobal using Post.Inner;\n");

        Assert.Empty(_shop.Extract().Findings);

        Assert.Equal("ProjectReference Core, VirtualReference @mail", _shop.Items("App"));
        Assert.Equal("ProjectReference Core, VirtualImplementation @mail", _shop.Items("Mail"));
        Assert.Equal("global using Post;\n", _shop["App/Usings.cs"]);
        Assert.Equal("sent", _shop.Run());
        Assert.Empty(_shop.Plan().Edits.All);
        Assert.Empty(_shop.Extract("Sender").Edits.All);
    }

    [Fact]
    public void A_motherboard_s_reference_is_turned_round_and_those_above_get_what_they_had_through_it()
    {
        _shop
            .Add("PkgSmtp", Smtp)
            .Add("Util", "public class Tool;")
            .Add("Mail", Mail, "Util", "PkgSmtp")
            .Add("Core", Page, "Mail")
            .App("Page.Text() + Post.Sender.Send() + new Tool() + new PkgSmtp.Client()", "Core")
            .Add("Tests", "class Test { string Read() => Post.Log.Read(); }", "Core");

        var extraction = _shop.Extract();

        Assert.Equal("", _shop.Items("Core"));
        Assert.Equal("ProjectReference Core, ProjectReference Util, VirtualReference @mail, PackageReference PkgSmtp", _shop.Items("App"));
        Assert.Equal("ProjectReference Core, ProjectReference Mail", _shop.Items("Tests"));
        Assert.StartsWith("Tests/Tests.cs(1,36): warning IOC7004: Tests gets its own reference to Mail", _shop.Report(extraction));
        Assert.Equal("sentsentToolPkgSmtp.Client", _shop.Run());
    }

    [Fact]
    public void A_central_version_is_added_where_versions_are_central()
    {
        _shop.Add("PkgSmtp", Smtp).Add("Mail", Mail, "Core", "PkgSmtp").App("Post.Sender.Send() + new PkgSmtp.Client()", "Mail");

        _shop.Write("Directory.Packages.props", "<Project>\n</Project>\n").Extract();

        Assert.Contains("""<PackageReference Include="PkgSmtp" />""", _shop["App/App.csproj"]);
        Assert.Contains("""<PackageVersion Include="PkgSmtp" Version="1.2.0" />""", _shop["Directory.Packages.props"]);
    }

    [Theory]
    [InlineData("@log", "log.abstract.cs", "ProjectReference Core, VirtualReference @mail, VirtualReference @log")]
    [InlineData("@mail", "mail.Log.abstract.cs", "ProjectReference Core, VirtualReference @mail")]
    public void A_reference_is_kept_until_the_last_type_is_extracted(string module, string file, string items)
    {
        _shop.App("Post.Sender.Send() + Post.Log.Read()", "Mail");

        Assert.Contains(
            "warning IOC7004: App keeps its reference to Mail, because it also uses Log.",
            _shop.Report(_shop.Extract("Sender"))
        );
        Assert.Equal("sentlog", _shop.Run());

        Assert.Empty(_shop.Save(_shop.Plan(new Request(_shop.FileOf("Mail"), new ModuleName(module), _shop.FileOf("Core"), []))).Findings);
        Assert.DoesNotContain("Sender", _shop[$"Core/{file}"]);
        Assert.Equal(items, _shop.Items("App"));
        Assert.Equal("sentlog", _shop.Run());
    }

    [Theory]
    [InlineData(
        "App/App.cs",
        "public static class",
        "#if !DEBUG\nclass Later { object L = Post.Log.Read(); }\n#endif\nstatic class",
        "uses Log"
    )]
    [InlineData("App/App.csproj", "Mail.csproj\"", "Mail.csproj\" Condition=\"'$(Edition)' == ''\"", "has a condition")]
    public void What_another_build_may_need_keeps_the_reference(string file, string from, string to, string reason)
    {
        _shop.App("Post.Sender.Send()", "Mail").Edit(file, from, to);

        Assert.Contains(reason, _shop.Report(_shop.Extract("Sender")));
        Assert.Equal("ProjectReference Mail", _shop.Items("App"));
    }

    [Fact]
    public Task All_that_blocks_it_is_explained_at_once()
    {
        const string Code = """
            namespace Post;
            public class Sender
            {
                public Sender(PkgSmtp.Client client) { }
                public Box Open() => new();
            }
            public class Box : PkgSmtp.Client;
            public class Log;
            internal class Inner;
            """;
        _shop
            .Add("PkgSmtp", Smtp)
            .Add("Mail", Code, "PkgSmtp")
            .Add("Low", "class Lowly { Post.Sender? _sender; }", "Mail")
            .Add("Core", "class Page { Post.Log? _log; }", "Low")
            .App("new Post.Sender(null!)", "Mail");
        _shop.Targets["Mail"] = [8];

        var extraction = _shop.Plan("Sender", "Sendr", "Inner");

        Assert.Empty(extraction.Edits.All);
        return Verify(_shop.Report(extraction));
    }

    [Theory]
    [InlineData("Mail", "@mail", "error IOC7001: Mail cannot both declare and implement @mail. Move")]
    [InlineData("App", "@mail", "error IOC7001: App is an app")]
    [InlineData("Core", "mail", "error IOC7001: 'mail' cannot be a module's name.")]
    [InlineData("Core", "@taken", "error IOC7001: Core already declares @taken")]
    [InlineData("Core", "@mail", "error IOC7001: No project but a test uses a public type of Mail")]
    public void A_request_that_cannot_be_met_is_refused(string board, string module, string expected)
    {
        _shop.App("1", "Mail").Write("Core/taken.abstract.cs", "public class Taken;");

        Assert.Contains(
            expected,
            _shop.Report(_shop.Plan(new Request(_shop.FileOf("Mail"), new ModuleName(module), _shop.FileOf(board), [])))
        );
    }

    [Fact]
    public void Another_motherboard_may_not_keep_the_plugin()
    {
        _shop
            .Add("Other", "class Page { string Text = Post.Log.Read(); }", "Mail")
            .Write("Other/other.abstract.cs", "public class Declared;");

        Assert.Contains(
            "Other/Other.csproj(3,5): error IOC7003: Other would still reference the plugin Mail",
            _shop.Report(_shop.Plan("Sender"))
        );
    }

    [Fact]
    public void A_declaration_that_would_not_compile_is_never_saved()
    {
        _shop.Add("Mail", Mail).Add("Core", "namespace Post; public class Sender;");

        Assert.Contains(
            "error IOC7002: 'public static class Sender' would not compile in Core: CS0101",
            _shop.Report(_shop.Plan("Sender"))
        );
    }
}
