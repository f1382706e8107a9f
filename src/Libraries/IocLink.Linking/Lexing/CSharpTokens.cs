namespace IocLink.Linking.Lexing;

internal sealed record Token(string Text, int Start);

/// <summary>
/// The words and punctuation of C# source, without its comments, literals and inactive regions. A task cannot load Roslyn, and
/// starting the tool for so little would slow each edit.
/// </summary>
internal sealed class CSharpTokens(string source, IEnumerable<string> symbols)
{
    /// <summary>Interpolations nested deeper than this are taken as text, which keeps the stack small.</summary>
    private const int MaxNesting = 100;

    private readonly Preprocessor _preprocessor = new(symbols);
    private readonly List<Token> _tokens = [];
    private int _position;
    private int _nesting;

    public bool KeepsInterpolations { get; init; }

    /// <summary>Whether to keep the regions of any condition, as when the symbols are not known yet.</summary>
    public bool KeepsInactiveRegions { get; init; }

    private bool IsAtEnd => _position >= source.Length;

    public static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c == '_' || (c > 127 && !char.IsWhiteSpace(c));

    public List<Token> ReadAll()
    {
        while (!IsAtEnd)
        {
            Keep(Read());
        }

        return _tokens;
    }

    private void Keep(string? token)
    {
        if (token is not null)
        {
            _tokens.Add(new Token(token, _position - token.Length));
        }
    }

    private char At(int offset) => _position + offset < source.Length ? source[_position + offset] : '\0';

    /// <summary>Moves on by one piece of text, and returns it if it is a token.</summary>
    private string? Read()
    {
        switch (At(0), At(1))
        {
            case ('#', _):
                ReadDirectives();
                return null;
            case ('/', '/'):
                ReadLine();
                return null;
            case ('/', '*'):
                SkipBlockComment();
                return null;
            case ('\'', _):
                _position++;
                SkipText('\'', isVerbatim: false, isInterpolated: false);
                return null;
            case ('"', _) or ('$', _) or ('@', '"' or '$'):
                SkipString();
                return null;
            default:
                return ReadWordOrSign();
        }
    }

    private string? ReadWordOrSign()
    {
        var start = _position;
        var first = source[start];
        _position++;
        if (char.IsWhiteSpace(first))
        {
            return null;
        }

        while ((first == '@' || IsWordCharacter(first)) && IsWordCharacter(At(0)))
        {
            _position++;
        }

        return source.Substring(start, _position - start);
    }

    private string ReadLine()
    {
        var start = _position;
        while (!IsAtEnd && At(0) is not ('\n' or '\r'))
        {
            _position++;
        }

        var line = source.Substring(start, _position - start);
        _position++;
        return line;
    }

    private void ReadDirectives()
    {
        do
        {
            _preprocessor.Read(ReadLine());
        } while (!_preprocessor.IsActive && !IsAtEnd && !KeepsInactiveRegions);
    }

    private void SkipBlockComment()
    {
        var end = source.IndexOf("*/", _position + 2, StringComparison.Ordinal);
        _position = end < 0 ? source.Length : end + 2;
    }

    private int SkipRun(char c)
    {
        var start = _position;
        while (At(0) == c)
        {
            _position++;
        }

        return _position - start;
    }

    private void SkipString()
    {
        var ats = SkipRun('@');
        var dollars = SkipRun('$');
        var isVerbatim = ats + SkipRun('@') > 0;
        if (!isVerbatim && At(0) == '"' && At(1) == '"' && At(2) == '"')
        {
            SkipRawText(SkipRun('"'), dollars);
            return;
        }

        _position++;
        SkipText('"', isVerbatim, isInterpolated: dollars > 0);
    }

    private void SkipText(char quote, bool isVerbatim, bool isInterpolated)
    {
        while (!IsAtEnd)
        {
            var c = At(0);
            var isDoubled = At(1) == c && ((c == quote && isVerbatim) || (c == '{' && isInterpolated));
            var isEscape = isDoubled || (c == '\\' && !isVerbatim);
            _position += isEscape ? 2 : 1;
            if (isEscape)
            {
                continue;
            }

            if (c == quote || (c == '\n' && !isVerbatim))
            {
                return;
            }

            if (c == '{' && isInterpolated)
            {
                SkipInterpolation();
            }
        }
    }

    private void SkipRawText(int quotes, int dollars)
    {
        while (!IsAtEnd)
        {
            var c = At(0);
            var count = SkipRun(c);
            if (c == '"' && count >= quotes)
            {
                return;
            }

            if (c == '{' && dollars > 0 && count >= dollars)
            {
                SkipInterpolation();
            }
        }
    }

    // It ends at its closing brace, or at the colon before its format, which is text again.
    private void SkipInterpolation()
    {
        if (_nesting >= MaxNesting)
        {
            return;
        }

        _nesting++;
        var depth = 0;
        while (!IsAtEnd && (depth > 0 || At(0) is not ('}' or ':')))
        {
            var token = Read();
            Keep(KeepsInterpolations ? token : null);
            depth += token is "(" or "[" or "{" ? 1 : 0;
            depth -= token is ")" or "]" or "}" ? 1 : 0;
        }

        _nesting--;
    }
}
