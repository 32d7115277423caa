using System.Collections;
using System.Globalization;

namespace OgGen.Schemas;

/// <summary>The ordered values of a label: either listed, or evenly spaced and then worked out on demand.</summary>
internal sealed class LabelGrid : IReadOnlyList<ParameterValue>
{
    public readonly ParameterValue[]? Listed;
    public readonly ParameterValue First;
    public readonly double Step;
    public readonly int Length;

    // A real point may be written 0.3 or 0.30000000000000004.
    private const double Slack = 1e-9;

    public LabelGrid(ParameterValue[] listed) => (Listed, Length) = (listed, listed.Length);

    public LabelGrid(ParameterValue first, double step, int length) => (First, Step, Length) = (first, step, length);

    public int Count => Length;

    public ParameterValue this[int position] => Listed?[position] ?? First.Kind switch
    {
        _ when (uint)position >= (uint)Length => throw new ArgumentOutOfRangeException(nameof(position)),
        ParameterType.Real => Tidy(First.Number + (position * Step)),
        _ => new ParameterValue(First.Kind, First.Number + (position * Step)),
    };

    /// <summary>The number of points from a first one up to a last, which need not itself be a point.</summary>
    public static double CountPoints(double first, double last, double step) => Math.Floor(((last - first) / step) + Slack) + 1;

    /// <summary>The position of a value of the label's type, or -1.</summary>
    public int IndexOf(in ParameterValue value)
    {
        if (Listed is null)
        {
            var steps = (value.Number - First.Number) / Step;
            var nearest = Math.Round(steps);
            var isPoint = First.Kind == ParameterType.Real ? Math.Abs(steps - nearest) < Slack : steps == nearest;
            return isPoint && nearest >= 0 && nearest < Length ? (int)nearest : -1;
        }

        for (var position = 0; position < Length; position++)
        {
            if (Listed[position].Equals(value))
            {
                return position;
            }
        }

        return -1;
    }

    public IEnumerator<ParameterValue> GetEnumerator()
    {
        for (var position = 0; position < Length; position++)
        {
            yield return this[position];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static ParameterValue Tidy(double point) =>
        double.TryParse(
            point.ToString("G15", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture, out var tidy)
            ? tidy
            : point;
}
