using System.Text.RegularExpressions;
using IocLink.Core.Diagnostics;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Warns of values that are read by the rules, but probably not as their author meant. No message shows a value.</summary>
internal static class Misreadings
{
    private static readonly HashSet<string> SetBySystem = new(
        (
            "USERNAME USER LOGNAME USERDOMAIN USERPROFILE HOME HOMEPATH PATH TEMP TMP TMPDIR HOSTNAME HOST NAME COMPUTERNAME OS "
            + "PWD SHELL LANG LANGUAGE TERM MAIL DISPLAY EDITOR PUBLIC APPDATA PROMPT SESSIONNAME UID"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly HashSet<string> WordsOfAddresses =
    [
        .. "HOST HOSTNAME SERVER INSTANCE SOURCE USER USERNAME LOGIN ACCOUNT CONNECTION DSN PATH DIR SHARE".Split(' '),
    ];

    public static Finding? Check(string name, DotenvValue value, Place place)
    {
        if (ExplainUnresolved(value) is { } explanation)
        {
            return Rules.UnresolvedValue.At(place, $"{name} {explanation}");
        }

        if (value.Origin is { Quote: '"' } written && GainsLineFeed(written) && IsAddress(name, written.Text))
        {
            var cause =
                $@"In double quotes, the \n in {name} becomes a line feed, but the value looks like a host, a login or a connection string.";
            return Rules.SuspectEscape.At(place, $@"{cause} Use single quotes, or write \\n.");
        }

        return null;
    }

    /// <summary>For an assignment that the process overrides.</summary>
    public static Finding? CheckBeaten(string name, DotenvAssignment assignment)
    {
        if (!SetBySystem.Contains(name))
        {
            return null;
        }

        return Rules.BeatenBySystem.At(
            new Place(assignment.File, assignment.Line, 1),
            $"This line has no effect: the operating system sets {name} too, and the process's value wins. "
                + $"Give the variable a name of its own, such as APP_{name}."
        );
    }

    private static string? ExplainUnresolved(DotenvValue value)
    {
        const string AsItIs = "and IocLink takes that text as the value.";
        if (value.Text.StartsWith("encrypted:", StringComparison.Ordinal))
        {
            return $"is encrypted by dotenvx, {AsItIs} Run the build and the app under it: dotenvx run -- dotnet run";
        }

        if (value.Text.StartsWith("op://", StringComparison.Ordinal))
        {
            var file = Path.GetFileName(value.Origin?.File ?? ".env");
            return $"refers to a secret in 1Password, {AsItIs} Run the build and the app under it: op run --env-file={file} -- dotnet run";
        }

        if (
            value.Origin is { Quote: not '\'' } written
            && written.Text.Contains("$(")
            && Regex.IsMatch(written.Text, @"(?<!\\)\$\([^)]+\)")
        )
        {
            return $"has a $(command), which is not run, {AsItIs} Run the build and the app under a tool that runs it, as in "
                + "dotenvx run -- dotnet run, or set the variable in the shell. If it is plain text, use single quotes.";
        }

        return null;
    }

    private static bool GainsLineFeed(DotenvAssignment written) =>
        !DotenvAssignment.IsWindowsPath(written.Text, 0) && written.Text.Replace(@"\\", "").Contains(@"\n");

    private static bool IsAddress(string name, string text)
    {
        if (text.Contains("-----BEGIN"))
        {
            return false;
        }

        const string ConnectionString = @"(?i)\b(server|host|data source|user( id| name)?|uid|database)\s*=";
        const string DomainLogin = @"\A[A-Z][A-Z0-9.-]+\\n[a-z][\w.$-]*\z";
        var isNamedSo = VariableNames.OfMember(name).Split('_', ':', '.').Any(WordsOfAddresses.Contains) && !text.Contains(" ");
        return isNamedSo || Regex.IsMatch(text, ConnectionString) || Regex.IsMatch(text, DomainLogin);
    }
}
