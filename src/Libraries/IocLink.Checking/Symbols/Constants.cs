namespace IocLink.Checking.Symbols;

/// <summary>Constants that compare as equal and still act differently: 1.5m and 1.50m, or 0.0 and -0.0.</summary>
internal static class Constants
{
    public static bool AreEqualButDistinct(object? declared, object? found) => Equals(declared, found) && Form(declared) != Form(found);

    public static string Difference(object declared, object found) =>
        declared is decimal
            ? $"{CSharpText.Literal(declared)} and {CSharpText.Literal(found)} are printed differently. Write the same digits on both sides."
            : "0.0 and -0.0 are printed differently, and dividing by them gives opposite results. Use the same sign on both sides.";

    // A decimal's last word holds its scale and sign. NaN is left out, since its sign depends on the compiler's processor.
    private static int Form(object? value) =>
        value switch
        {
            decimal number => decimal.GetBits(number)[3],
            double number when number == 0 => Math.Sign(1 / number),
            float number when number == 0 => Math.Sign(1 / number),
            _ => 0,
        };
}
