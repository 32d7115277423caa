using System.Collections.Immutable;
using OgGen.Schemas;

namespace OgGen;

// Schedules as values of parameters, and as values that compare by their bands.
public readonly partial struct ParameterValue
{
    /// <summary>Makes a schedule of rates.</summary>
    public static implicit operator ParameterValue(RateSchedule value) => Of(ParameterType.RateSchedule, value.Bands);

    /// <summary>Makes a schedule of amounts.</summary>
    public static implicit operator ParameterValue(AmountSchedule value) => Of(ParameterType.AmountSchedule, value.Bands);

    /// <summary>The bands of a schedule, lowest first.</summary>
    public ImmutableArray<ScheduleBand> ToBands() => Reference is Band[] bands
        ? [.. bands.Select(band => new ScheduleBand(band.Name, band.From.Value, band.Value.Value))]
        : throw IsNot("a schedule");

    private static ParameterValue Of(ParameterType type, ImmutableArray<ScheduleBand> bands) => new(
        type,
        0,
        (bands.IsDefault ? [] : bands).Select(band => new Band(band.Name, Figure.Stated(band.From), Figure.Stated(band.Value)))
            .ToArray());
}

public readonly partial struct RateSchedule : IEquatable<RateSchedule>
{
    /// <summary>Whether the two have the same bands.</summary>
    public static bool operator ==(RateSchedule left, RateSchedule right) => left.Equals(right);

    /// <summary>Whether the two have different bands.</summary>
    public static bool operator !=(RateSchedule left, RateSchedule right) => !left.Equals(right);

    /// <summary>Whether the two have the same bands.</summary>
    public bool Equals(RateSchedule other) => Bands.AsSpan().SequenceEqual(other.Bands.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is RateSchedule other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Count;

    /// <summary>The bands in words, such as <c>basic 0.2 from 0, higher 0.4 from 37700</c>.</summary>
    public override string ToString() => ((ParameterValue)this).ToString();
}

public readonly partial struct AmountSchedule : IEquatable<AmountSchedule>
{
    /// <summary>Whether the two have the same bands.</summary>
    public static bool operator ==(AmountSchedule left, AmountSchedule right) => left.Equals(right);

    /// <summary>Whether the two have different bands.</summary>
    public static bool operator !=(AmountSchedule left, AmountSchedule right) => !left.Equals(right);

    /// <summary>Whether the two have the same bands.</summary>
    public bool Equals(AmountSchedule other) => Bands.AsSpan().SequenceEqual(other.Bands.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is AmountSchedule other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Count;

    /// <summary>The bands in words, such as <c>young 300 from 0, adult 400 from 25</c>.</summary>
    public override string ToString() => ((ParameterValue)this).ToString();
}
