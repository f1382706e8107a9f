namespace @greeter;

public static class Greeter
{
    public static string Greet(string name) => $"Greetings, {name}!";
}
