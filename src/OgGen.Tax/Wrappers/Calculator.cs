using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>
/// A policy and a data set in one year. A calculator is immutable, and threads may share it: every change gives a new
/// one, which shares what it can with the old. Results are calculated when first asked for, so they are never stale.
/// </summary>
public sealed class Calculator
{
    /// <summary>Ages the data to a year, and takes that year's policy.</summary>
    /// <exception cref="InputException">The policy or the data do not cover the year.</exception>
    public Calculator(Policy policy, TaxData data, int year, CalculatorOptions? options = null)
    {
        (Policy, Data, Options) = (policy, data, options ?? new());
        var model = UnitedStates.Federal.WithExactSteps(Options.Exact) with { Consumption = Options.Consumption };
        General = new(model, model.LawOf(policy, Options.Model), data.General, year, Options.Run);
    }

    private Calculator(Calculator other, Calculation general) =>
        (Policy, Data, Options, IncludesResponse, General) =
            (other.Policy, other.Data, other.Options, other.IncludesResponse, general);

    /// <summary>The policy, for all years.</summary>
    public Policy Policy { get; private init; }

    /// <summary>The data, in their own year.</summary>
    public TaxData Data { get; }

    /// <summary>The year calculated.</summary>
    public int Year => General.Year;

    /// <summary>How it calculates.</summary>
    public CalculatorOptions Options { get; private init; }

    /// <summary>The year's policy parameters.</summary>
    public Law Law => General.Values.Values<Law>();

    /// <summary>The year's consumption assumptions.</summary>
    public ConsumptionValues Consumption => General.Values.Values<ConsumptionValues>();

    /// <summary>The number of units.</summary>
    public int Count => General.Count;

    /// <summary>Whether the inputs hold a behavioural response, in which case they cannot be aged further.</summary>
    public bool IncludesResponse { get; private init; }

    /// <summary>
    /// The year's inputs, with no results. Writing to them does not affect the calculator: see <see cref="WithInputs"/>.
    /// </summary>
    public Records Inputs => field ??= General.Inputs().Get<Records>();

    /// <summary>
    /// All inputs and results. A repealed benefit shows as zero. Writing to them does not affect the calculator.
    /// </summary>
    public Records Results => field ??= Calculate(TaxData.Variables.Columns.Where(column => column.Kind == ColumnKind.Result));

    /// <summary>The number of filing units that the data stand for.</summary>
    public double TotalWeight => General.Inputs().Read(Records.Columns.Weight).Sum();

    internal Calculation General { get; }

    private FederalModel Federal => (FederalModel)General.Model;

    /// <summary>
    /// New records with all inputs and at least the results asked for, which may include intermediates. This takes less
    /// time and memory than <see cref="Results"/>. Nothing is calculated twice.
    /// </summary>
    /// <exception cref="InputException">The policy cannot be applied to some unit, which the message names.</exception>
    public Records Calculate(params IEnumerable<Column> variables) => General.Calculate(variables).Get<Records>();

    /// <summary>The sum over the units of weight times a variable.</summary>
    public double WeightedTotal(Column variable) => General.Total(variable);

    /// <summary>The calculator for this or a later year. Changes to the inputs are aged too; a changed law is dropped.</summary>
    /// <exception cref="InputException">The year is earlier, or beyond the policy or the data.</exception>
    public Calculator AdvanceTo(int year) => year == Year ? this
        : !IncludesResponse ? new(this, General.AdvanceTo(year))
        : throw new InvalidOperationException(
            "A response holds for one year only. Advance the static calculators, then respond.");

    /// <summary>The same units under another policy.</summary>
    public Calculator WithPolicy(Policy policy) =>
        new(this, General.With(Federal.LawOf(policy, Options.Model))) { Policy = policy };

    /// <summary>
    /// The same units under values for this year alone, such as <c>Law with { Rate7 = 0.4 }</c>. Nothing checks them.
    /// </summary>
    public Calculator WithLaw(in Law law) => new(this, General.With(General.Law, General.Values.With(law)));

    /// <summary>
    /// The same policy on a changed copy of the inputs. Nothing checks them, and totals do not follow their parts.
    /// </summary>
    public Calculator WithInputs(Action<Records> change)
    {
        var changed = General.Inputs();
        change(changed.Get<Records>());
        return new(this, General.With(changed));
    }

    /// <summary>The same units and policy under another model, or under the federal one for null.</summary>
    public Calculator WithModel(TaxModel? model) =>
        new(this, General.With(General.Law.With(Federal.RulesOf(model)), General.Values))
        {
            Options = Options with { Model = model },
        };

    /// <summary>
    /// Each unit's marginal rates over a small step: by default on the taxpayer's wages, per dollar of full compensation.
    /// </summary>
    /// <remarks>A unit within the step of a jump in its tax gets a huge rate.</remarks>
    public MarginalRates MarginalRates(MarginalRateOptions? options = null) =>
        new(RecordRates.Of(General, FederalRates.Request(options ?? new(), General.Values, isExact: false)));

    /// <summary>Each unit's marginal rates from the model's derivative, on the side of any kink that the step leads to.</summary>
    /// <remarks>They have no noise from a subtraction, and do not see jumps: see <see cref="FindJumps"/>.</remarks>
    /// <exception cref="InvalidOperationException">
    /// The model is a variant that does not give a <see cref="DerivativeKernel"/>.
    /// </exception>
    public MarginalRates ExactMarginalRates(MarginalRateOptions? options = null) =>
        new(RecordRates.Of(General, FederalRates.Request(options ?? new(), General.Values, isExact: true)));

    /// <summary>
    /// For each unit, whether its income or payroll tax jumps within the step, which must be too small to hold two kinks.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The model is a variant that does not give a <see cref="DerivativeKernel"/>.
    /// </exception>
    public bool[] FindJumps(MarginalRateOptions? options = null) =>
        RecordRates.FindJumps(General, FederalRates.Request(options ?? new(), General.Values, isExact: true));

    internal Calculator WithResponse(Calculation responded) => new(this, responded) { IncludesResponse = true };
}
