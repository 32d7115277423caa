using System.Text.Json;

namespace OgGen.Macro;

/// <summary>A change in percent of the baseline's value, without trend growth. It is NaN where that value is 0.</summary>
/// <param name="ByPeriod">In each period of the window.</param>
/// <param name="Window">In the sum over the window.</param>
/// <param name="LongRun">In the last period of the path.</param>
public sealed record PercentChanges(ImmutableArray<double> ByPeriod, double Window, double LongRun)
{
    /// <summary>Each list has the window's periods, and then the last period.</summary>
    internal static PercentChanges Of(double[] after, double[] before, double[] basis)
    {
        double Over(Range periods) => basis[periods].Sum() is not 0 and var total
            ? 100 * (after[periods].Sum() - before[periods].Sum()) / total
            : double.NaN;
        return new(Arrays.Vector(basis.Length - 1, t => Over(t..(t + 1))), Over(..^1), Over(^1..));
    }

    internal void Write(Utf8JsonWriter json, string name) => json.Write(name, ByPeriod.Add(Window).Add(LongRun));
}
