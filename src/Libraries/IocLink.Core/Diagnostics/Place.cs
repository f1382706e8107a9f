namespace IocLink.Core.Diagnostics;

/// <summary>A position in a file. Lines and columns count from one; zero means unknown.</summary>
public sealed record Place(string File, int Line = 0, int Column = 0)
{
    public override string ToString() =>
        (Line, Column) switch
        {
            (0, _) => File,
            (_, 0) => $"{File}({Line})",
            _ => $"{File}({Line},{Column})",
        };
}
