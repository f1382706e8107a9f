using System;
using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Splits the text of one file into assignments.</summary>
public sealed class DotenvParser
{
    private const int MaxMalformedLines = 20;
    private static readonly char[] Blanks = [' ', '\t'];

    private readonly string _file;
    private readonly string _text;
    private readonly Action<DotenvFault> _report;
    private int _position;
    private int _line = 1;
    private int _malformedLines;

    // After a broken quote, the lines that follow may be the rest of that value. They are not reported again.
    private bool _isRecovering;

    private DotenvParser(string file, string text, Action<DotenvFault> report)
    {
        _file = file;
        _text = text;
        _report = report;
    }

    public static bool IsNameCharacter(char c) =>
        c is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' or '.' or ':' or '-';

    public static List<DotenvAssignment> Parse(string file, Action<DotenvFault> report)
    {
        var text = DotenvText.Read(file, report) ?? "";
        return new DotenvParser(file, text, report).ReadLines();
    }

    private static bool IsBlank(char c) => c is ' ' or '\t';

    private static bool IsQuote(char c) => c is '"' or '\'' or '`';

    private static bool IsHardToSee(char c) => c is > '~' or (< ' ' and not ('\n' or '\t'));

    private char At(int index) => index < _text.Length ? _text[index] : '\n';

    private string Between(int start, int end) => _text.Substring(start, end - start);

    private int EndOfLine(int index)
    {
        var lineBreak = _text.IndexOf('\n', index);
        return lineBreak >= 0 ? lineBreak : _text.Length;
    }

    private int Skip(int index, Func<char, bool> isSkipped)
    {
        while (isSkipped(At(index)))
        {
            index++;
        }

        return index;
    }

    private int SkipBlanks(int index) => Skip(index, IsBlank);

    private bool HasAtMostCommentFrom(int index) => At(SkipBlanks(index)) is '\n' or '#';

    private List<DotenvAssignment> ReadLines()
    {
        var assignments = new List<DotenvAssignment>();
        while (_position < _text.Length)
        {
            if (ReadLine() is { } assignment)
            {
                assignments.Add(assignment);
            }

            _position = EndOfLine(_position) + 1;
            _line++;
        }

        return assignments;
    }

    private DotenvAssignment? ReadLine()
    {
        if (HasAtMostCommentFrom(_position))
        {
            return null;
        }

        var nameStart = SkipExport(SkipBlanks(_position));
        var nameEnd = Skip(nameStart, IsNameCharacter);
        var name = Between(nameStart, nameEnd);
        var equals = SkipBlanks(nameEnd);
        if (name.Length == 0 || At(equals) != '=')
        {
            ReportMalformedLine(culprit: At(nameEnd));
            return null;
        }

        if (_isRecovering && LooksLikeEndOfBase64(name, equals))
        {
            return null;
        }

        _isRecovering = false;
        var valueStart = SkipBlanks(equals + 1);
        if (IsQuote(At(valueStart)))
        {
            return ReadQuoted(name, valueStart);
        }

        return ReadUnquoted(name, equals + 1);
    }

    // The word is a keyword only if a name follows. Otherwise it is the name.
    private int SkipExport(int start)
    {
        var wordEnd = Skip(start, IsNameCharacter);
        if (Between(start, wordEnd) != "export")
        {
            return start;
        }

        var next = SkipBlanks(wordEnd);
        return IsNameCharacter(At(next)) ? next : start;
    }

    // The last line of a base64 key ends in '=', and must not turn into a name that messages would show.
    private bool LooksLikeEndOfBase64(string name, int equals)
    {
        if (!name.Any(char.IsLower))
        {
            return false;
        }

        var afterPadding = Skip(equals, c => c == '=');
        if (IsQuote(At(afterPadding)))
        {
            return At(afterPadding + 1) == '\n';
        }

        return At(afterPadding) == '\n';
    }

    private DotenvAssignment ReadUnquoted(string name, int start)
    {
        var end = start;
        while (At(end) != '\n' && !StartsInlineComment(end))
        {
            end++;
        }

        return new DotenvAssignment(name, Between(start, end).Trim(Blanks), DotenvAssignment.Unquoted, _file, _line);
    }

    private bool StartsInlineComment(int index) => At(index) == '#' && IsBlank(At(index - 1));

    private DotenvAssignment ReadQuoted(string name, int open)
    {
        var quote = _text[open];
        if (FindClosingQuote(open) is not { } close)
        {
            return RecoverFromBrokenQuote(name, quote, $"unterminated quote. Add the closing {quote}.");
        }

        if (!HasAtMostCommentFrom(close + 1))
        {
            var message =
                $"text after closing quote. If this line lacks its closing {quote}, add it. "
                + $"If the value holds a {quote}, enclose it in another kind of quote.";
            return RecoverFromBrokenQuote(name, quote, message);
        }

        var assignment = new DotenvAssignment(name, Between(open + 1, close), quote, _file, _line);
        _position = close;
        _line += assignment.Text.Count(c => c == '\n');
        return assignment;
    }

    private int? FindClosingQuote(int open)
    {
        var quote = _text[open];
        var hasEscapes = quote == '"' && !DotenvAssignment.IsWindowsPath(_text, open + 1);
        for (var index = open + 1; index < _text.Length; index++)
        {
            if (_text[index] == quote)
            {
                return index;
            }

            if (hasEscapes && _text[index] == '\\')
            {
                index++;
            }
        }

        return null;
    }

    private DotenvAssignment RecoverFromBrokenQuote(string name, char quote, string message)
    {
        _isRecovering = true;
        var broken = new DotenvAssignment(name, "", quote, _file, _line);
        broken.Fault = broken.FaultOf(DotenvFaultKind.Quote, message);
        return broken;
    }

    private void ReportMalformedLine(char culprit)
    {
        if (_isRecovering)
        {
            return;
        }

        _malformedLines++;
        if (_malformedLines > MaxMalformedLines)
        {
            return;
        }

        var message = "This is a malformed line.";
        if (IsHardToSee(culprit))
        {
            message += $" It has the character U+{(int)culprit:X4} where a name or = belongs.";
        }

        message += " Write NAME=value, with only letters, digits and _ . : - in the name, or start a comment with #.";
        message += " Quote a value that spans lines.";
        if (_malformedLines == MaxMalformedLines)
        {
            message += " Later ones in this file are not listed.";
        }

        _report(new DotenvFault(DotenvFaultKind.Line, _file, _line, message));
    }
}
