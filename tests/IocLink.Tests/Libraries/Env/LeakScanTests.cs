using System.IO.Compression;
using System.Text;
using System.Text.Json;
using IocLink.Core.Caching;
using IocLink.Env.Leaks;
using IocLink.Env.Scanning;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Tests.Libraries.Env;

public sealed class LeakScanTests : IDisposable
{
    private const string Key = "sk+9/\"é <Tr0ub4dor>?&x71";
    private const string Schema = """
        [ServerSchema] public class Server
        {
            [Secret] public string? Key { get; init; }
            [Secret] public string? Db { get; init; }
            public string? Host { get; init; }
        }
        [ClientSchema] public class Client { public string? PublicUrl { get; init; } }
        """;

    private static readonly Dictionary<string, (string File, Func<byte[]> Content)> Leaks = new()
    {
        ["UTF-8 in a longer string"] = ("app.js", () => Utf8($"var a='Bearer {Key}!'")),
        ["UTF-16"] = ("a.bin", () => [7, .. Encoding.Unicode.GetBytes(Key)]),
        ["UTF-16 big-endian"] = ("a.bin", () => [.. Encoding.BigEndianUnicode.GetBytes(Key)]),
        ["JSON by .NET"] = ("a.json", () => JsonSerializer.SerializeToUtf8Bytes(new { Key })),
        ["JSON by JavaScript"] = ("a.json", () => Utf8("\"sk+9/\\\"é <Tr0ub4dor>?&x71\"")),
        ["JSON by PHP"] = ("a.json", () => Utf8("\"sk+9\\/\\\"\\u00e9 <Tr0ub4dor>?&x71\"")),
        ["URL"] = ("a.html", () => Utf8("?k=sk%2B9%2F%22%C3%A9%20%3CTr0ub4dor%3E%3F%26x71")),
        ["form, in lower case"] = ("a.html", () => Utf8("k=sk%2b9%2f%22%c3%a9+%3cTr0ub4dor%3e%3f%26x71")),
        ["hex"] = ("a.txt", () => Utf8(Convert.ToHexStringLower(Utf8(Key)))),
        ["base64"] = ("a.txt", () => Utf8(Convert.ToBase64String(Utf8(Key)))),
        ["base64 after one byte"] = ("a.txt", () => Utf8(Convert.ToBase64String(Utf8($":{Key}:")))),
        ["base64url after two bytes"] = ("a.txt", () => Utf8(System.Buffers.Text.Base64Url.EncodeToString(Utf8($"u:{Key}")))),
        ["base64 in a literal"] = ("A.dll", () =>
            Compiler.Create("A", $"class C {{ string M() => \"{Convert.ToBase64String(Utf8("user:" + Key))}\"; }}").ToImage()
        ),
        ["base64 over lines"] = ("a.pem", () => Utf8(Wrapped("\r\n  "))),
        ["base64 over lines in UTF-16"] = ("a.bin", () => Encoding.Unicode.GetBytes(Wrapped("\n"))),
        ["base64 over lines in JSON"] = ("a.json", () => Utf8(Wrapped("\\r\\n"))),
        ["base64 over lines in XML"] = ("a.xml", () => Utf8(Wrapped("&#13;&#xA;"))),
        ["base64 over lines and blocks"] = ("a.txt", () => Utf8(new string('A', (256 * 1024) - 17) + Wrapped("\n"))),
        ["across two blocks"] = ("a.bin", () => [.. new byte[(256 * 1024) - 5], .. Utf8(Key)]),
        ["gzip"] = ("a.js.gz", () => Gzip(Utf8(Key))),
        ["Brotli around gzip"] = ("a.gz.br", () => Pack(Gzip(Utf8(Key)), stream => new BrotliStream(stream, CompressionLevel.Fastest))),
        ["zip"] = ("a.nupkg", () => Zip(Utf8(Key))),
        ["a compressed resource"] = ("A.dll", () => Emit("class C;", Gzip(Utf8(Key)))),
        ["a zip as a resource"] = ("A.dll", () => Emit("class C;", Zip(Utf8(Key)))),
        ["a comment in a source in an embedded PDB"] = ("A.dll", () => Emit($"// {Key} {new string('.', 400)}", [])),
    };

    private readonly EnvProject _project = new(
        Schema,
        $"KEY='{Key}'\nDB=postgres://app:p%40ss-Wq81@db.test/shop\nHOST=mail.internal.test\n"
    );

    public static TheoryData<string> Forms => [.. Leaks.Keys];

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_secret_is_found_in_each_form_and_never_shown(string form)
    {
        var finding = Assert.Single(Scan(Leaks[form].File, Leaks[form].Content()));

        Assert.StartsWith($"error IOC5003: {Leaks[form].File} holds the value of the secret KEY", finding);
        Assert.DoesNotContain("Tr0ub4dor", finding);
    }

    [Theory]
    [InlineData("app.js", "p@ss-Wq81", "DB")]
    [InlineData("app.js", "p%40ss-Wq81", "DB")]
    [InlineData("app.js", "smtp://mail.internal.test", "HOST")]
    [InlineData("System.Private.CoreLib.wasm", "p@ss-Wq81", "DB")]
    [InlineData("System.Private.CoreLib.wasm", "mail.internal.test", null)]
    [InlineData("app.js", "postgres://app:other@db.test/shop", null)]
    public void A_password_alone_counts_and_the_framework_s_own_text_does_not(string file, string text, string variable) =>
        Assert.Equal(variable is null ? [] : [variable], Scan(file, Utf8(text)).Select(finding => finding.Split(',')[0].Split(' ')[^1]));

    [Fact]
    public void Common_public_and_allowed_values_raise_no_alarm_and_a_weak_secret_is_named()
    {
        _project.Folder.Write(
            "app/.env",
            "KEY=postgres\nDB=allowed-value-1\nHOST=api.shop.test\nPUBLIC_URL=https://api.shop.test/v2\nCOMPOSE_PROJECT_NAME=Shop.Client.App\n"
        );
        _project.Adjust = request => request with { LeakAllow = ["DB"] };

        var finding = Assert.Single(Scan("app.js", Utf8("postgres allowed-value-1 https://api.shop.test/v2 Shop.Client.App")));

        Assert.StartsWith("warning IOC5004: KEY is too short or too common", finding);
    }

    [Theory]
    [InlineData("Authentication", false)]
    [InlineData("administration", false)]
    [InlineData("DefaultConnection", false)]
    [InlineData("Microsoft.AspNetCore", false)]
    [InlineData("same-origin", false)]
    [InlineData("Welcome to the shop", false)]
    [InlineData("billing.corp.internal", true)]
    [InlineData("shop-orders-archive", true)]
    [InlineData("Warehouse-71", true)]
    [InlineData("qTwZxPkLmVbNrYsD", true)]
    public void Ordinary_words_are_sought_only_as_a_secret(string text, bool isSought)
    {
        _project.Folder.Write("app/.env", $"HOST='{text}'");

        Assert.Equal(isSought, Scan("app.js", Utf8(text)).Length > 0);
    }

    [Fact]
    public void Unpacking_has_limits_and_damage_is_survived()
    {
        var limits = new ScanLimits(UnpackedBytes: 4 << 20, NestedBytes: 1 << 20, Depth: 3);

        Assert.Contains("IOC5005: a.gz unpacks to more than 4 MiB", Assert.Single(Scan("a.gz", Gzip(new byte[8 << 20]), limits)));
        Assert.Contains(
            "IOC5005: a.gz nests deeper than 3",
            Assert.Single(Scan("a.gz", Gzip(Gzip(Gzip(Gzip(Utf8(Key + new string(' ', 999)))))), limits))
        );
        Assert.Contains(
            "IOC5005: a.gz holds a part of more than 1 MiB",
            Assert.Single(Scan("a.gz", Gzip([.. Zip(Utf8(Key)), .. new byte[2 << 20]]), limits))
        );
        Assert.Contains("IOC5003", Assert.Single(Scan("a.br", [.. "BSJB PK\u0003\u0004 MPDB"u8, 0x1F, 0x8B, 8, .. Utf8(Key)])));
    }

    [Fact]
    public void Only_changed_files_are_searched_until_a_value_changes()
    {
        _project.Build();
        var request = new ScanRequest(
            [_project.Request],
            [_project.Folder.Write("out/a.js", "clean"), _project.Folder.Write("out/b.js", Key)]
        );
        string Searched()
        {
            var names = "";
            request.RunChanged(_project.Folder["obj/scanned"], _project.Process.GetValueOrDefault, CacheLog.None, changed =>
            {
                names = string.Concat(changed.Files.Select(Path.GetFileNameWithoutExtension));
                return LeakScan.Run(changed, changed.FindValues(_project.Process.GetValueOrDefault));
            });
            return names;
        }

        Assert.Equal(("ab", "b"), (Searched(), Searched()));
        _project.Folder.Write("out/b.js", "clean now");
        Assert.Equal(("b", ""), (Searched(), Searched()));
        _project.Process["KEY"] = "another-key-22";
        Assert.Equal("ab", Searched());
    }

    public void Dispose() => _project.Dispose();

    private static string Wrapped(string lineBreak) =>
        string.Join(lineBreak, Convert.ToBase64String(Utf8($"a {Key} z")).Chunk(7).Select(line => new string(line)));

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    // The padding makes a compressor compress, where it would store a short text as it is.
    private static byte[] Gzip(byte[] content) => Pack(content, stream => new GZipStream(stream, CompressionLevel.Optimal));

    private static byte[] Pack(byte[] content, Func<Stream, Stream> compress)
    {
        using var packed = new MemoryStream();
        using (var stream = compress(packed))
        {
            stream.Write([.. content, .. new byte[500]]);
        }

        return packed.ToArray();
    }

    private static byte[] Zip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            using var entry = archive.CreateEntry("inner.txt").Open();
            entry.Write([.. content, .. new byte[500]]);
        }

        return packed.ToArray();
    }

    private static byte[] Emit(string source, byte[] resource)
    {
        var text = SourceText.From(source, Encoding.UTF8);
        using var image = new MemoryStream();
        var result = Compiler
            .Create("A", [], Compiler.Syntax)
            .AddSyntaxTrees(Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(text, Compiler.Syntax, "A.cs"))
            .Emit(
                image,
                manifestResources: [new ResourceDescription("data", () => new MemoryStream(resource), isPublic: true)],
                options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded),
                embeddedTexts: [EmbeddedText.FromSource("A.cs", text)]
            );
        Assert.True(result.Success);
        return image.ToArray();
    }

    private string[] Scan(string file, byte[] content, ScanLimits limits = null)
    {
        _project.Build();
        var request = new ScanRequest([_project.Request], [_project.Folder.Write($"out/{file}", content)]);
        var values = request.FindValues(_ => null);
        return
        [
            .. ScanRequest
                .Unsearchable(values)
                .Concat(LeakScan.Run(request, values, limits))
                .Select(finding => finding.ToString()[(finding.Place.ToString().Length + 2)..]),
        ];
    }
}
