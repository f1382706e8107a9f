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

    private DotenvParser(string file, string text, Action<DotenvFault> report) => (_file, _text, _report) = (file, text, report);

    public static bool IsNameCharacter(char c) =>
        c is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' or '.' or ':' or '-';

    public static List<DotenvAssignment> Parse(string file, Action<DotenvFault> report)
    {
        var parser = new DotenvParser(file, DotenvText.Read(file, report) ?? "", report);
        var assignments = new List<DotenvAssignment>();
        while (parser._position < parser._text.Length)
        {
            if (parser.ReadLine() is { } assignment)
            {
                assignments.Add(assignment);
            }

            (parser._position, parser._line) = (parser.EndOfLine(parser._position) + 1, parser._line + 1);
        }

        return assignments;
    }

    private char At(int index) => index < _text.Length ? _text[index] : '\n';

    private int EndOfLine(int index) => _text.IndexOf('\n', index) is >= 0 and var end ? end : _text.Length;

    private int Skip(int index, Func<char, bool> isSkipped)
    {
        while (isSkipped(At(index)))
        {
            index++;
        }

        return index;
    }

    private int SkipBlanks(int index) => Skip(index, c => c is ' ' or '\t');

    private DotenvAssignment? ReadLine()
    {
        var start = SkipBlanks(_position);
        if (At(start) is '\n' or '#')
        {
            return null;
        }

        var end = Skip(start, IsNameCharacter);
        if (_text.Substring(start, end - start) == "export" && SkipBlanks(end) > end && IsNameCharacter(At(SkipBlanks(end))))
        {
            (start, end) = (SkipBlanks(end), Skip(SkipBlanks(end), IsNameCharacter));
        }

        var (name, equals) = (_text.Substring(start, end - start), SkipBlanks(end));
        if (name.Length == 0 || At(equals) != '=')
        {
            ReportMalformedLine(At(name.Length == 0 ? start : end));
            return null;
        }

        // The last line of a base64 key ends in '=', and must not turn into a name that messages would show.
        if (
            _isRecovering
            && name.Any(char.IsLower)
            && At(Skip(equals, c => c == '=')) is '\n' or '"' or '\'' or '`'
            && Skip(equals, c => c == '=') + 1 >= EndOfLine(equals)
        )
        {
            return null;
        }

        _isRecovering = false;
        return At(SkipBlanks(equals + 1)) is '"' or '\'' or '`' ? ReadQuoted(name, SkipBlanks(equals + 1)) : ReadUnquoted(name, equals + 1);
    }

    private DotenvAssignment ReadUnquoted(string name, int start)
    {
        var end = start;
        while (At(end) != '\n' && !(At(end) == '#' && At(end - 1) is ' ' or '\t'))
        {
            end++;
        }

        return new DotenvAssignment(name, _text.Substring(start, end - start).Trim(Blanks), DotenvAssignment.Unquoted, _file, _line);
    }

    private DotenvAssignment ReadQuoted(string name, int open)
    {
        var quote = _text[open];
        var hasEscapes = quote == '"' && !DotenvAssignment.IsWindowsPath(_text, open + 1);
        var close = open + 1;
        while (close < _text.Length && _text[close] != quote)
        {
            close += hasEscapes && _text[close] == '\\' ? 2 : 1;
        }

        if (close < _text.Length && At(SkipBlanks(close + 1)) is '\n' or '#')
        {
            var assignment = new DotenvAssignment(name, _text.Substring(open + 1, close - open - 1), quote, _file, _line);
            (_position, _line) = (close, _line + assignment.Text.Count(c => c == '\n'));
            return assignment;
        }

        _isRecovering = true;
        var broken = new DotenvAssignment(name, "", quote, _file, _line);
        broken.Fault = broken.FaultOf(
            DotenvFaultKind.Quote,
            close >= _text.Length
                ? $"unterminated quote. Add the closing {quote}."
                : $"text after closing quote. If this line lacks its closing {quote}, add it. If the value holds a {quote}, enclose it in another kind of quote."
        );
        return broken;
    }

    private void ReportMalformedLine(char culprit)
    {
        if (_isRecovering || ++_malformedLines > MaxMalformedLines)
        {
            return;
        }

        var cause =
            culprit > '~' || culprit is < ' ' and not ('\n' or '\t')
                ? $" It has the character U+{(int)culprit:X4} where a name or = belongs."
                : "";
        var more = _malformedLines == MaxMalformedLines ? " Later ones in this file are not listed." : "";
        _report(
            new DotenvFault(
                DotenvFaultKind.Line,
                _file,
                _line,
                $"This is a malformed line.{cause} Write NAME=value, with only letters, digits and _ . : - in the name, or start a comment with #. Quote a value that spans lines.{more}"
            )
        );
    }
}
