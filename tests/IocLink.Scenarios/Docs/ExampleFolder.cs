using IocLink.Examples;

namespace IocLink.Scenarios.Docs;

/// <summary>One folder that is edited into each example of a page in turn, so that only what differs is compiled again.</summary>
internal sealed class ExampleFolder(Example start) : IDisposable
{
    private readonly Solution _solution = new();

    private Example _current = Example.Empty;

    public Command Run(Example example)
    {
        if (_current == Example.Empty)
        {
            EditInto(start);
            RunAll(start.Setup);
        }

        EditInto(example);
        RunAll(example.Commands[..^1]);
        return Run(example.Commands[^1]);
    }

    public void Dispose() => _solution.Dispose();

    private void EditInto(Example example)
    {
        foreach (var path in _current.Files.Keys.Except(example.Files.Keys))
        {
            File.Delete(_solution[path]);
        }

        foreach (var (path, text) in example.Files.Except(_current.Files))
        {
            _solution.Write(path, text);
        }

        _current = example;
    }

    private void RunAll(ExampleCommand[] commands) => Array.ForEach(commands, command => Run(command).Succeeds());

    private Command Run(ExampleCommand command)
    {
        Assert.Empty(command.Variables);
        return command.Words switch
        {
            ["dotnet", "tool", ..] => _solution.DotNet(command.Words[1..]),
            ["dotnet", .. var arguments] => _solution.DotNet([.. arguments, "-m:1"]),
            ["ioclink", .. var arguments] => _solution.IocLink(arguments),
            _ => _solution.Execute(_solution[command.Words[0]], command.Words[1..]),
        };
    }
}
