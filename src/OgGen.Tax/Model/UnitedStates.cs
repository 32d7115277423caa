using OgGen.Analysis;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>The US model's declaration, from which its scores, tables, reports and commands follow.</summary>
public static class UnitedStates
{
    // The choice of deduction treats a difference of a cent as a tie.
    private const double SmallestJump = 0.02;

    /// <summary>
    /// The model. To extend it, copy it <c>with</c> rules of your own that call <see cref="FederalTax.Calculate"/>.
    /// </summary>
    public static Model Model => Federal;

    internal static FederalModel Federal { get; } = new(new ModelRules
    {
        Records = [new(Schema, count => new Records(count), records => ((Records)records).Clone())],
        Bind = (year, _) => FederalTax.BindCalculate(year.Values<Law>(), year.Values<ConsumptionValues>()),
        BindTotals = (year, _) => FederalTax.BindHeadline(year.Values<Law>(), year.Values<ConsumptionValues>()),
        BindDerivative = (year, direction, _) => direction is null
            ? FederalTax.BindHeadlineDerivative(year.Values<Law>(), year.Values<ConsumptionValues>())
            : FederalTax.BindHeadlineDerivative(
                year.Values<Law>(), year.Values<ConsumptionValues>(), direction.Values<Law>(),
                direction.Values<ConsumptionValues>()),
        Describe = FederalTax.DescribeCalculate,
    })
    {
        Title = "US federal income and payroll taxes",
        Words = new("filing unit", "filing units")
        {
            Currency = Currency.Dollars,
            Year = "tax year",
            Definition = "A filing unit is people who file a return together, or would if they had to.",
        },
        Weight = Weight,
        Outcomes =
        [
            Outcome.Tax(IncomeTax, "Income tax") with { Alias = "income", RateName = "mtr_itax" },
            Outcome.Tax(PayrollTax, "Payroll tax") with { Alias = "payroll", RateName = "mtr_ptax" },
        ],
        Revenue = CombinedTax,
        OtherGains = [BenefitValue],
        Incidence = "Each filing unit bears its own taxes, and workers also bear their employers' payroll tax.",
        Income = ExpandedIncome,
        DisposableIncome = AfterTaxIncome,
        People = People,
        Years = new(2026, 2035),
        Data = new("cps", ShippedCps.DataYear) { Description = ShippedCps.Description, Caveat = ShippedCps.Caveat },
        YearColumn = Year,
        RateInputs = FederalRates.Inputs,
        SmallestJump = SmallestJump,
        Codes = FederalCodes.All,
        ExpectedInputs = FederalHouseholds.Expected,
        Results = [Weight, ExpandedIncome, Agi, TaxableIncome, IncomeTax, PayrollTax, CombinedTax, AfterTaxIncome],
        Outline =
        [
            LimitedNetGain, TaxableSocialSecurity, TaxableBasicIncome, Adjustments, Agi, StandardDeduction, ItemizedDeductions,
            Exemptions, TipsDeduction, OvertimeDeduction, CarLoanDeduction, SeniorDeduction, QbiDeduction, TaxableIncome,
            RegularTax, AlternativeMinimumTax, ForeignTaxCredit, CareCredit, EducationCredit, SaverCredit, ChildCredit,
            OtherDependentCredit, EnergyCredit, BusinessCredit, PriorMinimumTaxCredit, ElderlyCredit, OtherCredits, GivingCredit,
            NonrefundablePersonalCredit, SelfEmploymentTax, AdditionalMedicareTax, NetInvestmentIncomeTax, TotalTax, Eitc,
            AdditionalChildCredit, NewChildCredit, RefundableOpportunityCredit, RefundableCareCredit, RefundablePersonalCredit,
            RecoveryRebate, FairShareTax, IncomeTax, PayrollTaxOnWages, HighWageTax, PayrollTax, LumpSumTax, CombinedTax,
            BenefitValue, ExpandedIncome, AfterTaxIncome,
        ],
        Tables = FederalTables.Layout,
        Options = FederalModel.OwnOptions,
        Examples = FederalExamples.Reforms,
        ExampleHousehold = FederalExamples.Household,
    };

    /// <summary>Some filing units as the general tools take them.</summary>
    public static Microdata DataOf(TaxData data) => data.General;

    /// <summary>A policy as the general tools take it.</summary>
    public static Legislation LawOf(Policy policy) => Federal.LawOf(policy);
}
