using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace IocLink.Generated;

/// <summary>The .env files of one folder and mode, under the process's variables.</summary>
public sealed class Dotenv
{
    private readonly Dictionary<string, DotenvAssignment> _latest = [];
    private readonly Func<string, string?> _process;
    private readonly DotenvExpander _expander;

    /// <param name="directory">The folder of the files.</param>
    /// <param name="mode">Which files are read, besides .env and .env.local.</param>
    /// <param name="process">The variables that beat all files.</param>
    /// <param name="isSecret">The variables to trace through references.</param>
    /// <param name="readsLocalFiles">False to see what a machine without the .local files would.</param>
    public Dotenv(string directory, string mode, Func<string, string?> process, Func<string, bool> isSecret, bool readsLocalFiles = true)
    {
        _process = process;
        _expander = new DotenvExpander(Resolve, isSecret);
        if (ProblemWithMode(mode) is { } problem)
        {
            Faults.Add(new DotenvFault(DotenvFaultKind.File, directory, 0, problem));
            return;
        }

        foreach (var file in FilesOf(directory, mode).Where(file => File.Exists(file) && (readsLocalFiles || !IsLocal(file))))
        {
            foreach (var assignment in DotenvParser.Parse(file, Faults.Add))
            {
                Add(assignment);
            }
        }
    }

    /// <summary>The faults that belong to no variable.</summary>
    public List<DotenvFault> Faults { get; } = [];

    public List<DotenvAssignment> Assignments { get; } = [];

    /// <summary>The names that the files set, in order of first appearance.</summary>
    public IEnumerable<string> Names => Assignments.Where(assignment => assignment.Overrides is null).Select(assignment => assignment.Name);

    /// <summary>The last assignment of each name.</summary>
    public IEnumerable<DotenvAssignment> Latest => _latest.Values;

    /// <summary>From lowest to highest.</summary>
    public static string[] FilesOf(string directory, string mode) =>
        [
            Path.Combine(directory, ".env"),
            Path.Combine(directory, ".env.local"),
            Path.Combine(directory, $".env.{mode}"),
            Path.Combine(directory, $".env.{mode}.local"),
        ];

    public static string? ProblemWithMode(string mode)
    {
        if (mode.Equals("local", StringComparison.OrdinalIgnoreCase))
        {
            return "'local' is a reserved mode name, because .env.local is read in every mode. Choose another.";
        }

        if (mode.Length == 0 || !mode.All(IsModeCharacter))
        {
            return $"'{mode}' is not a valid mode name. Use letters, digits, _, - and dots.";
        }

        return null;
    }

    /// <summary>Null if the variable is unset.</summary>
    public DotenvValue? Resolve(string name)
    {
        if (_process(name) is { } text)
        {
            return new DotenvValue(text, origin: null);
        }

        if (_latest.TryGetValue(name, out var assignment))
        {
            return _expander.Expand(assignment);
        }

        return null;
    }

    /// <summary>What the files say, whether or not the process overrides it.</summary>
    public DotenvValue Expand(DotenvAssignment assignment) => _expander.Expand(assignment);

    private static bool IsLocal(string file) => file.EndsWith(".local", StringComparison.Ordinal);

    private static bool IsModeCharacter(char c) => char.IsLetterOrDigit(c) || c is '_' or '-' or '.';

    private void Add(DotenvAssignment assignment)
    {
        assignment.Order = Assignments.Count;
        if (_latest.TryGetValue(assignment.Name, out var earlier))
        {
            assignment.Overrides = earlier;
        }

        _latest[assignment.Name] = assignment;
        Assignments.Add(assignment);
    }
}
