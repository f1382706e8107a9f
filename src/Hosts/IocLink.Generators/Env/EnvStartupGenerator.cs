using IocLink.Analyzers;
using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;
using IocLink.Env.Schemas;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Generators.Env;

/// <summary>
/// Makes an app check the variables of all its assemblies before Main, unless some code calls <c>Env.Load</c>, which
/// only the compiler can tell. It stamps each assembly with that fact.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class EnvStartupGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var loadCalls = context.SyntaxProvider.CreateSyntaxProvider((node, _) => LooksLikeEnvLoad(node), IsOurLoad);
        var callsLoad = loadCalls.Collect().Select((calls, _) => calls.Contains(true));
        var abilities = context.CompilationProvider.Select(
            (compilation, _) => (CanInitialize: CanHaveInitializer(compilation), CanServe: ClientHosting.IsPossibleIn(compilation))
        );
        var inputs = context.TextOf(EnvStamp.FileName).Combine(callsLoad).Combine(context.TextOf(EnvStartup.FileName)).Combine(abilities);
        context.RegisterImplementationSourceOutput(inputs, (output, input) =>
        {
            var (((stampText, loads), startupText), (canInitialize, canServe)) = input;
            EnvStamp? own = null;
            if (stampText is not null)
            {
                own = EnvStamp.Parse(stampText) with { CallsLoad = loads };
                output.AddSource("EnvStamp.g.cs", StampSource.Of(EnvStamp.TypeName, own.ToString()));
            }

            if (startupText is not null && canInitialize)
            {
                var startup = EnvStartup.Parse(startupText);
                AddStartup(output, canServe ? startup : startup with { Served = [] }, own);
            }
        });
    }

    private static bool LooksLikeEnvLoad(SyntaxNode node) =>
        node is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Load" } access
        && access.Expression.GetLastToken().ValueText == "Env";

    // Other libraries have an Env.Load too. Ours is in no namespace.
    private static bool IsOurLoad(GeneratorSyntaxContext call, CancellationToken cancellation)
    {
        var owner = call.SemanticModel.GetSymbolInfo(((MemberAccessExpressionSyntax)call.Node).Expression, cancellation).Symbol;
        return owner is INamedTypeSymbol { ContainingSymbol: INamespaceSymbol { IsGlobalNamespace: true } };
    }

    private static bool CanHaveInitializer(Compilation compilation) =>
        ((CSharpCompilation)compilation).LanguageVersion >= LanguageVersion.CSharp12
        && compilation.GetTypeByMetadataName("System.Runtime.CompilerServices.ModuleInitializerAttribute") is not null;

    private static void AddStartup(SourceProductionContext output, EnvStartup startup, EnvStamp? own)
    {
        var hasOwnWork = own is { ReadsAtStartup: true } or { FindsIgnored: true };
        if (startup.Readers.Count + startup.Finders.Count == 0 && !hasOwnWork)
        {
            return;
        }

        output.AddSource("EnvStartup.g.cs", Write(startup, own));
        if (startup.Served.Count > 0)
        {
            output.AddSource("EnvClientHosting.g.cs", ClientHosting.Write(startup.Served));
        }

        // An app with an environment of its own has these sources already.
        if (own is null)
        {
            foreach (var source in RuntimeSources.In("Program"))
            {
                output.AddSource(source.Name, source.Text);
            }
        }
    }

    // The app is compiled without its plugins, so it finds them by name. Trimmers and the AOT compiler follow constant names.
    private static string FindType(string type, string assembly)
    {
        var fullName = new System.Reflection.AssemblyName { Name = assembly }.FullName;
        return $"global::System.Type.GetType({CSharpLiteral.Of($"{Stamp.TypeNamespace}.{type}, {fullName}")})?";
    }

    private static string Methods(string type, string method, IEnumerable<string> assemblies, bool isInApp)
    {
        var types = assemblies.Select(assembly => FindType(type, assembly)).ToList();
        if (isInApp)
        {
            types.Add($"typeof({type})");
        }

        return $"[{string.Join(", ", types.Select(found => $"{found}.GetMethod(\"{method}\")"))}]";
    }

    private static string Write(EnvStartup startup, EnvStamp? own)
    {
        var registrations = Methods("EnvValues", "Register", startup.Readers, own is { ReadsAtStartup: true });
        var finders = Methods("EnvCompiledIn", "FindIgnored", startup.Finders, own is { FindsIgnored: true });
        var isLoadedByHand = startup.IsLoadedByHand || own is { CallsLoad: true };
        return CodeWriter.Header
            + $$"""
                namespace {{Stamp.TypeNamespace}};

                internal static class EnvStartup
                {
                    [global::System.Runtime.CompilerServices.ModuleInitializer]
                    internal static void Run()
                    {
                        EnvProgram.Start(
                            typeof(EnvStartup).Assembly,
                            isClient: {{CSharpLiteral.OfScalar(startup.IsClient)}},
                            checksNow: {{CSharpLiteral.OfScalar(!isLoadedByHand)}},
                            {{registrations}});
                        EnvNotice.Print(typeof(EnvStartup).Assembly, {{finders}});
                    }
                }

                """;
    }
}
