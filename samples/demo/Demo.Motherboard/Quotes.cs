using plugin1;

namespace Demo.Motherboard;

/// <summary>Ordinary motherboard code, whose API mentions a type that a plugin implements.</summary>
public static class Quotes
{
    public static string Format(Quote quote) => FormattableString.Invariant($"{quote.Amount:0.00} ({quote.Note})");

    public static Quote Rounded(Quote quote) => quote with { Amount = decimal.Round(quote.Amount, 2) };
}
