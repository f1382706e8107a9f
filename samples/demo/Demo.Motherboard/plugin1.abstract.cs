using Demo.Motherboard;
using Microsoft.AspNetCore.Components;

namespace @plugin1;

/// <summary>The strip at the top of the page.</summary>
public class Banner : ComponentBase
{
    [Parameter]
    public string Message { get; set; } = "";
}

public static class Pricing
{
    /// <summary>What the customer pays for an order.</summary>
    public static Quote Total(Order order) => throw null!;
}

/// <summary>A price, and the reason for it.</summary>
public sealed record Quote(decimal Amount, string Note);
