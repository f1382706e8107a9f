// This file's name declares the module @greeter. A plugin defines the same types.
namespace @greeter;

public static class Greeter
{
    /// <summary>A greeting for one person.</summary>
    public static extern string Greet(string name);
}
