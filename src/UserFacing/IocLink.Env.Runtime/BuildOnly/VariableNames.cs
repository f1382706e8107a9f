using System.Text;

namespace IocLink.Generated;

public static class VariableNames
{
    /// <summary>
    /// <c>DbPoolSize</c> gives <c>DB_POOL_SIZE</c>, <c>APIUrl</c> gives <c>API_URL</c>, and <c>S3Bucket</c> gives <c>S3_BUCKET</c>.
    /// </summary>
    public static string OfMember(string member)
    {
        var name = new StringBuilder();
        for (var i = 0; i < member.Length; i++)
        {
            if (StartsWord(member, i))
            {
                name.Append('_');
            }

            name.Append(char.ToUpperInvariant(member[i]));
        }

        return name.ToString();
    }

    private static bool StartsWord(string member, int index)
    {
        if (index == 0 || !char.IsUpper(member[index]))
        {
            return false;
        }

        var previous = member[index - 1];
        if (!char.IsUpper(previous))
        {
            return char.IsLetterOrDigit(previous);
        }

        // The last capital of a run belongs to the next word.
        return index + 1 < member.Length && char.IsLower(member[index + 1]);
    }
}
