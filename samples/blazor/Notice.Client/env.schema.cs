using System.ComponentModel.DataAnnotations;
using IocLink;

namespace Notice.Client;

[ClientSchema, Runtime]
internal sealed class ClientSettings
{
    /// <summary>What the page tells its visitors.</summary>
    [MaxLength(80)]
    public string PublicNotice { get; init; } = "No notice today.";
}
