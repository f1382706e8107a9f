using System.ComponentModel.DataAnnotations;
using IocLink;

namespace @plugin1;

[ServerSchema]
internal sealed class ServerEnv
{
    /// <summary>Try another: the build fails for TAX_PERCENT=120.</summary>
    [Range(0, 50)]
    public int TaxPercent { get; init; } = 10;
}
