using System.CommandLine;
using IocLink.Core.Diagnostics;
using IocLink.Linking.Languages;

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
        if (takesSolutions)
        {
            _argument.Description = "A project or solution, or its folder. The default is the current folder.";
        }

        if (isPositional)
        {
            command.Add(_argument);
            _option.Hidden = true;
        }

        command.Add(_option);
        command.Add(_mode);
        command.Add(_configuration);
        command.Add(_properties);
    }

    public string Project(ParseResult parsed)
    {
        var given = parsed.GetValue(_option);
        if (given is null && parsed.CommandResult.Command.Arguments.Contains(_argument))
        {
            given = parsed.GetValue(_argument);
        }

        return Find(given, _takesSolutions);
    }

    /// <summary>Whether it is a project in a language that the SDK serves.</summary>
    public static bool IsProject(string path) =>
        path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase) || Language.Of(path) is not null;

    /// <summary>The file itself, or the one in the folder. The default is the current folder.</summary>
    /// <exception cref="FindingException">The folder has no single project.</exception>
    public static string Find(FileSystemInfo? given, bool takesSolutions)
    {
        var path = given?.FullName ?? Directory.GetCurrentDirectory();
        if (!Directory.Exists(path))
        {
            return path;
        }

        var candidates = CandidatesIn(path, takesSolutions);
        if (candidates.Length == 1)
        {
            return candidates[0];
        }

        var kind = takesSolutions ? "project or solution" : "project";
        var cause = candidates.Length == 0 ? $"This folder has no {kind} file." : $"This folder has more than one {kind} file.";
        throw new FindingException(Rules.InvalidSetting.At(new Place(path), $"{cause} Name the one that you mean."));
    }

    public IEnumerable<string> MSBuildArguments(ParseResult parsed)
    {
        if (Property("IocLinkMode", parsed.GetValue(_mode)) is { } mode)
        {
            yield return mode;
        }

        if (Property("Configuration", parsed.GetValue(_configuration)) is { } configuration)
        {
            yield return configuration;
        }

        foreach (var property in parsed.GetValue(_properties) ?? [])
        {
            yield return "-p:" + property;
        }
    }

    /// <summary>The MSBuild argument that sets a property, or null if there is no value.</summary>
    public static string? Property(string name, string? value)
    {
        if (value is null)
        {
            return null;
        }

        var escaped = value.Replace("%", "%25").Replace(";", "%3B").Replace(",", "%2C").Replace("\"", "%22");
        return $"-p:{name}={escaped}";
    }

    private static string[] CandidatesIn(string folder, bool takesSolutions)
    {
        if (takesSolutions)
        {
            string[] solutions = [.. Directory.GetFiles(folder, "*.sln"), .. Directory.GetFiles(folder, "*.slnx")];
            if (solutions.Length > 0)
            {
                return solutions;
            }
        }

        return [.. Directory.GetFiles(folder, "*proj").Where(IsProject)];
    }
}
