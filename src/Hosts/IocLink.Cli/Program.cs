using System.Runtime.Loader;
using System.Text;
using IocLink.Cli;
using IocLink.Cli.ToolSteps;

// The copy of this tool inside the SDK package has no Roslyn of its own; the build says where the .NET SDK's is.
if (Environment.GetEnvironmentVariable("IOCLINK_ROSLYN") is { Length: > 0 } roslyn)
{
    AssemblyLoadContext.Default.Resolving += (context, name) =>
    {
        var path = Path.Combine(roslyn, name.Name + ".dll");
        return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
    };
}

// A step of a build skips the command-line parser, for speed, and does not wait for threads that the user's code left running.
if (args is ["internal", var step, var requestPath])
{
    StepRunner.Run(step, requestPath);
    Environment.Exit(0);
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return Tool.Run(args, Console.Out, Console.Error);
