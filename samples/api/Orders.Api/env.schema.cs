using System.ComponentModel.DataAnnotations;
using IocLink;

namespace Orders.Api;

[ServerSchema, Runtime]
public class Settings
{
    /// <summary>How many orders a page has.</summary>
    [Range(1, 100)]
    public int PageSize { get; init; } = 20;

    public required Smtp Mail { get; init; }

    /// <summary>The sites that may call this API.</summary>
    public Uri[] Origins { get; init; } = [];
}

public class Smtp
{
    public required string Host { get; init; }

    [Secret, MinLength(12)]
    public required string Password { get; init; }
}
