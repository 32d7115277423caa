using System.Runtime.CompilerServices;
using OgGen.Analysis;
using static System.FormattableString;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>
/// A reform after one round of responses: employers shift their tax onto wages, people change their taxable income and
/// their realized gains, and the tax is calculated again.
/// </summary>
internal sealed class Responder
{
    private static readonly Column[] Responding =
        [Wages, TaxpayerWages, SpouseWages, TaxableInterest, InterestPaid, LongTermGains];

    private readonly Elasticities elasticities;
    private readonly Side baseline;
    private readonly Side reform;

    public Responder(Calculation current, Calculation after, Elasticities elasticities)
    {
        this.elasticities = elasticities;
        (baseline, reform) = (new Side(current, elasticities), new Side(after, elasticities));
        SubstitutionEffect = new double[current.Count];

        var before = current.Inputs().Get<Records>();
        Column[] needed = [TaxableIncome, CombinedTax, LongTermGains, TaxpayerEmployerTax, SpouseEmployerTax];
        Array.ForEach(needed, before.Clear);
        current.ForEachTile(tile =>
        {
            baseline.Calculate(tile, tile[LongTermGains]);
            Array.ForEach(needed, column => tile.Store(column, before));
        });

        var shifts = elasticities.EarningsShift != 0
            && EarningsShift.IsTriggered(current.Values.Values<Law>(), after.Values.Values<Law>());
        var inputs = after.Inputs();
        var responded = inputs.First;
        Array.ForEach(Responding, responded.Clear);
        after.ForEachTile(tile =>
        {
            if (shifts)
            {
                Shift(tile, before, after.Values.Values<Law>(), TaxpayerWages, TaxpayerPensionContributions, TaxpayerEmployerTax);
                Shift(tile, before, after.Values.Values<Law>(), SpouseWages, SpousePensionContributions, SpouseEmployerTax);
            }

            reform.Calculate(tile, Read(before, LongTermGains, tile, stackalloc double[Tile.Capacity]));
            ChangeOrdinaryIncome(tile, before, after.Data);
            ChangeGains(tile, before, after.Data);
            Array.ForEach(Responding, column => tile.Store(column, responded));
        });
        Responded = after.With(inputs);
    }

    public Calculation Responded { get; }

    public double[] BaselineRates => baseline.WageRates;

    public double[] ReformRates => reform.WageRates;

    public double[] SubstitutionEffect { get; }

    private static Span<double> Read(Records records, Column column, Tile tile, Span<double> buffer)
    {
        tile.Read(records, column, buffer[..tile.Count]);
        return buffer[..tile.Count];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shift(Tile tile, Records before, in Law law, Column ownWages, Column contributions, Column employerTax)
    {
        var taxBefore = Read(before, employerTax, tile, stackalloc double[Tile.Capacity]);
        Span<double> wages = tile[ownWages], total = tile[Wages], pension = tile[contributions];
        for (var i = 0; i < tile.Count; i++)
        {
            var shift = EarningsShift.ShiftedWages(law, elasticities.EarningsShift, wages[i], pension[i], taxBefore[i])
                - wages[i];
            wages[i] += shift;
            total[i] += shift;
        }
    }

    // The intended change in taxable income is spread over wages, other income and deductions in proportion.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChangeOrdinaryIncome(Tile tile, Records before, Microdata data)
    {
        if (!elasticities.ChangesOrdinaryIncome)
        {
            return;
        }

        var taxableBefore = Read(before, TaxableIncome, tile, stackalloc double[Tile.Capacity]);
        var taxBefore = Read(before, CombinedTax, tile, stackalloc double[Tile.Capacity]);
        ReadOnlySpan<double> tax =
            tile[CombinedTax], agi = tile[Agi], itemized = tile[ItemizedDeductions], standard = tile[StandardDeduction];
        Span<double> wages =
            tile[Wages], ownWages = tile[TaxpayerWages], interest = tile[TaxableInterest], paid = tile[InterestPaid];
        var cap = elasticities.MarginalRateCap ?? double.PositiveInfinity;
        for (var i = 0; i < tile.Count; i++)
        {
            var unit = tile.RowOf(i);
            var netOfTax = (1 - Math.Min(ReformRates[unit], cap)) / (1 - Math.Min(BaselineRates[unit], cap));
            SubstitutionEffect[unit] = elasticities.Substitution == 0
                ? 0
                : elasticities.Substitution * (netOfTax - 1) * taxableBefore[i];
            var change = SubstitutionEffect[unit] + (elasticities.Income * (taxBefore[i] - tax[i]));
            if (!double.IsFinite(change))
            {
                throw new InputException(Invariant(
                    $"{data.PlaceOf(unit)}: The baseline's marginal rate on wages is {BaselineRates[unit]}, ")
                    + "so the response has no limit. Cap the marginal rates, or set the substitution elasticity to 0.");
            }

            var deductions = itemized[i] < standard[i] ? 0 : itemized[i];
            var share = agi[i] - deductions > 0 ? change / (agi[i] - deductions) : 0;
            interest[i] += share * (agi[i] - wages[i]);
            paid[i] += share * deductions;
            ownWages[i] += share * wages[i];
            wages[i] += share * wages[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChangeGains(Tile tile, Records before, Microdata data)
    {
        if (elasticities.CapitalGains == 0)
        {
            return;
        }

        var gainsBefore = Read(before, LongTermGains, tile, stackalloc double[Tile.Capacity]);
        var gains = tile[LongTermGains];
        for (var i = 0; i < tile.Count; i++)
        {
            var unit = tile.RowOf(i);

            // Without gains there is nothing to change, even at a jump in tax, where the exponential overflows.
            if (gainsBefore[i] != 0)
            {
                var rateChange = reform.GainsRates[unit] - baseline.GainsRates[unit];
                gains[i] += (gainsBefore[i] * Math.Exp(elasticities.CapitalGains * rateChange)) - gainsBefore[i];
                if (!double.IsFinite(gains[i]))
                {
                    throw new InputException(
                        $"{data.PlaceOf(unit)}: A cent more of gains makes the tax jump, so the response has no limit. "
                        + "Calculate without exact steps, or set the capital gains elasticity to 0.");
                }
            }
        }
    }

    /// <summary>The marginal rates of one side that the elasticities call for.</summary>
    private sealed class Side(Calculation side, Elasticities elasticities)
    {
        // A probe gives the rates of the income tax, the payroll tax and both.
        private const int Income = 0, Combined = 2 * Tile.Capacity;

        private readonly RateProbe? wages = elasticities.ChangesOrdinaryIncome ? Probe(side, TaxpayerWages) : null;
        private readonly RateProbe? gains = elasticities.CapitalGains != 0 ? Probe(side, LongTermGains) : null;

        public double[] WageRates { get; } = new double[side.Count];

        public double[] GainsRates { get; } = new double[side.Count];

        /// <summary>
        /// Measures the tile's rates, those on gains only if there are any to respond, and leaves it with its results.
        /// </summary>
        public void Calculate(Tile tile, ReadOnlySpan<double> baselineGains)
        {
            var onGains = baselineGains.ContainsAnyExcept(0.0) ? gains : null;
            Span<double> rates = stackalloc double[(wages ?? onGains)?.Length ?? 0];
            if (wages is not null)
            {
                wages.Measure(tile, rates);
                tile.Scatter(rates.Slice(Combined, tile.Count), WageRates);
            }

            if (onGains is not null)
            {
                onGains.Measure(tile, rates);
                tile.Scatter(rates.Slice(Income, tile.Count), GainsRates);
            }

            if (rates.IsEmpty)
            {
                side.Rules.Run(tile);
            }
        }

        private static RateProbe Probe(Calculation side, Column input) =>
            new(side, FederalRates.Request(new() { Variable = input }, side.Values, isExact: false));
    }
}
