using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Analyzers.Users;

/// <summary>
/// Nothing of IocLink's runs in the build of an app that lacks the SDK. So a library that needs links explains at run time why
/// a facade is missing. A linked app pays one search of a string.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class UnlinkedAppGenerator : IIncrementalGenerator
{
    private const string Remedy =
        "Add <Sdk Name=\"IocLink.Sdk\" /> inside <Project> in its project file, or run ioclink init. "
        + "If a Directory.Build.props has that line already, a nearer one hides it: let that one import it instead.";

    private const string RemedyForFile = "Add the lines '#:sdk Microsoft.NET.Sdk' and '#:sdk IocLink.Sdk' at the top of its file.";

    private const string NotInStartupProject =
        " is not linked into the start-up project. Add --startup-project with an app that links it, and that references "
        + "Microsoft.EntityFrameworkCore.Design.";

    // A host that loads the library into a context of its own finds facades in its own way, and may want to unload it.
    private static readonly string Source = $$"""
        {{CodeWriter.Header}}namespace {{Stamp.TypeNamespace}}
        {
            [global::System.Runtime.CompilerServices.CompilerGenerated, global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]
            file static class UnlinkedApp
            {
                [global::System.ThreadStatic]
                private static bool _isAskingOthers;

                [global::System.Runtime.CompilerServices.ModuleInitializer]
                internal static void Check()
                {
                    if (global::System.AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") is string files
                        && (IsEntityFramework() || !files.Contains(global::System.IO.Path.DirectorySeparatorChar == '/' ? "/@" : "\\@")))
                    {
                        Watch();
                    }
                }

                private static bool IsEntityFramework() => global::System.AppDomain.CurrentDomain.FriendlyName == "ef";

                private static void Watch()
                {
                    var context = global::System.Runtime.Loader.AssemblyLoadContext.GetLoadContext(typeof(UnlinkedApp).Assembly);
                    if (context == global::System.Runtime.Loader.AssemblyLoadContext.Default)
                    {
                        global::System.AppDomain.CurrentDomain.AssemblyResolve += Explain;
                    }
                }

                private static global::System.Reflection.Assembly? Explain(object? sender, global::System.ResolveEventArgs missing)
                {
                    if (_isAskingOthers || !missing.Name.StartsWith('@'))
                    {
                        return null;
                    }

                    if (AskOtherHandlers(missing.Name) is { } found)
                    {
                        return found;
                    }

                    var app = global::System.AppDomain.CurrentDomain.FriendlyName;
                    var isFileBased = global::System.AppContext.GetData("EntryPointFilePath") is not null;
                    var module = missing.Name.Split(',')[0];
                    if (IsEntityFramework())
                    {
                        // It prints no inner exception.
                        global::System.Console.Error.WriteLine(
                            "error {{Rules.NotLinkedForTool.Id}}: " + module + {{CSharpLiteral.Of(NotInStartupProject)}});
                        return null;
                    }

                    throw new global::System.InvalidOperationException(
                        "{{Rules.SdkMissing.Id}}: " + module + " is not linked into " + app + ", which was built without the IocLink SDK. "
                        + (isFileBased ? {{CSharpLiteral.Of(RemedyForFile)}} : {{CSharpLiteral.Of(Remedy)}}));
                }

                private static global::System.Reflection.Assembly? AskOtherHandlers(string name)
                {
                    _isAskingOthers = true;
                    try
                    {
                        return global::System.Reflection.Assembly.Load(name);
                    }
                    catch (global::System.IO.IOException)
                    {
                        return null;
                    }
                    finally
                    {
                        _isAskingOthers = false;
                    }
                }
            }
        }

        """;

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var stamps = context.AdditionalTextsProvider.Where(file => file.IsNamed(Stamp.FileName)).Collect();
        var hasEntityFramework = context.CompilationProvider.Select((compilation, _) => HasEntityFramework(compilation));
        var needsLinks = stamps.Combine(hasEntityFramework).Select((input, _) => NeedsLinks(input.Left.ReadStamp(), input.Right));
        var canExplain = context.CompilationProvider.Select((compilation, _) => CanExplain(compilation));
        context.RegisterImplementationSourceOutput(needsLinks.Combine(canExplain), (output, input) =>
        {
            if (input.Left && input.Right)
            {
                output.AddSource("UnlinkedApp.g.cs", Source);
            }
        });
    }

    // A plugin is only ever reached through a link, unless dotnet ef starts it.
    private static bool NeedsLinks(Stamp stamp, bool hasEntityFramework) =>
        stamp.Implements.Count > 0 ? hasEntityFramework : stamp.Declares.Count + stamp.Uses.Count > 0;

    private static bool HasEntityFramework(Compilation compilation) =>
        compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == "Microsoft.EntityFrameworkCore.Design");

    private static bool CanExplain(Compilation compilation)
    {
        if (compilation is not CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp11 })
        {
            return false;
        }

        // .NET Standard has no module initializers.
        var runtime = compilation.ObjectType.ContainingAssembly;
        var hasInitializers = runtime.GetTypeByMetadataName("System.Runtime.CompilerServices.ModuleInitializerAttribute") is not null;
        return hasInitializers && compilation.Options.OutputKind == OutputKind.DynamicallyLinkedLibrary;
    }
}
