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
        var callsLoad = context
            .SyntaxProvider.CreateSyntaxProvider(
                (node, _) =>
                    node is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Load" } access
                    && access.Expression.GetLastToken().ValueText == "Env",
                (_, _) => true
            )
            .Collect()
            .Select((calls, _) => calls.Any());
        var canInitialize = context.CompilationProvider.Select(
            (compilation, _) =>
                ((CSharpCompilation)compilation).LanguageVersion >= LanguageVersion.CSharp12
                && compilation.GetTypeByMetadataName("System.Runtime.CompilerServices.ModuleInitializerAttribute") is not null
        );
        var inputs = context
            .TextOf(EnvStamp.FileName)
            .Combine(callsLoad)
            .Combine(context.TextOf(EnvStartup.FileName))
            .Combine(canInitialize);
        context.RegisterImplementationSourceOutput(inputs, (output, input) =>
        {
            var (((stampText, loads), startupText), isPossible) = input;
            var own = stampText is null ? null : EnvStamp.Parse(stampText) with { CallsLoad = loads };
            if (own is not null)
            {
                output.AddSource("EnvStamp.g.cs", StampSource.Of(EnvStamp.TypeName, own.ToString()));
            }

            if (
                startupText is not null
                && isPossible
                && EnvStartup.Parse(startupText) is var startup
                && (startup.Readers.Count > 0 || own?.ReadsAtStartup == true)
            )
            {
                output.AddSource("EnvStartup.g.cs", Write(startup, own));
                (own is null ? RuntimeSources.In("Program") : []).ToList().ForEach(source => output.AddSource(source.Name, source.Text));
            }
        });
    }

    // The app is compiled without its plugins, so it finds them by name. Trimmers and the AOT compiler follow constant names.
    private static string Write(EnvStartup startup, EnvStamp? own)
    {
        var types = startup
            .Readers.Select(name =>
                $"global::System.Type.GetType({CSharpLiteral.Of($"{Stamp.TypeNamespace}.EnvValues, {new System.Reflection.AssemblyName { Name = name }.FullName}")})?"
            )
            .Concat(own?.ReadsAtStartup == true ? ["typeof(EnvValues)"] : []);
        return CodeWriter.Header
            + $$"""
                namespace {{Stamp.TypeNamespace}};

                internal static class EnvStartup
                {
                    [global::System.Runtime.CompilerServices.ModuleInitializer]
                    internal static void Run() => EnvProgram.Start(
                        typeof(EnvStartup).Assembly,
                        isClient: {{CSharpLiteral.OfScalar(startup.IsClient)}},
                        checksNow: {{CSharpLiteral.OfScalar(!startup.IsLoadedByHand && own?.CallsLoad != true)}},
                        [{{string.Join(", ", types.Select(type => $"{type}.GetMethod(\"Register\")"))}}]);
                }

                """;
    }
}
