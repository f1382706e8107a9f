namespace IocLink.Env.Scanning;

internal enum MarkKind
{
    Gzip,
    EmbeddedPdb,
    ZipEntry,
    SingleFileBundle,
}

/// <summary>The bytes that announce a kind of compressed part, wherever in a file they are.</summary>
internal sealed record Signature(MarkKind Kind, byte[] Bytes);

/// <summary>A place where a signature was found.</summary>
internal sealed record Mark(MarkKind Kind, long Position)
{
    /// <summary>The signature of gzip is so short that most large files hold it somewhere.</summary>
    public bool IsLikelyChance => Kind == MarkKind.Gzip && Position != 0;
}
