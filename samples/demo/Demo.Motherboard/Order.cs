namespace Demo.Motherboard;

public sealed record OrderLine(string Product, int Quantity, decimal Price);

public sealed record Order(string Customer, IReadOnlyList<OrderLine> Lines)
{
    public static Order Example { get; } = new("Ada", [new("Tea", 2, 4.50m), new("Teapot", 1, 21.00m)]);
}
