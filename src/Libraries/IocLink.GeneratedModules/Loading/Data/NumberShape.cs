using System.Globalization;
using System.Text.Json;

namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>JSON's numbers, which get the narrowest type that holds them all.</summary>
internal sealed class NumberShape : Shape
{
    // Below this, a decimal has too few places left for a number's digits.
    private const double SmallestForDecimal = 1e-10;

    private bool _exceedsInt;
    private bool _exceedsLong;
    private bool _exceedsDoublePrecision;
    private bool _exceedsDecimalRange;

    public Type Type
    {
        get
        {
            if (!_exceedsLong)
            {
                return _exceedsInt ? typeof(long) : typeof(int);
            }

            return _exceedsDoublePrecision && !_exceedsDecimalRange ? typeof(decimal) : typeof(double);
        }
    }

    /// <summary>Widens the type until it holds this number too.</summary>
    public void Include(JsonElement number)
    {
        if (!number.TryGetDouble(out var approximate) || !double.IsFinite(approximate))
        {
            throw new BadDataException("is a number too large for a double. Put it in quotes.");
        }

        _exceedsInt |= !number.TryGetInt32(out _);
        _exceedsLong |= !number.TryGetInt64(out _);
        if (!number.TryGetDecimal(out var exact) || IsTooSmallForDecimal(approximate))
        {
            _exceedsDecimalRange = true;
        }
        else if (!KeepsAllDigits(approximate, exact))
        {
            _exceedsDoublePrecision = true;
        }
    }

    private static bool IsTooSmallForDecimal(double number) => number != 0 && Math.Abs(number) <= SmallestForDecimal;

    private static bool KeepsAllDigits(double approximate, decimal exact)
    {
        var digits = approximate.ToString("R", CultureInfo.InvariantCulture);
        return decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var kept) && kept == exact;
    }
}
