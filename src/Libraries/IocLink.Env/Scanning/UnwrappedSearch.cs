using System.Runtime.CompilerServices;

namespace IocLink.Env.Scanning;

/// <summary>
/// Finds base64 and hex that are wrapped over lines, as in a PEM file or a mail. It searches a stream without what neither holds:
/// white space, the zero bytes of UTF-16, and line breaks that are escaped for JSON or XML.
/// </summary>
internal sealed class UnwrappedSearch(NeedleSet needles)
{
    private const int LongestEntity = 6;

    private readonly byte[] _buffer = new byte[(16 * 1024) + needles.Longest];
    private int _length;
    private bool _isAfterBackslash;
    private int _restOfEntity;

    /// <summary>Takes the stream's next bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Search(ReadOnlySpan<byte> bytes, Action<Needle> found)
    {
        foreach (var next in bytes)
        {
            if (next <= ' ' || IsPartOfEscape(next))
            {
                continue;
            }

            _buffer[_length] = next;
            _length++;
            if (_length == _buffer.Length)
            {
                Flush(found);
            }
        }

        Flush(found);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPartOfEscape(byte next)
    {
        var wasAfterBackslash = _isAfterBackslash;
        _isAfterBackslash = next == '\\';
        if (_restOfEntity > 0)
        {
            _restOfEntity = next == '#' || next == 'x' || char.IsAsciiHexDigit((char)next) ? _restOfEntity - 1 : 0;
            return _restOfEntity > 0 || next == ';';
        }

        if (next == '&')
        {
            _restOfEntity = LongestEntity;
            return true;
        }

        return _isAfterBackslash || (wasAfterBackslash && (char)next is 'n' or 'r' or 't');
    }

    private void Flush(Action<Needle> found)
    {
        needles.Search(_buffer.AsSpan(0, _length), found);

        // The end stays, so that nothing hides across the border.
        var kept = Math.Min(needles.Longest - 1, _length);
        _buffer.AsSpan(_length - kept, kept).CopyTo(_buffer);
        _length = kept;
    }
}
