using System.ComponentModel.DataAnnotations;
using IocLink;

namespace Demo.Motherboard;

[ClientSchema]
internal sealed class ClientEnv
{
    /// <summary>The name in the page's footer.</summary>
    [Length(2, 40)]
    public required string PublicShopName { get; init; }
}
