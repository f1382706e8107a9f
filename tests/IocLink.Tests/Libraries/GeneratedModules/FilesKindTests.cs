using System.Text;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.GeneratedModules;

public class FilesKindTests
{
    [Fact]
    public void Members_mirror_the_folders()
    {
        using var project = new GeneratingProject("files")
            .With("welcome.txt", "Hi \"you\"\r\n")
            .With("mail/sign-up.html", "<b>")
            .With("404.txt", "gone")
            .With("LICENSE", "MIT")
            .With("größe.txt", "ü")
            .With("config.json", """{ "retries": 3, /* why */ "hosts": ["a",], }""")
            .With("logo.svg", "<svg/>")
            .With("things.txt", "same")
            .With("things/things/a.txt", "deep")
            .With(".env", "SECRET=1");
        project.Folder.Write("in/logo.png", [0, 255, 7]);
        project.Folder.Write("in/unknown.xyz", [1, 0, 2]);

        Assert.Equal(
            "(True, <b>, gone, MIT, ü, 4, a, <svg/>, 255, 3, same, deep)",
            project.Evaluate(
                """
                (Things.Welcome == "Hi \"you\"\r\n", Things.Mail.SignUp, Things._404, Things.License, Things.Größe, Things.Config.Retries + 1, Things.Config.Hosts[0],
                    Things.LogoSvg, Things.LogoPng[1], Things.Unknown.Length, Things.ThingsTxt, Things.ThingsFolder.Things.A)
                """
            )
        );
        Assert.DoesNotContain("SECRET", project.Source());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void A_byte_order_mark_names_the_encoding_and_is_no_text(string name)
    {
        using var project = new GeneratingProject("files");
        var encoding = Encoding.GetEncoding(name);
        project.Folder.Write("in/a.txt", [.. encoding.Preamble, .. encoding.GetBytes("é")]);
        project.Folder.Write("in/b.json", [.. encoding.Preamble, .. encoding.GetBytes("[\"é\"]")]);

        Assert.Equal("éé", project.Evaluate("Things.A + Things.B[0]"));
    }

    [Theory]
    [InlineData("", "<h1 id=\"hi\">Hi</h1>\n<p>&lt;script&gt;x&lt;/script&gt;</p>\n<p><a href=\"\">a</a> javascript:y</p>\n")]
    [InlineData(
        "html=true",
        "<h1 id=\"hi\">Hi</h1>\n<script>x</script>\n<p><a href=\"JavaScript:x\">a</a> <a href=\"javascript:y\">javascript:y</a></p>\n"
    )]
    public void Markdown_becomes_HTML_in_which_text_stays_text_unless_asked(string query, string expected)
    {
        using var project = new GeneratingProject("files", query).With(
            "about.md",
            "---\ntitle: x\n---\n# Hi\n\n<script>x</script>\n\n[a](JavaScript:x) <javascript:y>\n"
        );

        Assert.Equal(expected + "ComponentBase", project.Evaluate("Things.About + typeof(ThingsComponents.About).BaseType!.Name"));
    }

    [Fact]
    public Task All_faults_come_at_once_each_at_its_file()
    {
        using var project = new GeneratingProject("files")
            .With("a-b.txt", "")
            .With("a_b.txt", "")
            .With("---.txt", "")
            .With("bad.json", "{\n  \"a\": nope\n}")
            .With("twice.json", """{"x":[{"k":1,"k":2}]}""")
            .With("deep.json", new string('[', 100))
            .With("deep-quotes.md", new string('>', 20_000))
            .With("huge.txt", new string('x', 5_000_000));
        project.Folder.Write("in/latin.txt", [(byte)'a', (byte)'\n', 0xE9]);

        return Verify(string.Join("\n", project.Findings()));
    }
}
