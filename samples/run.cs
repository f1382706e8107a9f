// Packs the SDK from this checkout and runs a sample with it:
//   dotnet run samples/run.cs              the demo
//   dotnet run samples/run.cs -- web       the web app, at http://localhost:5000
//   dotnet run samples/run.cs -- blazor    the Blazor Web App, at http://localhost:5000
//   dotnet run samples/run.cs -- api       the API, at http://localhost:5000/about
//   dotnet run samples/run.cs -- pack      only pack
#:property PublishAot=false

using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;

var samples = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
var root = Path.GetDirectoryName(samples)!;
var feed = Path.Combine(root, ".artifacts", "feed");
var projects = new Dictionary<string, string?>
{
    ["demo"] = "demo/Demo.App",
    ["web"] = "web/Packlist.Server",
    ["blazor"] = "blazor/Notice.Server",
    ["api"] = "api/Orders.Api",
    ["pack"] = null,
};
if (!projects.TryGetValue(args.FirstOrDefault() ?? "demo", out var project))
{
    Console.Error.WriteLine($"Expected one of: {string.Join(", ", projects.Keys)}.");
    return 2;
}

// NuGet never looks twice at a version that it has cached, so the version is a hash of the sources.
using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
foreach (
    var file in Directory
        .GetFiles(Path.Combine(root, "src"), "*", SearchOption.AllDirectories)
        .Concat(Directory.GetFiles(root))
        .Order(StringComparer.Ordinal)
)
{
    hash.AppendData(Encoding.UTF8.GetBytes(Path.GetRelativePath(root, file)));
    hash.AppendData(File.ReadAllBytes(file));
}

var version = $"0.1.0-local.h{Convert.ToHexStringLower(hash.GetHashAndReset())[..10]}";
var packed = Path.Combine(feed, $"{version}.packed");
if (!File.Exists(packed))
{
    Console.WriteLine("Packing the SDK...");
    if (DotNet("pack", "IocLink.sln", "-c", "Release", "-o", feed, $"-p:Version={version}", "-p:RunAnalyzers=false", "-v", "quiet") != 0)
    {
        return 1;
    }

    File.WriteAllText(packed, "");
}

File.WriteAllText(Path.Combine(samples, "global.json"), $$"""{ "msbuild-sdks": { "IocLink.Sdk": "{{version}}" } }""");
Console.WriteLine($"IocLink.Sdk {version} is in {feed}");
return project is null ? 0 : DotNet(["run", "--project", Path.Combine(samples, project), .. args.Skip(1)]);

int DotNet(params string[] arguments)
{
    using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = root })!;
    process.WaitForExit();
    return process.ExitCode;
}
