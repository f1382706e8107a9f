using System;
using System.Collections.Generic;
using System.Globalization;
using System.Text;

namespace IocLink.Generated;

/// <summary>
/// Flattens a JSON settings file into keys such as <c>Mail:Host</c>, as .NET's configuration does. .NET Standard has no JSON reader,
/// and a finding needs the line of each value.
/// </summary>
public sealed class SettingsParser
{
    private const int MaxDepth = 64;
    private const int HexDigits = 4;
    private const string Escapes = "\"\\/bfnrt";
    private const string Escaped = "\"\\/\b\f\n\r\t";

    private readonly List<DotenvAssignment> _settings = [];
    private readonly string _file;
    private readonly string _text;
    private int _position;
    private int _line = 1;

    private SettingsParser(string file, string text)
    {
        _file = file;
        _text = text;
    }

    private char Current => _position < _text.Length ? _text[_position] : '\0';

    /// <summary>Empty if a fault was reported.</summary>
    public static List<DotenvAssignment> Parse(string file, Action<DotenvFault> report)
    {
        var parser = new SettingsParser(file, DotenvText.Read(file, report) ?? "");
        try
        {
            return parser.ReadAll();
        }
        catch (FormatException)
        {
            report(new DotenvFault(DotenvFaultKind.File, file, parser._line, $"This is not valid JSON, or nests deeper than {MaxDepth}."));
            return [];
        }
    }

    private static void Require(bool isValid)
    {
        if (!isValid)
        {
            throw new FormatException();
        }
    }

    private List<DotenvAssignment> ReadAll()
    {
        if (Peek() == '{')
        {
            ReadChildren("", '}', depth: 1);
        }

        Require(Peek() == '\0');
        return _settings;
    }

    private char Take()
    {
        var c = Current;
        Require(c != '\0');
        _position++;
        _line += c == '\n' ? 1 : 0;
        return c;
    }

    /// <summary>The next character that is neither blank nor in a comment.</summary>
    private char Peek()
    {
        while (char.IsWhiteSpace(Current) || Current == '/')
        {
            if (Take() == '/')
            {
                SkipComment();
            }
        }

        return Current;
    }

    private void SkipComment()
    {
        var kind = Take();
        Require(kind is '/' or '*');
        var closer = kind == '/' ? "\n" : "*/";
        var found = _text.IndexOf(closer, _position, StringComparison.Ordinal);
        Require(found >= 0 || kind == '/');
        var end = found < 0 ? _text.Length : found + closer.Length;
        while (_position < end)
        {
            Take();
        }
    }

    private void ReadChildren(string prefix, char closer, int depth)
    {
        Require(depth <= MaxDepth);
        Take();
        for (var index = 0; Peek() != closer; index++)
        {
            var key = closer == '}' ? ReadKey() : index.ToString(CultureInfo.InvariantCulture);
            ReadValue(prefix + key, depth);
            Require(Peek() == ',' || Current == closer);
            _position += Current == ',' ? 1 : 0;
        }

        Take();
    }

    private string ReadKey()
    {
        var key = ReadString();
        Require(Peek() == ':');
        Take();
        return key;
    }

    private void ReadValue(string key, int depth)
    {
        var first = Peek();
        if (first is '{' or '[')
        {
            ReadChildren(key + ":", first == '{' ? '}' : ']', depth + 1);
            return;
        }

        var text = first == '"' ? ReadString() : ReadWord();
        if (text is not null)
        {
            _settings.Add(new DotenvAssignment(key, text, '\'', _file, _line));
        }
    }

    private string? ReadWord()
    {
        var start = _position;
        while (char.IsLetterOrDigit(Current) || Current is '-' or '+' or '.')
        {
            _position++;
        }

        var word = _text.Substring(start, _position - start);
        var isNumber = word.Length > 0 && char.IsDigit(word[word.Length - 1]) && (char.IsDigit(word[0]) || word[0] == '-');
        Require(isNumber || word is "true" or "false" or "null");
        return word == "null" ? null : word;
    }

    private string ReadString()
    {
        Require(Take() == '"');
        var text = new StringBuilder();
        while (Current != '"')
        {
            Require(Current != '\n');
            var c = Take();
            text.Append(c == '\\' ? ReadEscape() : c);
        }

        Take();
        return text.ToString();
    }

    private char ReadEscape()
    {
        var kind = Take();
        if (kind != 'u')
        {
            var index = Escapes.IndexOf(kind);
            Require(index >= 0);
            return Escaped[index];
        }

        Require(_position + HexDigits <= _text.Length);
        var digits = _text.Substring(_position, HexDigits);
        _position += HexDigits;
        return (char)int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
    }
}
