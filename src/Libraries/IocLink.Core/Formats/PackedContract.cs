using System.IO.Compression;
using IocLink.Core.Caching;

namespace IocLink.Core.Formats;

/// <summary>One version of a contract assembly, as deflated base64 text.</summary>
public sealed record PackedContract(ModuleName Module, string Hash, string Text)
{
    public const int MaxBytes = 64 * 1024 * 1024;

    private const int BufferSize = 16 * 1024;

    public static PackedContract Pack(ModuleName module, byte[] image)
    {
        using var packed = new MemoryStream();
        using (var deflate = new DeflateStream(packed, CompressionLevel.Optimal))
        {
            deflate.Write(image, 0, image.Length);
        }

        return new PackedContract(module, ContentHash.Of(image), Convert.ToBase64String(packed.ToArray()));
    }

    public byte[] Unpack()
    {
        using var deflate = new DeflateStream(new MemoryStream(Convert.FromBase64String(Text)), CompressionMode.Decompress);
        using var image = new MemoryStream();
        var buffer = new byte[BufferSize];
        while (image.Length <= MaxBytes)
        {
            var count = deflate.Read(buffer, 0, buffer.Length);
            if (count == 0)
            {
                return image.ToArray();
            }

            image.Write(buffer, 0, count);
        }

        throw new InvalidDataException($"The contract of {Module} is larger than {MaxBytes >> 20} MiB.");
    }
}
