using OgGen.Analysis;
using OgGen.Tax.Rules;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>
/// What the US model needs beyond a declaration: Tax-Calculator's reforms, assumptions, data sets and responses.
/// </summary>
internal sealed partial record FederalModel(ModelRules Rules) : Model(Rules)
{
    public Assumptions Assumptions { get; init; } = Assumptions.None;

    /// <summary>By default, that of the assumptions.</summary>
    public Consumption? Consumption { get; init; }

    public ReformOptions? Applying { get; init; }

    public Behavior? Behavior { get; init; }

    public bool FullCompensation { get; init; }

    protected override bool Responds => Behavior is { HasAnyResponse: true };

    protected override bool HasGrowth => true;

    protected override bool GrowthResponds => Assumptions.HasGrowthResponse;

    /// <summary>The model with phase-outs that move in whole steps, or smoothly.</summary>
    public FederalModel WithExactSteps(bool isExact) =>
        this with { Constants = isExact ? new Dictionary<Column, double> { [Records.Columns.Exact] = 1 } : null };

    /// <summary>A policy under the model's own rules, or under a variant of them.</summary>
    public Legislation LawOf(Policy policy, TaxModel? variant = null) => new(RulesOf(variant), [.. PartsOf(policy)]);

    public ModelRules RulesOf(TaxModel? variant)
    {
        return variant is null ? Rules : new()
        {
            Records = Rules.Records,
            Bind = (year, _) => Bind(year),
            BindDerivative = (year, _, _) => Bind(year) as DerivativeKernel ?? throw new InvalidOperationException(
                "Exact rates need the model's derivative. Set Derivatives = true on its calc function X, and give "
                + "BindXDerivative."),
        };

        Kernel Bind(YearLaw year) => variant(year.Year, year.Values<Law>(), year.Values<ConsumptionValues>());
    }

    protected override GrowthTable LoadGrowth() => Tax.GrowthFactors.Default.Table;

    protected override GrowthTable Assume(GrowthTable growth, bool isReformed) => ReferenceEquals(Assumptions, Assumptions.None)
        ? growth
        : (isReformed
            ? Assumptions.ReformFactors(Tax.GrowthFactors.Of(growth))
            : Assumptions.BaselineFactors(Tax.GrowthFactors.Of(growth))).Table;

    protected override IEnumerable<LawPart> CreateLaw(LawSetup setup) =>
        [.. PartsOf(Policy.Create(Tax.GrowthFactors.Of(setup.Growth!), LastYear)), .. base.CreateLaw(setup)];

    protected override Calculation Respond(Calculation baseline, Calculation reform) =>
        new Responder(baseline, reform, Behavior!.For(baseline.Year)).Responded;

    protected override void ShowInputs(ModelRecords inputs, Calculation calculation)
    {
        ref readonly var law = ref calculation.Values.Values<Law>();
        if (Transfers.RepealsAny(law))
        {
            Transfers.ApplyDropRepealed(
                law, inputs.Get<Records>(), calculation.Run is { } run ? run with { Store = null } : null);
        }
    }

    protected override RateInput PlanRates(RateInput input, Calculation calculation) =>
        FederalRates.Plan(input, calculation.Values, FullCompensation);

    protected override void CompleteHousehold(IDictionary<Column, double> inputs) => FederalHouseholds.FillTotals(inputs);

    protected override Microdata Accept(Microdata household) =>
        household with { Records = TaxData.Accept(household.Records, household.Year) };

    protected override Microdata WithoutChance(Microdata household)
    {
        var records = household.Records.Clone();
        records.First.Clear(Records.Columns.ClaimDraw);
        return household with { Records = records, Notes = ["This unit is taken to claim every credit that it can."] };
    }

    protected override void WarmUpData() => Tax.WarmUp.ForCps();

    protected override void WarmUp(bool totalsOnly)
    {
        // A model that extends this one has kernels of its own.
        if (Rules == UnitedStates.Federal.Rules)
        {
            (totalsOnly ? Tax.WarmUp.ForScoring : (Action)Tax.WarmUp.ForCalculator)();
        }
    }

    protected override IEnumerable<string> DescribeMethod(Calculation reform)
    {
        yield return "Amounts are liabilities of calendar years, and payroll tax includes the employer's share. "
            + "Refundable credits "
            + "count as lower revenue, and any lump-sum tax is in the total. Spending on benefits or a basic income is not "
            + "part of revenue.";
        yield return "Income is expanded income: wages, business and investment income, pensions, the employer's payroll tax and "
            + "the value of benefits such as Medicare and Medicaid. It is larger than the income on a tax return.";
        var law = reform.Values.Values<Law>();
        if (Math.Min(law.EitcClaimScale, law.AdditionalChildCreditClaimScale) < Policy.NoLimit)
        {
            yield return "Not everyone claims the earned income credit or the refundable child credit. The chance of "
                + "claiming rises "
                + "with a unit's credit as a share of the largest one, so raising the largest credit can show a few "
                + "units as losing.";
        }

        if (Responds && Behavior!.For(reform.Year) is var response)
        {
            yield return Invariant($"People respond with a substitution elasticity of {response.Substitution}, ")
                + Invariant(
                    $"an income elasticity of {response.Income} and a capital gains semi-elasticity of {response.CapitalGains}. ")
                + Invariant($"Employers pass {100 * response.EarningsShift:0.#}% of a change in their payroll tax on to wages.");
        }

        yield return $"Phase-outs {(Constants is null ? "are smoothed" : "move in whole steps, as on the forms")}.";
    }

    private LawPart[] PartsOf(Policy policy)
    {
        var consumption = Consumption ?? Assumptions.Consumption;
        return
        [
            new FederalLaw(policy, Applying),
            new LawPart<ConsumptionValues>(consumption.Parameters, (_, year) => consumption.For(year)) { IsReformable = false },
        ];
    }
}
