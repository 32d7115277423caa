using System.Collections.Immutable;
using System.ComponentModel;

namespace OgGen;

// The thresholds, rates and amounts of schedules. A reform can add a band, so these depend on the values.
public sealed partial class ParameterElement
{
    private int position;

    /// <summary>The name of its band, if it is a number in a schedule.</summary>
    public string? Band { get; private init; }

    /// <summary>Whether it is where its <see cref="Band"/> starts, not the band's rate or amount.</summary>
    public bool IsThreshold { get; private init; }

    /// <summary>What an adjustment calls it: the parameter's name, or in a schedule one like <c>bands.higher.rate</c>.</summary>
    public string Name => Band is null
        ? Parameter.Name
        : $"{Parameter.Name}.{Band}.{(IsThreshold ? Schemas.Band.ThresholdKey : Schemas.Band.ValueKey(Parameter.Type))}";

    /// <summary>The type of the number, which in a schedule is real.</summary>
    public ParameterType Type => Band is null ? Parameter.Type : ParameterType.Real;

    /// <summary>Whether a small step in it means anything. A threshold that is kept from growing is an age or a count.</summary>
    internal bool IsContinuous => Type == ParameterType.Real && (!IsThreshold || Parameter.ThresholdsGrow);

    /// <summary>
    /// The struct's fixed elements, and the numbers of the bands that these values have, in the schema's order.
    /// </summary>
    public static IReadOnlyList<ParameterElement> In<TValues>(TValues values)
        where TValues : struct, IParameterValues =>
        values.BandElements is { Count: > 0 } bands
            ? [.. TValues.Elements.Concat(bands).OrderBy(element => element.Parameter.Index)]
            : TValues.Elements;

    /// <summary>The elements of one schedule.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IEnumerable<ParameterElement> OfBands(
        ParameterSchema schema, int parameter, int cell, ImmutableArray<ScheduleBand> bands) =>
        from i in Enumerable.Range(0, bands.AsSpan().Length)
        from isThreshold in (bool[])[true, false]
        select new ParameterElement(schema, schema.Definitions[parameter], cell)
        {
            Band = bands[i].Name,
            IsThreshold = isThreshold,
            position = i,
        };

    /// <summary>Its number among some bands; 0 if its band is not there.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double ReadFrom(ImmutableArray<ScheduleBand> bands) =>
        Find(bands.AsSpan()) is >= 0 and var at ? IsThreshold ? bands[at].From : bands[at].Value : 0;

    /// <summary>Some bands with its number changed. The direction of a derivative starts with none, and gets them here.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ImmutableArray<ScheduleBand> WriteTo(ImmutableArray<ScheduleBand> bands, double value)
    {
        var at = Find(bands.AsSpan()) is >= 0 and var found ? found : position;
        ScheduleBand[] changed = [.. bands.AsSpan(), .. new ScheduleBand[Math.Max(at + 1 - bands.AsSpan().Length, 0)]];
        if (changed[at].Name is { } other && other != Band)
        {
            throw new ArgumentException($"These values have no {Name}.", nameof(bands));
        }

        changed[at] = IsThreshold ? new(Band!, value, changed[at].Value) : new(Band!, changed[at].From, value);
        return [.. changed];
    }

    /// <summary>Whether the two are the same number of the same parameter, whatever values they came from.</summary>
    public override bool Equals(object? obj) =>
        obj is ParameterElement other
            && (Parameter, Cell, Band, IsThreshold) == (other.Parameter, other.Cell, other.Band, other.IsThreshold);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Parameter.Index, Cell, Band, IsThreshold);

    private int Find(ReadOnlySpan<ScheduleBand> bands)
    {
        var at = bands.Length - 1;
        while (at >= 0 && bands[at].Name != Band)
        {
            at--;
        }

        return at;
    }
}
