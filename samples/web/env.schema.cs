using System.ComponentModel.DataAnnotations;
using IocLink;

namespace Packlist;

[ServerSchema]
internal sealed class ServerEnv
{
    /// <summary>Makes the links of shared lists impossible to guess.</summary>
    [Secret, MinLength(16)]
    public required string ShareSecret { get; init; }

    /// <summary>The folder for shared lists, below the system's temporary folder unless it is absolute.</summary>
    public required string DataFolder { get; init; }
}

[ClientSchema]
internal sealed class ClientEnv
{
    /// <summary>The name at the top of each page.</summary>
    [Runtime, MaxLength(60)]
    public string PublicTitle { get; init; } = "Packlist";

    /// <summary>The weight above which a bag is too heavy.</summary>
    [Runtime, Range(1, 40)]
    public int PublicLimitKg { get; init; } = 8;

    /// <summary>Whether lists can be shared, which needs the server behind the client.</summary>
    [Runtime]
    public bool PublicSharing { get; init; }
}
