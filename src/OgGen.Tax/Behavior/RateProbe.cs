using System.Runtime.CompilerServices;
using OgGen.Tax.Rules;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>Measures marginal rates on a tile, by a step in one input or by the model's derivative.</summary>
internal sealed class RateProbe
{
    // A derivative is taken this many dollars along the step. On a cliff it is then the slope beyond, not the cliff's own.
    private const double Nudge = 1.0 / (1 << 16);

    private readonly BoundModel model;
    private readonly MarginalRateOptions options;
    private readonly (Column Column, double Share)[] changes;
    private readonly Column[] changed;
    private readonly (double Maximum, double Resumes, double Taxed, double Untaxed) employerRate;

    public RateProbe(Calculator calculator, MarginalRateOptions options)
    {
        if (!double.IsFinite(options.Step) || options.Step == 0)
        {
            throw new InputException("The step of a marginal rate must be a number other than zero.");
        }

        (model, this.options, changes) = (calculator.Model, options, Changes(options.Variable, calculator.Consumption));
        changed = Array.ConvertAll(changes, change => change.Column);
        if (options.FullCompensation && (options.Variable == TaxpayerWages || options.Variable == SpouseWages))
        {
            // As in Tax-Calculator, the employer's rate is taken to be half of the total.
            var law = calculator.Law;
            employerRate = (
                law.OasdiTaxableMaximum,
                law.OasdiResumeThreshold,
                0.5 * (Payroll.OasdiRate(law) + law.MedicareEmployerRate + law.MedicareEmployeeRate),
                0.5 * Payroll.MedicareRate(law));
        }
    }

    /// <summary>
    /// The units' two taxes, if they are calculated already. <see cref="Measure"/> then leaves a tile with no other results.
    /// </summary>
    public Records? KnownTaxes { get; init; }

    private int Direction => Math.Sign(options.Step);

    /// <summary>Fills in the stepped rates, and leaves the tile with its own inputs and their results.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Tile tile, Span<double> payroll, Span<double> income, Span<double> combined)
    {
        Step(tile, payroll, income);
        ReadOnlySpan<double> payrollBefore = tile[PayrollTax], incomeBefore = tile[IncomeTax];
        for (var i = 0; i < tile.Count; i++)
        {
            combined[i] = payroll[i] + income[i] - (payrollBefore[i] + incomeBefore[i]);
            payroll[i] -= payrollBefore[i];
            income[i] -= incomeBefore[i];
        }

        PerDollar(tile, options.Step, payroll, income, combined);
    }

    /// <summary>Fills in the exact rates at the start of the step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate(Tile tile, Span<double> payroll, Span<double> income, Span<double> combined)
    {
        Slopes(tile, Direction * Nudge, payroll, income);
        for (var i = 0; i < tile.Count; i++)
        {
            combined[i] = payroll[i] + income[i];
        }

        PerDollar(tile, Direction, payroll, income, combined);
    }

    /// <summary>
    /// Marks the units whose change in a tax over the step is not between what the slopes at its two ends would give.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindJumps(Tile tile, Span<bool> jumps)
    {
        const int Half = Tile.Capacity;
        Span<double> first = stackalloc double[2 * Half], last = stackalloc double[2 * Half], after = stackalloc double[2 * Half];
        Slopes(tile, Direction * Nudge, first, first[Half..]);
        Slopes(tile, options.Step, last, last[Half..]);
        Step(tile, after, after[Half..]);
        var (length, needsSpouse) = (Math.Abs(options.Step), options.Variable == SpouseWages);
        ReadOnlySpan<double> payroll = tile[PayrollTax], income = tile[IncomeTax], statuses = tile[Records.Columns.FilingStatus];
        for (var i = 0; i < tile.Count; i++)
        {
            jumps[i] = (!needsSpouse || statuses[i] == (int)FilingStatus.Joint)
                && (IsJump(payroll[i], after[i], first[i] * length, last[i] * length)
                    || IsJump(income[i], after[Half + i], first[Half + i] * length, last[Half + i] * length));
        }

        static bool IsJump(double before, double after, double one, double other)
        {
            var noise = 1e-6 + (1e-12 * Math.Abs(before));
            return after - before < Math.Min(one, other) - noise || after - before > Math.Max(one, other) + noise;
        }
    }

    /// <summary>
    /// The inputs that move when a variable gains a dollar, and by how much: itself, its totals, then spending.
    /// </summary>
    private static (Column Column, double Share)[] Changes(Column variable, in ConsumptionValues consumption)
    {
        if (!MarginalRateOptions.Variables.Contains(variable))
        {
            throw new InputException(
                $"There is no marginal rate on {variable}. Choose one of {string.Join(", ", MarginalRateOptions.Variables)}.");
        }

        Column[] totals = variable == TaxpayerWages || variable == SpouseWages ? [Wages]
            : variable == TaxpayerBusinessIncome ? [BusinessIncome]
            : variable == QualifiedDividends ? [Dividends]
            : variable == PassThroughIncome ? [ScheduleEIncome]
            : variable == TaxpayerPartnershipEarnings ? [PassThroughIncome, ScheduleEIncome]
            : [];
        return
        [
            (variable, 1),
            .. totals.Select(total => (total, 1.0)),
            .. consumption.Propensities.Where(item => item.Share != 0),
        ];
    }

    // Gives the taxes after the step, and leaves the tile with those before it.
    private void Step(Tile tile, Span<double> payroll, Span<double> income)
    {
        using (new SavedColumns(tile, changed))
        {
            Move(tile, options.Step);
            model.Run(tile);
            tile[PayrollTax].CopyTo(payroll);
            tile[IncomeTax].CopyTo(income);
        }

        if (KnownTaxes is null)
        {
            model.Run(tile);
            return;
        }

        KnownTaxes.Read(PayrollTax, tile.Start, tile[PayrollTax]);
        KnownTaxes.Read(IncomeTax, tile.Start, tile[IncomeTax]);
    }

    // Gives the change in each tax for a dollar in the step's direction, some dollars from the tile's inputs.
    private void Slopes(Tile tile, double dollars, Span<double> payroll, Span<double> income)
    {
        using var inputs = new SavedColumns(tile, changed);
        using var directions = new SavedColumns(tile.Directions, changed);
        Move(tile, dollars);
        Move(tile.Directions, Direction);
        model.Differentiate(tile);
        tile.Directions[PayrollTax].CopyTo(payroll);
        tile.Directions[IncomeTax].CopyTo(income);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(Tile tile, double dollars)
    {
        foreach (var (column, share) in changes)
        {
            foreach (ref var value in tile[column])
            {
                value += share * dollars;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PerDollar(Tile tile, double dollars, Span<double> payroll, Span<double> income, Span<double> combined)
    {
        ReadOnlySpan<double> amounts = tile[options.Variable], statuses = tile[Records.Columns.FilingStatus];
        var (needsSpouse, (maximum, resumes, taxed, untaxed)) = (options.Variable == SpouseWages, employerRate);
        for (var i = 0; i < tile.Count; i++)
        {
            var cost = needsSpouse && statuses[i] != (int)FilingStatus.Joint
                ? double.NaN
                : dollars * (1 + (amounts[i] < maximum || amounts[i] >= resumes ? taxed : untaxed));

            // Adding zero turns -0 into 0.
            (payroll[i], income[i], combined[i]) =
                ((payroll[i] / cost) + 0.0, (income[i] / cost) + 0.0, (combined[i] / cost) + 0.0);
        }
    }
}
