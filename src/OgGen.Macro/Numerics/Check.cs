using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace OgGen.Macro;

/// <summary>The checks of a caller's numbers that the whole library shares.</summary>
internal static class Check
{
    /// <summary>How far from 1 a list of shares may sum.</summary>
    public const double ShareTolerance = 1e-9;

    public static void That([DoesNotReturnIf(false)] bool condition, string message)
    {
        if (!condition)
        {
            throw new InputException(message);
        }
    }

    public static void Length(int actual, int expected, string name) =>
        That(actual == expected, $"{name} must have {expected} values, not {actual}.");

    public static void Shape(Matrix<double> matrix, int rows, int columns, string name) =>
        That(
            matrix.RowCount == rows && matrix.ColumnCount == columns,
            $"{name} must be {rows} x {columns}, not {matrix.RowCount} x {matrix.ColumnCount}.");

    public static void Finite(IEnumerable<double> values, string name) => Each(values, double.IsFinite, name, "finite");

    public static void Positive(IEnumerable<double> values, string name) =>
        Each(values, value => value > 0 && double.IsFinite(value), name, "positive");

    public static void Weights(IReadOnlyList<double> weights, string name)
    {
        Each(weights, weight => weight >= 0 && double.IsFinite(weight), name, "zero or more");
        That(weights.Any(weight => weight > 0), $"{name} must have a value above zero.");
    }

    public static void Shares(IReadOnlyList<double> shares, string name)
    {
        Positive(shares, name);
        That(Math.Abs(shares.Sum() - 1) <= ShareTolerance, $"{name} must sum to 1, not {shares.Sum().Show(12)}.");
    }

    public static void Fraction(double value, string name) =>
        That(value is > 0 and < 1, $"{name} must lie strictly between 0 and 1, not {value.Show()}.");

    /// <summary>A number as messages write it.</summary>
    public static string Show(this double value, int digits = 6) => value.ToString($"g{digits}", CultureInfo.InvariantCulture);

    private static void Each(IEnumerable<double> values, Func<double, bool> holds, string name, string rule)
    {
        var position = 0;
        foreach (var value in values)
        {
            position++;
            if (!holds(value))
            {
                throw new InputException($"{name} must be {rule} throughout, but value {position} is {value.Show()}.");
            }
        }
    }
}
