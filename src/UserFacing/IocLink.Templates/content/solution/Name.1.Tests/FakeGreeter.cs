// This project implements @greeter itself, which wins over the map.
namespace @greeter;

public static class Greeter
{
    public static string Greet(string name) => $"[{name}]";
}
