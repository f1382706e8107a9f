using System.CommandLine;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Projects;

/// <summary>The options of a command that builds or asks a project.</summary>
internal sealed class ProjectOptions
{
    private readonly Argument<FileSystemInfo?> _argument = new Argument<FileSystemInfo?>("project")
    {
        Description = "A project or its folder. The default is the current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    }!.AcceptExistingOnly()!;
    private readonly Option<FileSystemInfo> _option = new Option<FileSystemInfo>("--project")
    {
        Description = "The project or its folder.",
        HelpName = "PATH",
    }.AcceptExistingOnly();
    private readonly Option<string> _mode = new("--mode")
    {
        Description = "Which .env files to read. The default is the project's.",
        HelpName = "MODE",
    };
    private readonly Option<string> _configuration = new("--configuration", "-c")
    {
        Description = "The build configuration, such as Release.",
        HelpName = "NAME",
    };
    private readonly Option<string[]> _properties = new("--property", "-p")
    {
        Description = "An MSBuild property. May be repeated.",
        HelpName = "NAME=VALUE",
    };
    private readonly bool _takesSolutions;

    public ProjectOptions(Command command, bool isPositional = true, bool takesSolutions = false)
    {
        _takesSolutions = takesSolutions;
        if (isPositional)
        {
            _argument.Description = takesSolutions
                ? "A project or solution, or its folder. The default is the current folder."
                : _argument.Description;
            command.Add(_argument);
        }

        new Option[] { _option, _mode, _configuration, _properties }
            .ToList()
            .ForEach(command.Add);
        _option.Hidden = isPositional;
    }

    public string Project(ParseResult parsed) =>
        Find(
            parsed.GetValue(_option) ?? (parsed.CommandResult.Command.Arguments.Contains(_argument) ? parsed.GetValue(_argument) : null),
            _takesSolutions
        );

    /// <summary>The file itself, or the one in the folder. The default is the current folder.</summary>
    /// <exception cref="FindingException">The folder has no single project.</exception>
    public static string Find(FileSystemInfo? given, bool takesSolutions)
    {
        var path = given?.FullName ?? Directory.GetCurrentDirectory();
        if (!Directory.Exists(path))
        {
            return path;
        }

        string[] solutions = takesSolutions ? [.. Directory.GetFiles(path, "*.sln"), .. Directory.GetFiles(path, "*.slnx")] : [];
        var found = solutions.Length > 0 ? solutions : Directory.GetFiles(path, "*.csproj");
        return found.Length == 1
            ? found[0]
            : throw new FindingException(
                Rules.InvalidSetting.At(
                    new Place(path),
                    $"This folder has {(found.Length == 0 ? "no" : "more than one")} project{(takesSolutions ? " or solution" : "")} file. Name the one that you mean."
                )
            );
    }

    public IEnumerable<string> MSBuildArguments(ParseResult parsed) =>
        new[] { Property("IocLinkMode", parsed.GetValue(_mode)), Property("Configuration", parsed.GetValue(_configuration)) }
            .OfType<string>()
            .Concat((parsed.GetValue(_properties) ?? []).Select(property => "-p:" + property));

    public static string? Property(string name, string? value) =>
        value is null ? null : $"-p:{name}={value.Replace("%", "%25").Replace(";", "%3B").Replace(",", "%2C").Replace("\"", "%22")}";
}
