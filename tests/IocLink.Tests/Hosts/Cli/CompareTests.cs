using System.Text.Json;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Cli;

public sealed class CompareTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Findings_come_as_text_or_JSON_and_set_the_exit_code()
    {
        var contract = Assembly("old/Lib.dll", "public class C { public int M(int a) => 0; public void Gone() { } }");
        var plugin = Assembly("new/Lib.dll", "public class C { public int M(int b) => 0; }");

        var text = CliRun.Of("compare", contract, plugin);
        var json = JsonSerializer.Deserialize<JsonElement>(CliRun.Of("compare", _folder["old"], _folder["new"], "--format", "json").Output);

        Assert.Equal(1, text.ExitCode);
        Assert.Contains($"{plugin}: error IOC3002: Lib declares 'public void C.Gone()'", text.Output);
        Assert.Equal((1, 1), (json.GetProperty("errors").GetInt32(), json.GetProperty("warnings").GetInt32()));
        Assert.Equal(["IOC3002", "IOC3102"], json.GetProperty("findings").EnumerateArray().Select(finding => finding.Text("id")).Order());
        Assert.Equal(0, CliRun.Of("compare", contract, contract).ExitCode);
    }

    [Fact]
    public void A_base_class_that_is_not_at_hand_is_asked_for_and_not_guessed()
    {
        var library = Assembly("libs/Base.dll", "public class B { public void M() { } }");
        var contract = Assembly("old/Lib.dll", "public class C { public void M() { } }");
        var plugin = _folder.Write("new/Lib.dll", Compiler.Create("Lib", "public class C : B { }", File.ReadAllBytes(library)).ToImage());

        Assert.Contains("IOC9002: Lib cannot be checked without the assembly Base", CliRun.Of("compare", contract, plugin).Output);
        Assert.Equal(0, CliRun.Of("compare", contract, plugin, "--reference", _folder["libs"]).ExitCode);
    }

    [Fact]
    public void Wrong_use_exits_with_two_and_no_stack_trace()
    {
        var good = Assembly("Lib.dll", "public class C { }");
        var truncated = _folder.Write("cut/Lib.dll", File.ReadAllBytes(good)[..700]);
        string[][] uses =
        [
            ["compare"],
            ["compare", good, _folder["absent.dll"]],
            ["compare", good, _folder.Root],
            ["compare", good, truncated],
            ["compare", good, good, "--format", "xml"],
            ["nonsense"],
        ];

        Assert.All(uses.Select(arguments => CliRun.Of(arguments)), run =>
        {
            Assert.Equal(2, run.ExitCode);
            Assert.NotEmpty(run.Error);
            Assert.DoesNotContain("   at ", run.Error);
        });
    }

    private string Assembly(string path, string source) =>
        _folder.Write(path, Compiler.Create(Path.GetFileNameWithoutExtension(path), source).ToImage());
}
