using System.Collections.Immutable;

namespace OgGen;

// The generator carries this file, and compiles its methods into kernels. So they keep to the language of calc functions.

/// <summary>Thresholds with amounts: the value of a parameter of type <c>amount_schedule</c>.</summary>
/// <param name="bands">The bands, lowest first.</param>
public readonly partial struct AmountSchedule(ImmutableArray<ScheduleBand> bands)
{
    /// <summary>The bands, lowest first.</summary>
    public ImmutableArray<ScheduleBand> Bands { get; } = bands;

    /// <summary>The number of bands.</summary>
    public int Count { get; } = bands.Length;

    /// <summary>The amount of the last band whose threshold a value reaches, or else 0.</summary>
    public double AmountAt(double value)
    {
        var amount = 0.0;
        for (var i = 0; i < Count; i++)
        {
            amount = value >= Bands[i].From ? Bands[i].Value : amount;
        }

        return amount;
    }
}
