namespace IocLink.Benchmarks;

public enum Way
{
    IocLink,
    Direct,
    MSDI,
    PureDI,
}

/// <summary>
/// One program, composed in one way. Its workflow calls every plugin, and each second plugin also calls the one before
/// it. In <c>Sum</c> the calls are independent; in <c>Chain</c> each waits for the last one's result.
/// </summary>
internal sealed class Subject
{
    private readonly Way _way;
    private readonly int[] _plugins;
    private int _edits;
    private int _types;

    public Subject(Way way, Shape shape)
    {
        _way = way;
        _plugins = [.. Enumerable.Range(0, shape.Plugins)];
        string[] tests = shape.IsRealistic ? ["Tests"] : [];
        Files = Builds
            .NewSolution(way.ToString())
            .Map(way == Way.IocLink ? Each(i => Link($"@step{i}", $"Plugin{i}")) : "")
            .Slnx(["App", "Board", .. tests, .. _plugins.Select(i => $"Plugin{i}")]);
        WriteBoard();
        Array.ForEach(_plugins, WritePlugin);
        WriteHost("App", Exe, "static void Main() => Console.WriteLine(Loop(1, 0) + Loop(1, 1));");
        if (shape.IsRealistic)
        {
            AddRealism();
            return;
        }

        WriteHost(
            "Native",
            "<IocLinkApp>true</IocLinkApp><PublishAot>true</PublishAot><AllowUnsafeBlocks>true</AllowUnsafeBlocks><InvariantGlobalization>true</InvariantGlobalization>",
            """
            [System.Runtime.InteropServices.UnmanagedCallersOnly(EntryPoint = "loop")] static int Export(int runs, int chains) => Loop(runs, chains);
            """
        );
    }

    public Solution Files { get; }

    public string Name =>
        _way switch
        {
            Way.MSDI => "MS.DI",
            Way.PureDI => "Pure.DI",
            _ => _way.ToString(),
        };

    public string App => Files["App/bin/Release/net10.0/App.dll"];

    private bool HasInterfaces => _way is Way.MSDI or Way.PureDI;

    public Subject Build(params string[] arguments)
    {
        Files.DotNet(["build", "All.slnx", "-c", "Release", .. arguments]).Succeeds();
        return this;
    }

    public string Start(string folder = "App/bin/Release/net10.0") =>
        Files.Execute(Files[$"{folder}/App{(OperatingSystem.IsWindows() ? ".exe" : "")}"]).Succeeds().Output;

    /// <summary>Changes a method body, which leaves the plugin's public surface as it is.</summary>
    public Subject EditBody()
    {
        _edits++;
        Files.Edit("Plugin0/Step0.cs", $"\"edit {_edits - 1}\"", $"\"edit {_edits}\"");
        return this;
    }

    /// <summary>Changes the plugin's public surface, so that whatever is compiled against it compiles again.</summary>
    public Subject AddType()
    {
        _types++;
        var name = $"Helper{_types}";
        Files.Write($"Plugin0/{name}.cs", $"public class {name};");
        return this;
    }

    private string Each(Func<int, string> text, string separator = "") => string.Join(separator, _plugins.Select(text));

    private void WriteProject(string name, string items, string properties = "") =>
        Builds.Project(Files, name, hasSdk: _way == Way.IocLink, items, properties);

    private void AddRealism()
    {
        Array.ForEach(_plugins, plugin => Realism.AddToPlugin(Files, plugin));
        Realism.AddToBoard(Files, _plugins, HasInterfaces);
        WriteProject("Tests", Reference("App") + Realism.TestItems);
        Files.Write(
            "Tests/LoopTests.cs",
            "public class LoopTests { [Xunit.Fact] public void Runs() => Xunit.Assert.NotEqual(0, Program.Loop(1, 1)); }"
        );
    }

    private void WriteBoard()
    {
        WriteProject("Board", _way == Way.Direct ? Each(i => Reference($"Plugin{i}")) : "");
        foreach (var i in _plugins.Where(_ => _way != Way.Direct))
        {
            Files.Write(
                HasInterfaces ? $"Board/IStep{i}.cs" : $"Board/step{i}.abstract.cs",
                HasInterfaces
                    ? $"public interface IStep{i} {{ int Weigh(int x); int Apply(int x); string Name(); }}"
                    : $"public static class Step{i} {{ public static extern int Weigh(int x); public static extern int Apply(int x); public static extern string Name(); }}"
            );
        }

        var method =
            $"[System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)] public {(HasInterfaces ? "" : "static")} int";
        Files.Write(
            "Board/Workflow.cs",
            $$"""
            public {{(HasInterfaces ? $"sealed class Workflow({Each(i => $"IStep{i} Step{i}", ", ")})" : "static class Workflow")}}
            {
                {{method}} RunSum(int x) { var sum = 0; {{Each(i => $"sum += Step{i}.Weigh(x); ")}} return sum; }
                {{method}} RunChain(int x) { {{Each(i => $"x = Step{i}.Apply(x); ")}} return x; }
            }
            """
        );
    }

    private void WritePlugin(int i)
    {
        var (calls, modifier) = (i % 2 == 1, HasInterfaces ? "public" : "public static");
        WriteProject(
            $"Plugin{i}",
            _way switch
            {
                Way.IocLink => Reference("Board") + Implements($"@step{i}") + (calls ? Uses($"@step{i - 1}") : ""),
                Way.Direct => calls ? Reference($"Plugin{i - 1}") : "",
                _ => Reference("Board"),
            }
        );
        Files.Write(
            $"Plugin{i}/Step{i}.cs",
            $$"""
            public {{(
                HasInterfaces ? $"sealed class Step{i}{(calls ? $"(IStep{i - 1} Step{i - 1})" : "")} : IStep{i}" : $"static class Step{i}"
            )}}
            {
                {{modifier}} int Weigh(int x) => {{(calls ? $"Step{i - 1}.Weigh(x)" : "x")}} ^ {{(i + 1) * 37}};
                {{modifier}} int Apply(int x) => {{(calls ? $"Step{i - 1}.Apply(x)" : "x")}} * 3 + {{i + 1}};
                {{modifier}} string Name() => "edit 0";
            }
            """
        );
    }

    private void WriteHost(string name, string properties, string entry)
    {
        var package = _way switch
        {
            Way.MSDI => """<PackageReference Include="Microsoft.Extensions.DependencyInjection" Version="10.0.12" NoWarn="NU1510" />""",
            Way.PureDI => """<PackageReference Include="Pure.DI" Version="2.5.7" PrivateAssets="all" />""",
            _ => "",
        };
        WriteProject(name, Reference("Board") + package + (HasInterfaces ? Each(i => Reference($"Plugin{i}")) : ""), properties);
        var (head, root) = _way switch
        {
            Way.MSDI => (
                "using Microsoft.Extensions.DependencyInjection;",
                $"new ServiceCollection(){Each(i => $".AddSingleton<IStep{i}, Step{i}>()")}.AddSingleton<Workflow>().BuildServiceProvider().GetRequiredService<Workflow>()"
            ),
            Way.PureDI => (
                $"using Pure.DI; partial class Composition {{ static void Setup() => DI.Setup().DefaultLifetime(Lifetime.Singleton){Each(i => $".Bind<IStep{i}>().To<Step{i}>()")}.Root<Workflow>(\"Root\"); }}",
                "new Composition().Root"
            ),
            _ => ("", null),
        };
        Files.Write(
            $"{name}/Program.cs",
            $$"""
            {{head}}
            public static class Program
            {
                {{(root is null ? "" : $"static readonly Workflow Workflow = {root};")}}
                public static int Loop(int runs, int chains) { var x = 1; while (runs-- > 0) x = chains != 0 ? Workflow.RunChain(x) : x + Workflow.RunSum(runs); return x; }
                {{entry}}
            }
            """
        );
    }
}
