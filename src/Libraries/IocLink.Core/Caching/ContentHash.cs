using System.Security.Cryptography;
using System.Text;

namespace IocLink.Core.Caching;

public static class ContentHash
{
    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of(byte[] bytes)
    {
        using var sha = SHA256.Create();
        return BitConverter.ToString(sha.ComputeHash(bytes), 0, 16).Replace("-", "");
    }
}
