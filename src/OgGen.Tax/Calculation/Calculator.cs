using OgGen.Tax.Rules;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>
/// A policy and a data set in one year. A calculator is immutable, and threads may share it: every change gives a new
/// one, which shares what it can with the old. Results are calculated when first asked for, so they are never stale.
/// </summary>
public sealed class Calculator
{
    private readonly Lock gate = new();
    private readonly HashSet<Column> calculated = [];
    private readonly Records inputs;
    private Records? results;
    private BoundModel? model;

    /// <summary>Ages the data to a year, and takes that year's policy.</summary>
    /// <exception cref="InputException">The policy or the data do not cover the year.</exception>
    public Calculator(Policy policy, TaxData data, int year, CalculatorOptions? options = null)
        : this(policy, data, year, options ?? new(), policy.For(year), data.For(year, options?.Run))
    {
        if (Options.Exact)
        {
            inputs.Attach(Records.Columns.Exact, new ConstantColumn(1));
        }
    }

    private Calculator(Policy policy, TaxData data, int year, CalculatorOptions options, in Law law, Records inputs)
    {
        (Policy, Data, Year, Options, Law, this.inputs) = (policy, data, year, options, law, inputs);
        Consumption = (options.Consumption ?? Tax.Consumption.Default).For(year);
    }

    /// <summary>The policy, for all years.</summary>
    public Policy Policy { get; }

    /// <summary>The data, in their own year.</summary>
    public TaxData Data { get; }

    /// <summary>The year calculated.</summary>
    public int Year { get; }

    /// <summary>How it calculates.</summary>
    public CalculatorOptions Options { get; }

    /// <summary>The year's policy parameters.</summary>
    public Law Law { get; }

    /// <summary>The year's consumption assumptions.</summary>
    public ConsumptionValues Consumption { get; }

    /// <summary>The number of units.</summary>
    public int Count => inputs.Count;

    /// <summary>Whether the inputs hold a behavioural response, in which case they cannot be aged further.</summary>
    public bool IncludesResponse { get; private init; }

    /// <summary>
    /// The year's inputs, with no results. Writing to them does not affect the calculator: see <see cref="WithInputs"/>.
    /// </summary>
    public Records Inputs => field ??= inputs.Clone();

    /// <summary>
    /// All inputs and results. A repealed benefit shows as zero. Writing to them does not affect the calculator.
    /// </summary>
    public Records Results => field ??= Calculate(inputs.Schema.Columns.Where(column => column.Kind == ColumnKind.Result));

    /// <summary>The number of filing units that the data stand for.</summary>
    public double TotalWeight => inputs.Read(Records.Columns.Weight).Sum();

    internal BoundModel Model => model ??= new BoundModel(Options.Model, Year, Law, Consumption);

    /// <summary>
    /// New records with all inputs and at least the results asked for, which may include intermediates. This takes less
    /// time and memory than <see cref="Results"/>. Nothing is calculated twice.
    /// </summary>
    /// <exception cref="InputException">The policy cannot be applied to some unit, which the message names.</exception>
    public Records Calculate(params IEnumerable<Column> variables)
    {
        lock (gate)
        {
            var stored = results ??= ReportedInputs();
            Column[] missing =
                [.. variables.Where(column => column.Kind is ColumnKind.Result or ColumnKind.Intermediate).Except(calculated)];
            if (missing.Length > 0)
            {
                var bound = Model;
                ForEachTile(tile =>
                {
                    bound.Run(tile);
                    Array.ForEach(missing, column => tile.Store(column, stored));
                });
                calculated.UnionWith(missing);
            }

            return stored.Clone();
        }
    }

    /// <summary>The sum over the units of weight times a variable.</summary>
    public double WeightedTotal(Column variable) =>
        Calculate(variable).Sum(1, (tile, sums) => sums[0] += tile.Dot(Records.Columns.Weight, variable), Options.Run)[0];

    /// <summary>The calculator for this or a later year. Changes to the inputs are aged too; a changed law is dropped.</summary>
    /// <exception cref="InputException">The year is earlier, or beyond the policy or the data.</exception>
    public Calculator AdvanceTo(int year)
    {
        if (year == Year)
        {
            return this;
        }

        if (IncludesResponse)
        {
            throw new InvalidOperationException(
                "A response holds for one year only. Advance the static calculators, then respond.");
        }

        return year > Year
            ? new(Policy, Data, year, Options, Policy.For(year), Data.Advance(inputs, Year, year, Options.Run))
            : throw new InputException(
                Invariant($"A calculator cannot go back from {Year} to {year}. Make a new one for {year}."));
    }

    /// <summary>The same units under another policy.</summary>
    public Calculator WithPolicy(Policy policy) => With(policy, policy.For(Year), inputs);

    /// <summary>
    /// The same units under values for this year alone, such as <c>Law with { Rate7 = 0.4 }</c>. Nothing checks them.
    /// </summary>
    public Calculator WithLaw(in Law law) => With(Policy, law, inputs);

    /// <summary>
    /// The same policy on a changed copy of the inputs. Nothing checks them, and totals do not follow their parts.
    /// </summary>
    public Calculator WithInputs(Action<Records> change)
    {
        var changed = inputs.Clone();
        change(changed);
        return With(Policy, Law, changed.Clone());
    }

    /// <summary>The same units and policy under another model, or under the federal one for null.</summary>
    public Calculator WithModel(TaxModel? model) =>
        new(Policy, Data, Year, Options with { Model = model }, Law, inputs) { IncludesResponse = IncludesResponse };

    /// <summary>
    /// Each unit's marginal rates over a small step: by default on the taxpayer's wages, per dollar of full compensation.
    /// </summary>
    /// <remarks>A unit within the step of a jump in its tax gets a huge rate.</remarks>
    public MarginalRates MarginalRates(MarginalRateOptions? options = null) =>
        Tax.MarginalRates.Measure(this, options ?? new(), isExact: false);

    /// <summary>Each unit's marginal rates from the model's derivative, on the side of any kink that the step leads to.</summary>
    /// <remarks>They have no noise from a subtraction, and do not see jumps: see <see cref="FindJumps"/>.</remarks>
    /// <exception cref="InvalidOperationException">
    /// The model is a variant that does not give a <see cref="DerivativeKernel"/>.
    /// </exception>
    public MarginalRates ExactMarginalRates(MarginalRateOptions? options = null) =>
        Tax.MarginalRates.Measure(this, options ?? new(), isExact: true);

    /// <summary>
    /// For each unit, whether its income or payroll tax jumps within the step, which must be too small to hold two kinks.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The model is a variant that does not give a <see cref="DerivativeKernel"/>.
    /// </exception>
    public bool[] FindJumps(MarginalRateOptions? options = null)
    {
        var (probe, jumps) = (new RateProbe(this, options ?? new()) { KnownTaxes = KnownTaxes() }, new bool[Count]);
        ForEachTile(tile => probe.FindJumps(tile, jumps.AsSpan(tile.Start)));
        return jumps;
    }

    internal Calculator WithResponse(Records responded) =>
        new(Policy, Data, Year, Options, Law, responded) { IncludesResponse = true };

    internal bool SharesInputsWith(Calculator other) => ReferenceEquals(inputs, other.inputs);

    /// <summary>A pass over the inputs, in which a rule's refusal names the unit's place in the data.</summary>
    internal void ForEachTile(Action<Tile> work)
    {
        try
        {
            inputs.ForEachTile(work, Options.Run);
        }
        catch (RecordException refusal)
        {
            throw Data.Locate(refusal, Year);
        }
    }

    /// <summary>Records with income and payroll tax, if both are calculated already.</summary>
    internal Records? KnownTaxes()
    {
        lock (gate)
        {
            return calculated.IsSupersetOf([Records.Columns.IncomeTax, Records.Columns.PayrollTax]) ? results!.Clone() : null;
        }
    }

    internal Records CopyInputs() => inputs.Clone();

    private Calculator With(Policy policy, in Law law, Records units) =>
        new(policy, Data, Year, Options, law, units) { IncludesResponse = IncludesResponse };

    private Records ReportedInputs()
    {
        var reported = inputs.Clone();
        if (Transfers.RepealsAny(Law))
        {
            Transfers.ApplyDropRepealed(Law, reported, Options.Run is { } run ? run with { Store = null } : null);
        }

        return reported;
    }
}
