using System.Collections.Immutable;

namespace OgGen;

// The generator carries this file, and compiles its methods into kernels. So they keep to the language of calc functions.

/// <summary>Thresholds with marginal rates: the value of a parameter of type <c>rate_schedule</c>.</summary>
/// <param name="bands">The bands, lowest first.</param>
public readonly partial struct RateSchedule(ImmutableArray<ScheduleBand> bands)
{
    /// <summary>The bands, lowest first.</summary>
    public ImmutableArray<ScheduleBand> Bands { get; } = bands;

    /// <summary>The number of bands.</summary>
    public int Count { get; } = bands.Length;

    /// <summary>The sum of each band's rate times the part of an amount that lies within the band.</summary>
    public double Tax(double amount)
    {
        var (tax, from, rate) = (0.0, 0.0, 0.0);
        for (var i = 0; i < Count; i++)
        {
            var next = Bands[i].From;
            tax += rate * Math.Max(Math.Min(amount, next) - from, 0);
            from = next;
            rate = Bands[i].Value;
        }

        return tax + (rate * Math.Max(amount - from, 0));
    }

    /// <summary>The rate on the next unit above an amount: that of the last band that it reaches, or else 0.</summary>
    public double RateAt(double amount)
    {
        var rate = 0.0;
        for (var i = 0; i < Count; i++)
        {
            rate = amount >= Bands[i].From ? Bands[i].Value : rate;
        }

        return rate;
    }

    /// <summary>Where a band starts.</summary>
    /// <param name="band">Its name.</param>
    /// <param name="otherwise">What to give if there is no such band, as after a reform that removes it.</param>
    public double ThresholdOf(string band, double otherwise)
    {
        var from = otherwise;
        for (var i = 0; i < Count; i++)
        {
            from = Bands[i].Name == band ? Bands[i].From : from;
        }

        return from;
    }
}
