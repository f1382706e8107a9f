using IocLink.Core.Formats;
using IocLink.Generators.Env;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

public class StartupCodeTests
{
    private const string Loaders = """
        static class Env { public static void Load() { } }
        namespace DotNetEnv { static class Env { public static void Load() { } } }
        """;

    [Theory]
    [InlineData("class A { void M() => Env.Load(); }", false)]
    [InlineData("class A { void M() => DotNetEnv.Env.Load(); }", true)]
    [InlineData("namespace Shop { using DotNetEnv; class A { void M() => Env.Load(); } }", true)]
    public void Only_our_own_Load_moves_the_check(string code, bool checksNow)
    {
        var stamp = Compiler.File(EnvStamp.FileName, new EnvStamp { ReadsAtStartup = true }.ToString());
        var startup = Compiler.File(EnvStartup.FileName, new EnvStartup(false, false, []).ToString());

        var generated = Compiler.Create("App", Loaders + code).Generate(new EnvStartupGenerator(), stamp, startup).Output;

        Assert.Equal(checksNow, generated.SyntaxTrees.Any(tree => tree.ToString().Contains("checksNow: true")));
    }

    // The names are this test's own, since the process is shared.
    [Fact]
    public void A_program_finds_the_compiled_in_values_that_its_process_sets_otherwise()
    {
        using var project = new EnvProject(
            """
            [ServerSchema] public class Settings
            {
                public int NoticeSame { get; init; }
                public int NoticeOther { get; init; }
                public int NoticeDefault { get; init; } = 3;
                public string[] NoticeList { get; init; } = [];
                [Runtime] public int NoticeRuntime { get; init; }
            }
            """,
            "NOTICE_SAME=1\nNOTICE_OTHER=2\nNoticeList__0=a"
        );
        string[] process = ["NOTICE_SAME=1", "NoticeOther=5", "NOTICE_DEFAULT=3", "NOTICELIST__0=a", "NoticeList__1=b", "NOTICE_RUNTIME=4"];
        foreach (var assignment in process.Select(text => text.Split('=')))
        {
            Environment.SetEnvironmentVariable(assignment[0], assignment[1]);
        }

        var ignored = project.Evaluate(
            "string.Join(' ', IocLink.Generated.EnvCompiledIn.FindIgnored().Where(name => name[0] == 'N').Order())"
        );

        Assert.Equal("NoticeList__1 NoticeOther", ignored);
    }
}
