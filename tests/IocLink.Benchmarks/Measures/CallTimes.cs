using System.Runtime.InteropServices;
using System.Runtime.Loader;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace IocLink.Benchmarks.Measures;

public enum Work
{
    Sum,
    Chain,
}

/// <summary>
/// The workflow's calls. The project that BenchmarkDotNet generates would not be linked, so it runs in this process,
/// and loads each program as an assembly and as a Native AOT library.
/// </summary>
public class CallTimes
{
    private const int Runs = 1000;
    private static readonly Dictionary<(Way, bool), Func<int, int, int>> Loops = [];

    private Func<int, int, int> _loop;

    private delegate int NativeLoop(int runs, int chains);

    [ParamsAllValues]
    public bool IsNative { get; set; }

    [ParamsAllValues]
    public Work Work { get; set; }

    [ParamsAllValues]
    public Way Way { get; set; }

    [GlobalSetup]
    public void Choose() => _loop = Loops[(Way, IsNative)];

    [Benchmark(OperationsPerInvoke = Runs)]
    public int Workflow() => _loop(Runs, (int)Work);

    internal static void Measure(Dictionary<Way, Subject> programs)
    {
        foreach (var (way, program) in programs)
        {
            (Loops[(way, false)], Loops[(way, true)]) = (Load(program), LoadNative(program));
        }

        Assert.Single(Loops.Values.Select(loop => (loop(Runs, 0), loop(Runs, 1))).Distinct());
        var config = ManualConfig
            .CreateEmpty()
            .AddLogger(NullLogger.Instance)
            .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithMaxIterationCount(20))
            .WithArtifactsPath(programs[Way.IocLink].Files["reports"]);
        var reports = BenchmarkRunner.Run<CallTimes>(config).Reports;
        foreach (var (compiler, isNative) in new[] { ("JIT", false), ("AOT", true) })
        {
            var (linked, direct) = (MachineCode(programs[Way.IocLink], isNative), MachineCode(programs[Way.Direct], isNative));
            Console.WriteLine(
                $"Machine code, {compiler}: {linked.Length} instructions, {(linked.SequenceEqual(direct) ? "the same as" : "OTHER THAN")} Direct's"
            );
            foreach (var work in Enum.GetValues<Work>())
            {
                double MedianOf(Way way) =>
                    reports
                        .Single(report =>
                            report.BenchmarkCase.Parameters.Items.Select(item => item.Value).ToHashSet().SetEquals([isNative, work, way])
                        )
                        .ResultStatistics.Median;
                Console.WriteLine($"Calls in a {work}, {compiler}: IocLink {MedianOf(Way.IocLink):0.0} ns");
                programs
                    .Keys.Skip(1)
                    .ToList()
                    .ForEach(way =>
                        Console.WriteLine($"  {MedianOf(Way.IocLink) / MedianOf(way):0.00} against {way} ({MedianOf(way):0.0} ns)")
                    );
            }
        }
    }

    private static Func<int, int, int> Load(Subject program)
    {
        var context = new AssemblyLoadContext(program.App);

        // Loaded up front, or the host's own copy of a package would win.
        foreach (var file in Directory.GetFiles(Path.GetDirectoryName(program.App), "*.dll"))
        {
            context.LoadFromAssemblyPath(file);
        }

        return context
            .Assemblies.Single(assembly => assembly.Location == program.App)
            .GetType("Program")
            .GetMethod("Loop")
            .CreateDelegate<Func<int, int, int>>();
    }

    private static Func<int, int, int> LoadNative(Subject program)
    {
        // On more than one thread, the methods of the listing come in any order.
        string[] options =
        [
            "--parallelism:1",
            "--codegenopt:JitDisasm=Workflow:Run*",
            $"--codegenopt:JitStdOutFile={program.Files["aot.asm"]}",
        ];
        var listing = string.Concat(options.Select(option => $"<IlcArg Include=\"{option}\" />"));
        program
            .Files.Edit("Native/Native.csproj", "</ItemGroup>", listing + "</ItemGroup>")
            .DotNet("publish", "Native", "--ucr", "-o", "native")
            .Succeeds();
        var library = NativeLibrary.Load(
            program.Files[$"native/Native.{(OperatingSystem.IsWindows() ? "dll" : OperatingSystem.IsMacOS() ? "dylib" : "so")}"]
        );
        return Marshal.GetDelegateForFunctionPointer<NativeLoop>(NativeLibrary.GetExport(library, "loop")).Invoke;
    }

    private static string[] MachineCode(Subject program, bool isNative)
    {
        var run = program.Files.Describe("dotnet", program.App);
        (run.Environment["DOTNET_TieredCompilation"], run.Environment["DOTNET_JitDisasm"]) = ("0", "Workflow:Run*");
        var listing = isNative ? File.ReadAllText(program.Files["aot.asm"]) : Command.Run(run).Succeeds().Output;
        string[] instructions =
        [
            .. listing.Split('\n').Where(line => line.StartsWith("   ", StringComparison.Ordinal) && line.Trim().Length > 0),
        ];
        Assert.NotEmpty(instructions);
        return instructions;
    }
}
