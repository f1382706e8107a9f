using System.Reflection;
using System.Runtime.Loader;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Building;
using IocLink.Env.Schemas;
using IocLink.Generators.Borrowing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Tests.Support;

/// <summary>Takes a schema through the steps of a build, in this process.</summary>
internal sealed class EnvProject : IDisposable
{
    public const string Usings =
        "using System; using System.Collections.Generic; using System.ComponentModel.DataAnnotations; using System.Linq; using IocLink;\n";

    private readonly List<(string Path, string Text)> _schemas = [];
    private readonly List<(string Path, string Text)> _sources = [];

    /// <param name="schema">Its first line is line 2 of env.schema.cs.</param>
    /// <param name="dotenv">The text of .env.</param>
    public EnvProject(string schema, string dotenv = "")
    {
        Folder.Write("app/.env", dotenv);
        AddSchema("app/env.schema.cs", schema);
    }

    public TempFolder Folder { get; } = new();

    public Dictionary<string, string> Process { get; } = [];

    public ServerValues Server { get; set; } = ServerValues.Present;

    /// <summary>Whether it references ASP.NET Core, and calls AddIocLinkEnv.</summary>
    public bool IsHosted { get; init; }

    public Func<EnvRequest, EnvRequest> Adjust { get; set; } = request => request;

    public EnvRequest Request =>
        Adjust(
            new EnvRequest(
                Folder["app/App.csproj"],
                "App",
                Folder["obj"],
                new SchemaSettings(Folder["app/"], "App", "PUBLIC_", Server, IsClient: false, [.. _schemas.Select(file => file.Path)])
                {
                    IsHosted = IsHosted,
                }
            )
            {
                EnvDirectory = Folder["app"],
                Mode = "development",
            }
        );

    public static MetadataReference Abstractions { get; } = MetadataReference.CreateFromFile(typeof(SecretAttribute).Assembly.Location);

    private IEnumerable<MetadataReference> HostReferences =>
        IsHosted
            ? Directory
                .GetFiles(Frameworks.AspNetCorePack, "*.dll")
                .Except(Frameworks.Paths)
                .Select(path => MetadataReference.CreateFromFile(path))
            : [];

    public static Assembly Load(Compilation compilation) =>
        new AssemblyLoadContext(null, isCollectible: false).LoadFromStream(new MemoryStream(compilation.ToImage()));

    public void AddSchema(string path, string text) => _schemas.Add((Folder[path], Usings + text));

    public void AddSource(string path, string text) => _sources.Add((Folder[path], text));

    public EnvResponse Build()
    {
        var schema = Compiler
            .Create("IocLink.Schema", _schemas, Compiler.Syntax.WithPreprocessorSymbols(UserCode.CompileSymbol, "NET", "NET9_0_OR_GREATER"))
            .AddReferences(Abstractions, MetadataReference.CreateFromFile(typeof(Generated.Dotenv).Assembly.Location))
            .AddReferences(HostReferences);
        var (compiled, diagnostics) = schema.Generate(
            new UserCodeGenerator(),
            [
                Compiler.File(SchemaSettings.FileName, Request.Settings.ToString()),
                .. _sources.Select(source => Compiler.File(source.Path, source.Text)),
            ]
        );
        Assert.Empty(diagnostics);
        return EnvBuild.Run(Request, Load(compiled), Process);
    }

    /// <summary>The findings of a build, with paths relative to the project.</summary>
    public string[] Findings() => [.. Build().Findings.Select(Show)];

    public string Show(Finding finding) =>
        finding.ToString().Replace(Folder["app/"], "").Replace(Folder["app"] + Path.DirectorySeparatorChar, "");

    /// <summary>The project with some more code, as its own compile sees it.</summary>
    public CSharpCompilation Compile(string code)
    {
        var result = Build();
        Assert.Empty(result.Findings.Where(finding => finding.IsError).Select(Show));
        return Compile(result, code);
    }

    public CSharpCompilation Compile(EnvResponse result, string code)
    {
        var syntax = Compiler.Syntax.WithLanguageVersion(LanguageVersion.Latest).WithPreprocessorSymbols("NET", "NET9_0_OR_GREATER");
        return Compiler
            .Create(
                "App",
                [.. result.Sources.Select(path => (path, File.ReadAllText(path))), .. _sources, ("Program.cs", Usings + code)],
                syntax
            )
            .AddReferences(HostReferences);
    }

    /// <summary>Evaluates an expression in the built project, as invariant text.</summary>
    public string Evaluate(string expression)
    {
        var program = Load(
            Compile($$"""public static class Probe { public static string Run() => FormattableString.Invariant($"{({{expression}})}"); }""")
        );
        return (string)program.GetType("Probe").GetMethod("Run").Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    public void Dispose() => Folder.Dispose();
}
