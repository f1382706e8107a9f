using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>A contract, a plugin, and a motherboard that uses them.</summary>
/// <param name="contract">The abstract file.</param>
/// <param name="plugin">Its implementation.</param>
/// <param name="run">The body of a method of the motherboard.</param>
/// <param name="users">The motherboard's code that mentions the contract.</param>
/// <param name="bases">The motherboard's code that the contract mentions.</param>
internal sealed class Divergence(string contract, string plugin, string run, string users = "", string bases = "")
{
    private const string Caller = "Caller";

    public string Contract => BothWays.Usings + contract;

    public string Plugin => BothWays.Usings + plugin;

    public string BoardSource => BothWays.Usings + bases + Users;

    public Motherboard Board => field ??= new Motherboard(Contract, BoardSource, Generators);

    private string Users => $"{users} public static class {Caller} {{ public static unsafe object Run() {{ {run} }} }}";

    private ISourceGenerator[] Generators => users.Contains("JsonSerializerContext") ? [Frameworks.JsonGenerator] : [];

    /// <summary>What the motherboard gives with plain references, or null if it does not compile that way.</summary>
    public string RunDirect()
    {
        var baseImage = Compiler.Create("Base", BothWays.Usings + bases).ToImage();
        var pluginImage = Compiler.Create("Plugin", Plugin, baseImage).ToImage();
        var board = Compiler.Create("Board", BothWays.Usings + Users, baseImage, pluginImage).WithGenerated(Generators);
        if (BothWays.TryEmit(board) is not { } boardImage)
        {
            return null;
        }

        var assemblies = new Dictionary<string, byte[]>
        {
            ["Base"] = baseImage,
            ["Plugin"] = pluginImage,
            ["Board"] = boardImage,
        };
        return BothWays.Run(assemblies, "Board", Caller)[Caller];
    }

    public string RunLinked() => BothWays.Run(BothWays.Linked(Board, Board.Plugin(Plugin).ToImage()), "Board", Caller)[Caller];

    /// <summary>The ids from the first stage of the build that reports anything: the skeleton, the plugin's compile, or the link.</summary>
    public async Task<List<string>> FindingsAsync()
    {
        var diagnostics = await Board.CheckAsync(Plugin);
        List<string> early = [.. Board.Findings.Select(finding => finding.Rule.Id), .. diagnostics.Select(diagnostic => diagnostic.Id)];

        // A test solution runs no generators of the user's.
        var canLink = early.Count == 0 && Generators.Length == 0;
        return canLink ? BothWays.FindingsAtLink(Contract, BoardSource, Plugin) : early;
    }
}
