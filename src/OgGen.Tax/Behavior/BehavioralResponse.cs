using System.Runtime.CompilerServices;
using OgGen.Data;
using static System.FormattableString;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>
/// A reform after one round of responses: employers shift their tax onto wages, people change their taxable income and
/// their realized gains, and the tax is calculated again.
/// </summary>
public sealed class BehavioralResponse
{
    private static readonly Column[] Responding =
        [Wages, TaxpayerWages, SpouseWages, TaxableInterest, InterestPaid, LongTermGains];

    private readonly Elasticities elasticities;
    private readonly Side baseline;
    private readonly Side reform;

    private BehavioralResponse(Comparison sides, Elasticities elasticities)
    {
        this.elasticities = elasticities;
        (baseline, reform) = (new Side(sides.Baseline, elasticities), new Side(sides.Reform, elasticities));
        SubstitutionEffect = new double[sides.Baseline.Count];

        var before = new Records(sides.Baseline.Count);
        Column[] needed = [TaxableIncome, CombinedTax, LongTermGains, TaxpayerEmployerTax, SpouseEmployerTax];
        sides.Baseline.ForEachTile(tile =>
        {
            baseline.Calculate(tile, tile[LongTermGains]);
            Array.ForEach(needed, column => tile.Store(column, before));
        });

        var shifts = elasticities.EarningsShift != 0 && EarningsShift.IsTriggered(sides.Baseline.Law, sides.Reform.Law);
        var responded = sides.Reform.CopyInputs();
        Array.ForEach(Responding, responded.Clear);
        sides.Reform.ForEachTile(tile =>
        {
            if (shifts)
            {
                Shift(tile, before, sides.Reform.Law, TaxpayerWages, TaxpayerPensionContributions, TaxpayerEmployerTax);
                Shift(tile, before, sides.Reform.Law, SpouseWages, SpousePensionContributions, SpouseEmployerTax);
            }

            reform.Calculate(tile, Read(before, LongTermGains, tile, stackalloc double[Tile.Capacity]));
            ChangeOrdinaryIncome(tile, before, sides.Reform.Data);
            ChangeGains(tile, before, sides.Reform.Data);
            Array.ForEach(Responding, column => tile.Store(column, responded));
        });
        Comparison = new Comparison(sides.Baseline, sides.Reform.WithResponse(responded));
    }

    /// <summary>The static baseline and the responded reform, for tables and graphs.</summary>
    public Comparison Comparison { get; }

    /// <summary>
    /// Each unit's combined marginal rate on the taxpayer's full compensation, in the baseline. All are zero if neither
    /// the substitution nor the income elasticity is given.
    /// </summary>
    public double[] BaselineRates => baseline.WageRates;

    /// <summary>The same under the reform, after the earnings shift and before the other responses.</summary>
    public double[] ReformRates => reform.WageRates;

    /// <summary>
    /// The part of each unit's intended change in taxable income that comes from the change in its marginal rate.
    /// </summary>
    public double[] SubstitutionEffect { get; }

    /// <summary>
    /// The units of each side, with the variables of the tables or else with all, by name and then <c>mtr_combined</c> in
    /// percent.
    /// </summary>
    public (Table Baseline, Table Reform) Tables(bool allVariables = false)
    {
        Column[] variables = allVariables
            ? [.. TaxData.Variables.Columns.Where(column => column.Kind != ColumnKind.Intermediate)
                .Except([MarginalIncomeRatePlaceholder, MarginalPayrollRatePlaceholder])
                .OrderBy(column => column.Name, StringComparer.Ordinal)]
            : [.. TaxTables.DistributionVariables];
        return (Units(Comparison.Baseline, BaselineRates), Units(Comparison.Reform, ReformRates));

        Table Units(Calculator side, double[] rates) => side.Calculate(variables).ToTable(variables) is var table && allVariables
            ? new([.. table.Columns, new TableColumn("mtr_combined", rates).Select(rate => 100 * rate)])
            : table;
    }

    internal static BehavioralResponse Of(Comparison sides, Elasticities elasticities) => new(sides, elasticities.Checked());

    private static Span<double> Read(Records records, Column column, Tile tile, Span<double> buffer)
    {
        records.Read(column, tile.Start, buffer[..tile.Count]);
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
    private void ChangeOrdinaryIncome(Tile tile, Records before, TaxData data)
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
        for (var (i, unit) = (0, tile.Start); i < tile.Count; i++, unit++)
        {
            var netOfTax = (1 - Math.Min(ReformRates[unit], cap)) / (1 - Math.Min(BaselineRates[unit], cap));
            SubstitutionEffect[unit] = elasticities.Substitution == 0
                ? 0
                : elasticities.Substitution * (netOfTax - 1) * taxableBefore[i];
            var change = SubstitutionEffect[unit] + (elasticities.Income * (taxBefore[i] - tax[i]));
            if (!double.IsFinite(change))
            {
                throw new InputException(Invariant(
                    $"{data.Place(unit)}: The baseline's marginal rate on wages is {BaselineRates[unit]}, ")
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
    private void ChangeGains(Tile tile, Records before, TaxData data)
    {
        if (elasticities.CapitalGains == 0)
        {
            return;
        }

        var gainsBefore = Read(before, LongTermGains, tile, stackalloc double[Tile.Capacity]);
        var gains = tile[LongTermGains];
        for (var (i, unit) = (0, tile.Start); i < tile.Count; i++, unit++)
        {
            // Without gains there is nothing to change, even at a jump in tax, where the exponential overflows.
            if (gainsBefore[i] != 0)
            {
                var rateChange = reform.GainsRates[unit] - baseline.GainsRates[unit];
                gains[i] += (gainsBefore[i] * Math.Exp(elasticities.CapitalGains * rateChange)) - gainsBefore[i];
                if (!double.IsFinite(gains[i]))
                {
                    throw new InputException(
                        $"{data.Place(unit)}: A cent more of gains makes the tax jump, so the response has no limit. "
                        + "Calculate without exact steps, or set the capital gains elasticity to 0.");
                }
            }
        }
    }

    /// <summary>The marginal rates of one side that the elasticities call for.</summary>
    private sealed class Side(Calculator calculator, Elasticities elasticities)
    {
        private readonly BoundModel model = calculator.Model;
        private readonly RateProbe? wages = elasticities.ChangesOrdinaryIncome ? new(calculator, new()) : null;
        private readonly RateProbe? gains = elasticities.CapitalGains != 0
            ? new(calculator, new() { Variable = LongTermGains })
            : null;

        public double[] WageRates { get; } = new double[calculator.Count];

        public double[] GainsRates { get; } = new double[calculator.Count];

        /// <summary>
        /// Measures the tile's rates, those on gains only if there are any to respond, and leaves it with its results.
        /// </summary>
        public void Calculate(Tile tile, ReadOnlySpan<double> baselineGains)
        {
            Span<double> payroll = stackalloc double[Tile.Capacity];
            Span<double> unused = stackalloc double[Tile.Capacity];
            var onGains = baselineGains.ContainsAnyExcept(0.0) ? gains : null;
            wages?.Measure(tile, payroll, income: unused, combined: WageRates.AsSpan(tile.Start));
            onGains?.Measure(tile, payroll, income: GainsRates.AsSpan(tile.Start), combined: unused);
            if (wages is null && onGains is null)
            {
                model.Run(tile);
            }
        }
    }
}
