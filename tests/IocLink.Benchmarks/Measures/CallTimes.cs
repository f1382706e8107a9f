using System.Runtime.InteropServices;
using System.Runtime.Loader;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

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

    public static IEnumerable<bool> Compilers => Loops.Keys.Select(key => key.Item2).Distinct();

    [ParamsSource(nameof(Compilers))]
    public bool IsNative { get; set; }

    [ParamsAllValues]
    public Work Work { get; set; }

    [ParamsAllValues]
    public Way Way { get; set; }

    [GlobalSetup]
    public void Choose() => _loop = Loops[(Way, IsNative)];

    [Benchmark(OperationsPerInvoke = Runs)]
    public int Workflow() => _loop(Runs, (int)Work);

    internal static void Measure(Dictionary<Way, Subject> programs, Shape shape, bool withAot, Report report)
    {
        Progress.Say($"Calls, {shape}");
        foreach (var (way, program) in programs)
        {
            Loops[(way, false)] = Load(program);
            if (withAot)
            {
                Loops[(way, true)] = LoadNative(program);
            }
        }

        Assert.Single(Loops.Values.Select(loop => (loop(Runs, 0), loop(Runs, 1))).Distinct());
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(100));
        var config = ManualConfig
            .CreateEmpty()
            .AddLogger(NullLogger.Instance)
            .AddJob(job.WithWarmupCount(5).WithIterationCount(9))
            .WithOptions(ConfigOptions.DisableOptimizationsValidator)
            .WithArtifactsPath(programs[Way.IocLink].Files["reports"]);
        var results = BenchmarkRunner.Run<CallTimes>(config).Reports;
        foreach (var isNative in Compilers)
        {
            var compiler = isNative ? "AOT" : "JIT";
            foreach (var work in Enum.GetValues<Work>())
            {
                var times = programs.Select(program => new Times(program.Value.Name, RoundsOf(results, [isNative, work, program.Key])));
                report.Add("Run", $"{work}, {compiler}, {shape}", "ns", [.. times]);
            }

            var isSame = MachineCode(programs[Way.IocLink], isNative).SequenceEqual(MachineCode(programs[Way.Direct], isNative));
            report.Add([("Machine code", $"{compiler}, {shape}"), ("Against Direct", isSame ? "the same" : "DIFFERENT")]);
        }
    }

    private static List<double> RoundsOf(IEnumerable<BenchmarkReport> results, object[] parameters)
    {
        var result = results.Single(found =>
            found.BenchmarkCase.Parameters.Items.Select(item => item.Value).ToHashSet().SetEquals(parameters)
        );
        return [.. result.GetResultRuns().Select(run => run.Nanoseconds / run.Operations)];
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
        run.Environment["DOTNET_TieredCompilation"] = "0";
        run.Environment["DOTNET_JitDisasm"] = "Workflow:Run*";
        var listing = isNative ? File.ReadAllText(program.Files["aot.asm"]) : Command.Run(run).Succeeds().Output;
        string[] instructions =
        [
            .. listing.Split('\n').Where(line => line.StartsWith("   ", StringComparison.Ordinal) && line.Trim().Length > 0),
        ];
        Assert.NotEmpty(instructions);
        return instructions;
    }
}
