namespace IocLink.Benchmarks;

/// <param name="Plugins">How many there are.</param>
/// <param name="IsRealistic">Whether the projects have what <see cref="Realism"/> adds, rather than one small file each.</param>
internal sealed record Shape(int Plugins, bool IsRealistic = false)
{
    public int UsualRounds => Plugins > 50 || IsRealistic ? 3 : 7;

    public override string ToString() => IsRealistic ? $"{Plugins} realistic" : $"{Plugins} small";
}
