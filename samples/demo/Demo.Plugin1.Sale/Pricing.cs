using Demo.Motherboard;

namespace @plugin1;

public sealed record Quote(decimal Amount, string Note);

public static class Pricing
{
    public static Quote Total(Order order) => new(order.Lines.Sum(line => line.Quantity * line.Price) * 0.8m, "sale price");
}
