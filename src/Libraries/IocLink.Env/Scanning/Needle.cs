using System.Text;
using IocLink.Env.Leaks;

namespace IocLink.Env.Scanning;

/// <summary>One value in one of the forms that it may take in a file.</summary>
internal sealed class Needle(SoughtValue value, string form, byte[] bytes)
{
    /// <summary>A longer value is found by its start, which keeps the overlap between blocks small.</summary>
    private const int LongestText = 4096;

    public SoughtValue Value { get; } = value;

    /// <summary>A phrase such as "base64, in UTF-16".</summary>
    public string Form { get; } = form;

    public byte[] Bytes { get; } = bytes;

    public static IEnumerable<Needle> Of(SoughtValue value)
    {
        var spellings = value.Texts.Select(Shorten).SelectMany(Spelling.AllOf).DistinctBy(spelling => spelling.Text);
        var needles = spellings.SelectMany(spelling => InEachEncoding(value, spelling));
        return needles.Where(needle => needle.Bytes.Length >= NeedleSet.KeyLength);
    }

    /// <summary>The forms that tools wrap over lines.</summary>
    public static IEnumerable<Needle> WrappableOf(SoughtValue value) =>
        Of(value)
            .Where(needle => needle.Form is "base64" or "hex")
            .Select(needle => new Needle(value, $"{needle.Form}, wrapped over lines", needle.Bytes));

    private static string Shorten(string text)
    {
        if (text.Length <= LongestText)
        {
            return text;
        }

        var splitsSurrogatePair = char.IsHighSurrogate(text[LongestText - 1]);
        var length = splitsSurrogatePair ? LongestText - 1 : LongestText;
        return text[..length];
    }

    private static Needle[] InEachEncoding(SoughtValue value, Spelling spelling)
    {
        var utf8 = new Needle(value, spelling.Form, Encoding.UTF8.GetBytes(spelling.Text));
        var utf16Form = $"{spelling.Form}, in UTF-16";
        var littleEndian = Encoding.Unicode.GetBytes(spelling.Text);

        // Without its last zero byte, Latin text is the same in both byte orders.
        if (IsLatin1(spelling.Text) && littleEndian is [.. var inEitherOrder, 0])
        {
            return [utf8, new Needle(value, utf16Form, inEitherOrder)];
        }

        var bigEndian = Encoding.BigEndianUnicode.GetBytes(spelling.Text);
        return [utf8, new Needle(value, utf16Form, littleEndian), new Needle(value, utf16Form, bigEndian)];
    }

    private static bool IsLatin1(string text) => text.All(c => c <= byte.MaxValue);
}
