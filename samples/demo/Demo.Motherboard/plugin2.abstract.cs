using Demo.Motherboard;
using Microsoft.AspNetCore.Components;

namespace @plugin2;

/// <summary>Lists an order and its total.</summary>
public class Receipt : ComponentBase
{
    [Parameter, EditorRequired]
    public Order Order { get; set; } = null!;
}
