using System.CommandLine;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Env.Drafting;

namespace IocLink.Cli.Commands;

internal static class EnvInitCommand
{
    public static Command Create()
    {
        var directory = EnvCommand.DirectoryOption();
        var prefix = EnvCommand.PrefixOption();
        var force = new Option<bool>("--force") { Description = "Replace an existing env.schema.cs." };
        var command = new Command("init", "Draft env.schema.cs from the .env files of a folder. It contains none of their values.")
        {
            directory,
            prefix,
            force,
        };
        command.SetAction(parsed =>
        {
            var folder = parsed.GetRequiredValue(directory).FullName;
            return Draft(folder, parsed.GetRequiredValue(prefix), parsed.GetValue(force), parsed.InvocationConfiguration.Output);
        });
        return command;
    }

    private static int Draft(string folder, string prefix, bool mayReplace, TextWriter output)
    {
        var path = Path.Combine(folder, "env.schema.cs");
        if (File.Exists(path) && !mayReplace)
        {
            const string Message = "The schema exists already. Edit it, or replace it with --force.";
            throw new FindingException(Rules.InvalidSetting.At(new Place(path), Message));
        }

        var draft = new SchemaDraft(folder, prefix);
        GeneratedFile.Write(path, draft.ForEditing());
        output.WriteLine(
            $"Wrote {path} with {draft.Count} variable(s). Check the types and mark every secret, "
                + "then add <VirtualReference Include=\"@env/server\" /> or \"@env/client\" to the project."
        );
        return Tool.Clean;
    }
}
