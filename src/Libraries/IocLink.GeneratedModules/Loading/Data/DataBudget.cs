namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>The limits of one generated module. Past them the compiler is slow, or fails without naming a file.</summary>
internal sealed class DataBudget
{
    public const int MaxBytes = 4 * 1024 * 1024;

    private const int MaxValues = 200_000;
    private const int MaxTypes = 2_000;
    private const int MaxFields = 1_000;
    private const string Remedy = "Leave some out, or ship the data as a file and read it at run time.";

    private long _values;
    private long _text;
    private long _bytes;
    private long _types;

    public void SpendValue()
    {
        _values++;
        Check(_values, MaxValues, "200,000 values");
    }

    public void SpendText(long characters)
    {
        _text += characters;
        Check(_text, MaxBytes, "4 Mi characters of text");
    }

    public void SpendBytes(long count)
    {
        _bytes += count;
        Check(_bytes, MaxBytes, "4 MiB of binary files");
    }

    public void SpendType(int fields)
    {
        _types++;
        Check(_types, MaxTypes, "2,000 types", "Use lists or dictionaries where objects serve as tables.");
        Check(fields, MaxFields, "1,000 members in a nested object", "Use a list or a dictionary where an object serves as a table.");
    }

    private static void Check(long spent, long limit, string what, string remedy = Remedy)
    {
        if (spent > limit)
        {
            throw new BadDataException($"takes the module past its limit of {what}. {remedy}");
        }
    }
}
