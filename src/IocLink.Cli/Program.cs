using System.Runtime.Loader;
using System.Text;
using IocLink.Cli;

// The copy of this tool inside the SDK package has no Roslyn of its own; the build says where the .NET SDK's is.
if (Environment.GetEnvironmentVariable("IOCLINK_ROSLYN") is { Length: > 0 } roslyn)
{
    AssemblyLoadContext.Default.Resolving += (context, name) =>
        Path.Combine(roslyn, name.Name + ".dll") is var path && File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return Tool.Run(args, Console.Out, Console.Error);
