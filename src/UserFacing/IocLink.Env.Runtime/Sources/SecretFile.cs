using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Reads a secret from the file that <c>NAME_FILE</c> names, as Docker and Kubernetes mount one.</summary>
public static class SecretFile
{
    /// <param name="name">The secret's name.</param>
    /// <param name="location">The value of <c>NAME_FILE</c>.</param>
    /// <param name="direct">The value of the secret itself, if it is set too.</param>
    /// <param name="filesRead">Gets the file's path.</param>
    public static EnvInput Read(string name, DotenvValue location, DotenvValue? direct, List<string> filesRead)
    {
        var pointer = name + EnvEntry.FileSuffix;
        if (direct is { Text.Length: > 0 })
        {
            return Refuse(location, $"Both {name} and {pointer} are set. Remove one of them.");
        }

        // No message shows the path, since somebody may have put the secret itself there.
        var path = PathOf(location);
        if (!File.Exists(path))
        {
            return Refuse(location, $"{pointer} names a file that does not exist. Correct the path, or mount the file.");
        }

        filesRead.Add(path);
        if (DotenvText.Read(path, _ => { }) is not { } text)
        {
            return Refuse(
                location,
                $"{pointer} names a file that cannot be read. It must be text of at most 1 MiB, and open to this user."
            );
        }

        var secret = text.TrimEnd('\n');
        return new EnvInput(secret) { Value = new DotenvValue(secret, location.Origin) };
    }

    private static EnvInput Refuse(DotenvValue location, string problem) =>
        new(null) { Value = new DotenvValue("", location.Origin), Problem = problem };

    // A path in a file is relative to that file.
    private static string PathOf(DotenvValue location)
    {
        if (location.Text.Any(Path.GetInvalidPathChars().Contains))
        {
            return "";
        }

        var folder = location.Origin is { } origin ? Path.GetDirectoryName(origin.File)! : Directory.GetCurrentDirectory();
        return Path.Combine(folder, location.Text);
    }
}
