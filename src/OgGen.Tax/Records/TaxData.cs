using OgGen.Analysis;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>
/// Checked filing units in their data year, and the means, if any, to age them. Static data have none, and are taken
/// as they stand in every year. A data set is immutable, and threads may share it.
/// </summary>
public sealed partial class TaxData
{
    private static readonly Lazy<TaxData> Shipped = new(ShippedCps.Load);

    private readonly Records units;
    private readonly DataOrigin origin;

    // For a sub-sample, each unit's row in the full file and so in its weights.
    private readonly int[]? positions;

    /// <summary>Takes over records that have passed their checks, and sets the variables that loading fixes.</summary>
    internal TaxData(Records units, int year, DataOrigin origin, int[]? positions = null)
    {
        (this.units, Year, this.origin, this.positions) = (units, year, origin, positions);
        units.Attach(Records.Columns.ClaimDraw, new ClaimDraws(origin.UnitsBefore));
        ApplyCountFilers(units);
    }

    private TaxData(TaxData original, DataAging? aging) =>
        (units, Year, origin, positions, Aging) = (original.units, original.Year, original.origin, original.positions, aging);

    /// <summary>The 280,005 units made from the Current Population Survey, for 2014 and aged up to 2036.</summary>
    public static TaxData Cps => Shipped.Value;

    /// <summary>What messages call the data.</summary>
    public string Name => origin.Name;

    /// <summary>Which data set these units are, or were sampled from.</summary>
    public DataKind Kind => origin.Kind;

    /// <summary>The number of units.</summary>
    public int Count => units.Count;

    /// <summary>The year that the amounts are for.</summary>
    public int Year { get; }

    /// <summary>The last year that the data can reach, which is <see cref="int.MaxValue"/> if they are static.</summary>
    public int LastYear => General.LastYear;

    /// <summary>What ages the data, or null if they are static.</summary>
    public DataAging? Aging { get; }

    /// <summary>Whether amounts and weights change from year to year.</summary>
    public bool IsAged => Aging is not null;

    /// <summary>The factors that age the data, or null if they are static.</summary>
    public GrowthFactors? Growth => Aging?.Growth;

    /// <summary>The columns of the file that are not inputs.</summary>
    public IReadOnlyList<string> IgnoredColumns => origin.IgnoredColumns;

    /// <summary>What was doubtful about the data. Show these to the user.</summary>
    public IReadOnlyList<string> Warnings => Aging is { Weights: var weights } && positions is null && Count < weights.Count
        ? [.. origin.Warnings, ShortFileWarning(weights)]
        : origin.Warnings;

    /// <summary>The first year that has both law and these data.</summary>
    internal int FirstTaxYear => Math.Max(Policy.Default.FirstYear, Year);

    /// <summary>The units in the data year, for a pass that ages them itself and stores nothing in them.</summary>
    internal Records Units => units;

    /// <summary>The same units as the general tools take them.</summary>
    internal Microdata General => field ??= new(UnitedStates.Model.Rules.Hold(units), Year, Name)
    {
        Growth = Aging?.ToGeneral(positions ?? (Count < Aging.Weights.Count ? [.. Enumerable.Range(0, Count)] : null)),
        Place = unit => origin.Place(units, unit),
        Warnings = Warnings,
        IsBuiltIn = Kind == DataKind.Cps && this == Cps,
        Description = Kind == DataKind.Cps ? ShippedCps.Description : null,
        Notes = Kind == DataKind.Cps ? [ShippedCps.Caveat] : [],
    };

    /// <summary>The same units, aged by given growth factors and weights.</summary>
    /// <exception cref="InputException">The weights or the ratios do not cover the units.</exception>
    public TaxData WithAging(DataAging aging)
    {
        var rowsNeeded = positions is { Length: > 0 } ? positions.Max() + 1 : Count;
        if (rowsNeeded > aging.Weights.Count)
        {
            throw new InputException(
                Invariant(
                    $"{aging.Weights.General.Name} has {aging.Weights.Count} rows of weights, but {Name} needs {rowsNeeded}. ")
                + "Give a row for each unit.");
        }

        if (aging.InterestRatios is { } ratios)
        {
            var allowed = Invariant($"from 0 to {ratios.Bins - 1}, the columns of {ratios.Name}");
            UnitChecks.RequireCode(units, origin, Records.Columns.AgiBin, ratios.Bins - 1, allowed);
        }

        return new TaxData(this, aging);
    }

    /// <summary>The same units as static data, with the weights of their own <c>s006</c> column.</summary>
    public TaxData WithoutAging() => new(this, null);

    /// <summary>The same units and weights, aged by other factors. Static data stay as they are.</summary>
    public TaxData WithGrowth(GrowthFactors growth) => Aging is null ? this : new(this, Aging with { Growth = growth });

    /// <summary>
    /// The same units and weights, aged by factors to which a difference is added. Static data stay as they are.
    /// </summary>
    public TaxData WithGrowth(GrowthDifference difference) => Aging is null ? this : WithGrowth(Aging.Growth.Add(difference));

    /// <summary>
    /// The units at some positions, from zero, in the order given. Aged weights are scaled up to the full population.
    /// Who claims credits follows position, so it differs from the full data.
    /// </summary>
    public TaxData Sample(IEnumerable<int> positions)
    {
        int[] chosen = [.. positions];
        foreach (var position in chosen)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(position, nameof(positions));
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(position, Count, nameof(positions));
        }

        var sample = new Records(chosen.Length);
        var values = new double[Count];
        foreach (var column in units.Schema.Columns.Where(column => column.Kind == ColumnKind.Input))
        {
            units.Read(column, 0, values);
            sample.Write(column, 0, Array.ConvertAll(chosen, position => values[position]));
        }

        var sampleOrigin = origin with { UnitsBefore = 0, PlaceInFile = unit => origin.Place(units, chosen[unit]) };
        var rows = Array.ConvertAll(chosen, position => this.positions?[position] ?? position);
        return new TaxData(new TaxData(sample, Year, sampleOrigin, rows), Aging);
    }

    /// <summary>A share of the units, drawn as pandas' <c>sample(frac=share, random_state=seed)</c> draws them.</summary>
    public TaxData Sample(double share, uint seed) => share is >= 0 and <= 1
        ? Sample(new NumpyRandom(seed).Permutation(Count).Take((int)Math.Round(share * Count)))
        : throw new ArgumentOutOfRangeException(nameof(share), share, "The share must be from 0 to 1.");

    /// <summary>New records that hold the inputs as they stand in a year, ready for <see cref="FederalTax"/>.</summary>
    /// <exception cref="InputException">The data cannot be aged to that year.</exception>
    public Records For(int year, RunOptions? options = null) => General.For(UnitedStates.Model, year, options).Get<Records>();

    internal void RequireYear(int year) => General.RequireYear(year);

    /// <summary>Checks a household that was typed in, and sets the variables that loading fixes.</summary>
    internal static ModelRecords Accept(ModelRecords household, int year)
    {
        var origin = new DataOrigin("the household") { PlaceInFile = _ => "The household" };
        UnitChecks.Require(household.Get<Records>(), origin);
        _ = new TaxData(household.Get<Records>(), year, origin);
        return household;
    }

    [CalcFunction]
    internal static void CountFilers(ref TaxUnit unit) => unit.Filers = unit.IsCouple ? 2 : 1;

    private string ShortFileWarning(SampleWeights weights) =>
        Invariant($"{Name} has {Count} units and {weights.General.Name} has {weights.Count} rows. ")
        + Invariant($"The first {Count} rows are used, scaled up to the full population.");
}
