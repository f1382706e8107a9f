using @greeter;

namespace Name._1.Motherboard;

public static class Welcome
{
    public static string Page(params string[] guests) => string.Join(" ", guests.Select(Greeter.Greet));
}
