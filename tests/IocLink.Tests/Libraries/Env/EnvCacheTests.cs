using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Env.Building;
using IocLink.Env.Leaks;
using IocLink.Env.Scanning;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Env;

public sealed class EnvCacheTests : IDisposable
{
    private const string Secret = "sk9-Tr0ub4dor-x71";
    private const string Unchanged = "nothing that it depends on has changed";

    private readonly EnvProject _project = new(
        "[ServerSchema] public class Server { [Secret] public string? Key { get; init; } }",
        $"KEY={Secret}"
    );

    [Fact]
    public void The_schema_says_why_it_runs()
    {
        var output = _project.Folder.Write("obj/output", "");
        string Decide() =>
            OnlyLine(log =>
                EnvResponse.Ensure(_project.Request, _project.Process, log, () =>
                    new EnvResponse { ConsultedVariables = ["KEY"], Files = [output] }
                )
            );
        static string Runs(string reason) => $"IocLink cache: running the schema of App, because {reason}.";

        Assert.Equal(Runs("it has not succeeded yet"), Decide());
        Assert.Equal($"IocLink cache: skipping the schema of App, because {Unchanged}.", Decide());
        _project.Folder.Write("app/.env.local", "KEY=a");
        Assert.Equal(Runs($"{Path.Combine(_project.Folder["app"], ".env.local")} changed"), Decide());
        _project.Folder.Write("app/.env.local", "KEY=b");
        Assert.Equal(Runs("a variable in a .env file or the process changed"), Decide());
        _project.Process["KEY"] = Secret;
        Assert.Equal(Runs("a variable in a .env file or the process changed"), Decide());
        _project.Process["Key__0"] = "a";
        Assert.Equal(Runs("a variable in a .env file or the process changed"), Decide());
        _project.Process["OTHER"] = "a";
        Assert.Equal($"IocLink cache: skipping the schema of App, because {Unchanged}.", Decide());
        var settings = Path.GetFullPath(_project.Folder.Write("app/appsettings.json", "{}"));
        Assert.Equal(Runs($"{settings} is a new input"), Decide());
        File.Delete(output);
        Assert.Equal(Runs($"{output} changed"), Decide());
        _project.Adjust = request => request with { BaseUrl = "/shop/" };
        Assert.Equal(Runs("a setting of the environment changed"), Decide());
        Assert.DoesNotContain(Secret, string.Concat(Directory.GetFiles(_project.Folder["obj"]).Select(File.ReadAllText)));
    }

    [Fact]
    public void A_response_with_an_error_is_not_kept()
    {
        var failed = new EnvResponse { Findings = [Rules.MissingVariable.At(new Place(""), "KEY is required.")] };
        string Decide() => OnlyLine(log => EnvResponse.Ensure(_project.Request, _project.Process, log, () => failed));

        Decide();

        Assert.EndsWith("because it has not succeeded yet.", Decide());
    }

    [Fact]
    public void The_scan_says_why_it_runs_and_names_no_value()
    {
        _project.Build();
        List<string> files = [];
        string Decide() => OnlyLine(log => Scan(files, log));
        static string Runs(string reason) => $"IocLink cache: running the leak scan, because {reason}.";
        static string Skips(string reason) => $"IocLink cache: skipping the leak scan, because {reason}.";

        Assert.Equal(Skips("there is no file to search"), Decide());
        files.Add(_project.Folder.Write("out/a.js", "clean"));
        Assert.Equal(Runs("it has not succeeded yet"), Decide());
        Assert.Equal(Skips(Unchanged), Decide());
        _project.Folder.Write("out/a.js", "still clean");
        Assert.Equal(Runs($"{files[0]} changed"), Decide());
        files.Add(_project.Folder.Write($"out/{Secret}.js", "clean"));
        Assert.Equal(Runs($"{_project.Folder["out/***.js"]} has not passed the scan yet"), Decide());
        _project.Process["KEY"] = "another-key-22";
        Assert.Equal(Runs("a server value changed"), Decide());
        _project.Adjust = request => request with { LeakAllow = ["b.js"] };
        Assert.Equal(Runs("IocLinkLeakAllow changed"), Decide());
        _project.Process["KEY"] = "weak";
        Assert.Equal(Skips("there is no server value to search for"), Decide());
    }

    public void Dispose() => _project.Dispose();

    private static string OnlyLine(Action<CacheLog> decide)
    {
        var lines = new List<string>();
        decide(new CacheLog(lines.Add));
        return Assert.Single(lines);
    }

    private void Scan(List<string> files, CacheLog log)
    {
        Func<string, string> process = _project.Process.GetValueOrDefault;
        var request = new ScanRequest([_project.Request], files);
        request.RunChanged(_project.Folder["obj/scanned"], process, log, changed => LeakScan.Run(changed, changed.FindValues(process)));
    }
}
