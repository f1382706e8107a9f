using Demo.Motherboard;

namespace @plugin1;

public sealed record Quote(decimal Amount, string Note);

public static class Pricing
{
    public static Quote Total(Order order) =>
        Quotes.Rounded(new Quote(Tax.AddTo(order.Lines.Sum(line => line.Quantity * line.Price)), "with tax"));
}
