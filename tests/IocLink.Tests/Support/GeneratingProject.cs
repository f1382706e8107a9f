using System.Reflection;
using IocLink.Core.Caching;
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
internal sealed class GeneratingProject(string kind = "", string query = "") : IDisposable
{
    public const string Usings =
        "using System; using System.Collections.Generic; using System.IO; using System.Linq; using System.Text.Json; using System.Threading.Tasks;";

    private Assembly _loader;

    public TempFolder Folder { get; } = new();

    public Dictionary<string, string> Process { get; } = [];

    public DateTime Now { get; set; } = new(2030, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public int Runs { get; private set; }

    /// <summary>What the cache logged in the last build.</summary>
    public List<string> Log { get; } = [];

    public Func<GenerationRequest, GenerationRequest> Adjust { get; set; } = request => request;

    public GenerationRequest Request
    {
        get
        {
            var host = new GenerationHost(Folder.Root, "development") { RootNamespace = "My.App", HasBlazor = true };
            var item = new GeneratedModuleItem(new("@things"), new Place(Folder["App.csproj"], 5, 5))
            {
                Kind = kind,
                Query = query,
                Patterns = "in/**/*",
                Loader = kind == "" ? Folder["x.loader.cs"] : "",
            };
            return Adjust(
                new GenerationPlan(host, Folder["obj"], []).RequestFor(
                    item,
                    Directory.GetFiles(Directory.CreateDirectory(Folder["in"]).FullName, "*", SearchOption.AllDirectories)
                )
            );
        }
    }

    /// <param name="body">The statements of LoadAsync, which start on line 4.</param>
    /// <param name="types">What else the file declares.</param>
    public static GeneratingProject WithLoader(string body, string types = "") =>
        new GeneratingProject().SetLoader(
            $$"""
            {{Usings}} using IocLink;
            public class Loader : IModuleLoader {
                public async ValueTask<ModuleSource> LoadAsync(LoaderContext context) {
            {{body}}
                } }
            {{types}}
            """
        );

    public GeneratingProject SetLoader(string text, string file = "x.loader.cs")
    {
        var syntax = Compiler.Syntax.WithPreprocessorSymbols(UserCode.CompileSymbol, LoaderReport.CompileSymbol);
        var source = CSharpSyntaxTree.ParseText(text, syntax, Folder.Write(file, text), System.Text.Encoding.UTF8);
        var compilation = Compiler
            .Create("IocLink.Loader", [], syntax)
            .AddSyntaxTrees(source)
            .AddReferences(EnvProject.Abstractions)
            .Generate(new UserCodeGenerator())
            .Output;
        using var image = new MemoryStream();
        var result = compilation.Emit(
            image,
            options: new(debugInformationFormat: Microsoft.CodeAnalysis.Emit.DebugInformationFormat.Embedded)
        );
        Assert.True(result.Success, string.Join("\n", result.Diagnostics));
        Folder.Write(Request.LoaderAssembly, image.ToArray());
        Folder.Write(Request.OwnLoader.DonePath, "");
        _loader = Assembly.Load(image.ToArray());
        return this;
    }

    public GeneratingProject With(string file, string text)
    {
        Folder.Write($"in/{file}", text);
        return this;
    }

    public GenerationResponse Build(bool refreshes = false, bool inEditor = false)
    {
        var request = GenerationRequest.Parse(Request.ToString());
        var run = new GenerationRun(Process.GetValueOrDefault, Now, refreshes) { KeepsLastResult = inEditor };
        Directory.CreateDirectory(request.Directory);
        Log.Clear();
        return new GenerationCache(request, new CacheLog(Log.Add)).Ensure(run, () =>
        {
            Runs++;
            return GenerationResponse.Parse(
                (request.HasLoader ? LoaderRun.Run(request, run, _loader, Process.Keys) : BuiltInRun.Run(request)).ToString()
            );
        });
    }

    /// <summary>The findings of a build, with paths relative to the project.</summary>
    public string[] Findings() =>
        [
            .. (
                BuiltInKinds.RunsInCompiler(kind)
                    ? Generate("").Diagnostics.Select(found => found.ToString())
                    : Build().Findings.Select(found => found.ToString())
            ).Select(Relative),
        ];

    public string Source() => Relative(Compile("").SyntaxTrees.Last().ToString());

    /// <summary>Evaluates an expression in the built project, as invariant text.</summary>
    public string Evaluate(string expression, string types = "")
    {
        var program = EnvProject.Load(
            Compile(
                $$"""public static class Probe { public static string Run() => FormattableString.Invariant($"{({{expression}})}"); } {{types}}"""
            )
        );
        return (string)program.GetType("Probe").GetMethod("Run").Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    public Compilation Compile(string code)
    {
        Assert.Empty(Findings());
        var project = Generate(code).Output;
        return BuiltInKinds.RunsInCompiler(kind)
            ? project
            : project.AddSyntaxTrees(CSharpSyntaxTree.ParseText(File.ReadAllText(Request.SourcePath), Syntax));
    }

    public void Dispose() => Folder.Dispose();

    private static CSharpParseOptions Syntax => Compiler.Syntax.WithPreprocessorSymbols("NETCOREAPP");

    private string Relative(string text) =>
        text.Replace(Folder.Root + Path.DirectorySeparatorChar, "").Replace(Path.DirectorySeparatorChar, '/');

    private (Compilation Output, IReadOnlyList<Diagnostic> Diagnostics) Generate(string code)
    {
        var sources = BuiltInKinds.RunsInCompiler(kind) ? Request.Files.Select(file => (file, Usings + File.ReadAllText(file))) : [];
        var project = Compiler.Create("App", [("Program.cs", Usings + code), .. sources], Syntax);
        return BuiltInKinds.RunsInCompiler(kind)
            ? project.Generate(new SymbolKindGenerator(), Compiler.File(GenerationRequest.FileName, Request.ToString()))
            : (project, []);
    }
}
