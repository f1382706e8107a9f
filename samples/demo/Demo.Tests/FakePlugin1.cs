using Demo.Motherboard;
using Microsoft.AspNetCore.Components;

namespace @plugin1;

public class Banner : ComponentBase
{
    [Parameter]
    public string Message { get; set; } = "";
}

public sealed record Quote(decimal Amount, string Note);

public static class Pricing
{
    public static Quote Total(Order order) => new(42, $"fake for {order.Customer}");
}
