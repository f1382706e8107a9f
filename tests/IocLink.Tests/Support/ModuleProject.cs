using System.Reflection;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.GeneratedModules.Loading;
using IocLink.GeneratedModules.Loading.Loaders;
using IocLink.GeneratedModules.Planning;
using IocLink.Generators.Borrowing;
using IocLink.Generators.GeneratedModules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Tests.Support;

/// <summary>Takes the module @things through the steps of a build, in this process. Its files are those in the folder <c>in</c>.</summary>
internal sealed class ModuleProject(string kind = "", string query = "") : IDisposable
{
    private const string Usings = "using System; using System.Collections.Generic; using System.IO; using System.Linq; using System.Text.Json; using System.Threading.Tasks;";

    private Assembly _loader;

    public TempFolder Folder { get; } = new();

    public Dictionary<string, string> Process { get; } = [];

    public DateTime Now { get; set; } = new(2030, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public int Runs { get; private set; }

    public Func<ModuleOrder, ModuleOrder> Adjust { get; set; } = order => order;

    public ModuleOrder Order
    {
        get
        {
            var host = new ModuleHost(Folder.Root, "development") { RootNamespace = "My.App", HasBlazor = true };
            var item = new ModuleItem(new("@things"), new Place(Folder["App.csproj"], 5, 5)) { Kind = kind, Query = query, Patterns = "in/**/*", Loader = kind == "" ? Folder["x.loader.cs"] : "" };
            return Adjust(new ModulePlan(host, Folder["obj"], []).OrderFor(item, Directory.GetFiles(Directory.CreateDirectory(Folder["in"]).FullName, "*", SearchOption.AllDirectories)));
        }
    }

    /// <param name="body">The statements of LoadAsync, which start on line 4.</param>
    /// <param name="types">What else the file declares.</param>
    public static ModuleProject WithLoader(string body, string types = "") => new ModuleProject().SetLoader($$"""
        {{Usings}} using IocLink;
        public class Loader : IModuleLoader {
            public async ValueTask<ModuleSource> LoadAsync(LoaderContext context) {
        {{body}}
            } }
        {{types}}
        """);

    public ModuleProject SetLoader(string text)
    {
        var syntax = Compiler.Syntax.WithPreprocessorSymbols(UserCode.CompileSymbol, LoaderReport.CompileSymbol);
        var source = CSharpSyntaxTree.ParseText(text, syntax, Folder.Write("x.loader.cs", text), System.Text.Encoding.UTF8);
        var compilation = Compiler.Create("IocLink.Loader", [], syntax).AddSyntaxTrees(source).AddReferences(EnvProject.Abstractions).Generate(new UserCodeGenerator()).Output;
        using var image = new MemoryStream();
        var result = compilation.Emit(image, options: new(debugInformationFormat: Microsoft.CodeAnalysis.Emit.DebugInformationFormat.Embedded));
        Assert.True(result.Success, string.Join("\n", result.Diagnostics));
        Folder.Write(Order.LoaderAssembly, image.ToArray());
        _loader = Assembly.Load(image.ToArray());
        return this;
    }

    public ModuleProject With(string file, string text)
    {
        Folder.Write($"in/{file}", text);
        return this;
    }

    public ModuleResult Build(bool refreshes = false)
    {
        var (order, run) = (ModuleOrder.Parse(Order.ToString()), new ModuleRun(Process.GetValueOrDefault, Now, refreshes));
        Directory.CreateDirectory(order.Directory);
        return ModuleResult.Ensure(order, run, () =>
        {
            Runs++;
            return ModuleResult.Parse((order.HasLoader ? LoaderRun.Run(order, run, _loader, Process.Keys) : BuiltInRun.Run(order)).ToString());
        });
    }

    /// <summary>The findings of a build, with paths relative to the project.</summary>
    public string[] Findings() => [.. (BuiltInKinds.RunsInCompiler(kind) ? Generate("").Diagnostics.Select(found => found.ToString()) : Build().Findings.Select(found => found.ToString())).Select(Relative)];

    public string Source() => Relative(Compile("").SyntaxTrees.Last().ToString());

    /// <summary>Evaluates an expression in the built project, as invariant text.</summary>
    public string Evaluate(string expression, string types = "")
    {
        var program = EnvProject.Load(Compile($$"""public static class Probe { public static string Run() => FormattableString.Invariant($"{({{expression}})}"); } {{types}}"""));
        return (string)program.GetType("Probe").GetMethod("Run").Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    public Compilation Compile(string code)
    {
        Assert.Empty(Findings());
        var project = Generate(code).Output;
        return BuiltInKinds.RunsInCompiler(kind) ? project : project.AddSyntaxTrees(CSharpSyntaxTree.ParseText(File.ReadAllText(Order.SourcePath), Syntax));
    }

    public void Dispose() => Folder.Dispose();

    private static CSharpParseOptions Syntax => Compiler.Syntax.WithPreprocessorSymbols("NETCOREAPP");

    private string Relative(string text) => text.Replace(Folder.Root + Path.DirectorySeparatorChar, "").Replace(Path.DirectorySeparatorChar, '/');

    private (Compilation Output, IReadOnlyList<Diagnostic> Diagnostics) Generate(string code)
    {
        var sources = BuiltInKinds.RunsInCompiler(kind) ? Order.Files.Select(file => (file, Usings + File.ReadAllText(file))) : [];
        var project = Compiler.Create("App", [("Program.cs", Usings + code), .. sources], Syntax);
        return BuiltInKinds.RunsInCompiler(kind) ? project.Generate(new ModuleGenerator(), Compiler.File(ModuleOrder.FileName, Order.ToString())) : (project, []);
    }
}
