using System.Text;
using System.Text.Json;
using IocLink.Core.Diagnostics;
using IocLink.Env.Building;
using IocLink.Generated;
using IocLink.Tests.Support;

namespace IocLink.Tests.UserFacing.EnvRuntime;

public sealed class DotenvTests : IDisposable
{
    private static readonly CaseFile Cases = new("dotenv.jsonl");

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Ids => Cases.Ids;

    [Theory]
    [MemberData(nameof(Ids))]
    public void Each_case_gets_its_values_or_its_diagnostic(string id)
    {
        var entry = Cases[id];
        foreach (var file in entry.GetProperty("files").EnumerateObject())
        {
            var isUtf16 = entry.TryGetProperty("encoding", out var encodings) && encodings.Text(file.Name) == "utf-16le";
            _folder.Write(file.Name, (isUtf16 ? Encoding.Unicode : Encoding.UTF8).GetBytes(file.Value.GetString()));
        }

        var files = new Dotenv(_folder.Root, entry.Text("mode"), name => entry.GetProperty("process").Text(name), _ => false);
        if (entry.Text("diagnostic") is { } cause)
        {
            var first = FindingsOf(files)[0];
            Assert.Contains(cause, first.Message);
            Assert.Equal(
                (true, entry.Text("at") ?? "project:0"),
                (first.IsError, $"{Path.GetFileName(first.Place.File)}:{first.Place.Line}")
            );
        }
        else
        {
            var expected = entry.GetProperty("expect").Deserialize<Dictionary<string, string>>();
            Assert.Empty(FindingsOf(files));
            Assert.Equal(expected, files.Names.Union(expected.Keys).ToDictionary(name => name, name => files.Resolve(name).Text));
        }
    }

    [Theory]
    [InlineData("A=1\rB=2\r", "1")]
    [InlineData("A=#fff", "#fff")]
    [InlineData("A=\"x\"# note", "x")]
    [InlineData("export =1\nA=$export", "1")]
    [InlineData("A=\"C:\\drop\\\"", "C:\\drop\\")]
    [InlineData("B=b\nA='C:\\$B'", "C:\\$B")]
    [InlineData("B=b\nA=\"\\\\\\\\$B\"", "\\\\\\\\b")]
    [InlineData("B=b\nA=\"x\\\\$B\"", "x\\b")]
    [InlineData("A=1\nA=${A}2\nA=${A}3", "123")]
    [InlineData("A=${NO:-a}b}", "ab}")]
    [InlineData("A=${NO:-\\$5}", "$5")]
    [InlineData("A=${NO:+${ALSO_NO}}", "")]
    [InlineData("B=\nA=${B:-${NO-x}}", "x")]
    public void Other_cases_follow_the_same_rules(string text, string expected) =>
        Assert.Equal(expected, Read(text).Resolve("A") is { Fault: null } value ? value.Text : "a fault");

    [Theory]
    [InlineData("A=${}", "malformed reference")]
    [InlineData("A=${1X}", "malformed reference")]
    [InlineData("A=${B+x}", "malformed reference")]
    [InlineData("B=1\nA=${B:-${oops}", "malformed reference")]
    [InlineData("B=\nA=${B:?}", "required reference is unset")]
    [InlineData("export A", "malformed line")]
    [InlineData("A: 1", "malformed line")]
    [InlineData("A\u00A0=1", "U+00A0")]
    [InlineData("A\0=\01\0", "UTF-16 without a byte-order mark")]
    public void Other_faults_name_their_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Single(FindingsOf(Read(text))).Message);

    [Fact]
    public void A_malformed_line_is_an_error_at_its_line()
    {
        var finding = Assert.Single(FindingsOf(Read("A=1\nB: 2\n")));

        Assert.Equal(("IOC4002", 2), (finding.Rule.Id, finding.Place.Line));
    }

    [Fact]
    public void A_legacy_code_page_is_refused_at_its_line()
    {
        _folder.Write(".env", Encoding.Latin1.GetBytes("A=1\nB=caf\u00E9\n"));

        var finding = Assert.Single(FindingsOf(Read(null)));

        Assert.Equal(("IOC4001", 2), (finding.Rule.Id, finding.Place.Line));
    }

    [Fact]
    public void A_fault_is_an_error_only_where_it_is_read_even_through_a_reference()
    {
        var files = Read("OTHER=\"open\nHOST=${HSOT}\nURL=https://${HOST}\nUNUSED=$NOPE\n");

        var findings = DotenvFindings.Of(files, ["URL"], _ => false, new Place("project"));

        Assert.Equal(["IOC4003 2", "IOC4004 1", "IOC4004 4"], findings.Select(finding => $"{finding.Rule.Id} {finding.Place.Line}"));
    }

    [Theory]
    [InlineData("DB_PASSWORD=wren$Song7!", "Song")]
    [InlineData("DB_PASSWORD=wren${Song7}", "Song")]
    [InlineData("KEY='-----BEGIN\nbGFya3Nw+dXI/\nbm90IGEga2V5IGF0IGFsbA==\n-----END", "bm90")]
    [InlineData("hunter2 hunter2", "hunter")]
    public void No_message_or_name_shows_a_piece_of_a_value(string text, string piece)
    {
        var files = Read(text);

        Assert.DoesNotContain(piece, Assert.Single(FindingsOf(files)).Message + string.Concat(files.Names));
    }

    [Fact]
    public void Files_chains_nesting_and_expansion_have_limits()
    {
        string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));
        string FirstFault(string text) => FindingsOf(Read(text))[0].Message;

        Assert.Contains("limit of 1 MiB", FirstFault(new string('#', DotenvText.MaxBytes + 1)));
        Assert.Contains("limit of 256", FirstFault(Lines(40_000, i => $"V{i}=$V{i + 1}")));
        Assert.Contains("limit of 32", FirstFault("A=" + Lines(1, _ => string.Concat(Enumerable.Repeat("${N:-", 100_000)))));
        Assert.Contains("expands past the limit", FirstFault("V0=0123456789\n" + Lines(60, i => $"V{i + 1}=$V{i}$V{i}")));
        Assert.Equal(20, FindingsOf(Read(Lines(100_000, _ => "bad"))).Count);
    }

    [Fact]
    public void Print_masks_all_but_client_variables_unless_told_to_reveal()
    {
        _folder.Write(".env", "T_DB=s3cret\nPUBLIC_A=a\nPUBLIC_B=${T_DB}\n");
        Dictionary<string, string> Print(params string[] more) =>
            JsonSerializer.Deserialize<Dictionary<string, string>>(
                CliRun.Of(["env", "print", "--dir", _folder.Root, "--mode", "qa", "--format", "json", .. more]).Output
            );

        Assert.Equal(["***", "a", "***"], Print().Values);
        Assert.Equal(["s3cret", "a", "s3cret"], Print("--reveal").Values);
        _folder.Write(".env.qa", "T_X='open");
        Assert.Equal(
            (1, ""),
            CliRun.Of("env", "print", "--dir", _folder.Root, "--mode", "qa") is var run ? (run.ExitCode, run.Output) : default
        );
    }

    public void Dispose() => _folder.Dispose();

    private static List<Finding> FindingsOf(Dotenv files) => DotenvFindings.Of(files, files.Names, _ => false, new Place("project"));

    private Dotenv Read(string text)
    {
        if (text is not null)
        {
            _folder.Write(".env", text);
        }

        return new Dotenv(_folder.Root, "development", _ => null, _ => false);
    }
}
