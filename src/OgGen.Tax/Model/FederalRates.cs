using System.Runtime.CompilerServices;
using OgGen.Analysis;
using OgGen.Tax.Rules;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>The inputs that have marginal rates, what moves with each, and what a dollar of it costs.</summary>
internal static class FederalRates
{
    public static RateInput[] Inputs { get; } =
    [
        new(TaxpayerWages, Wages), new(SpouseWages, Wages), new(TaxpayerBusinessIncome, BusinessIncome), new(TaxableInterest),
        new(TaxExemptInterest), new(Dividends), new(QualifiedDividends, Dividends), new(IraDistributions), new(TaxablePensions),
        new(ScheduleEIncome), new(SocialSecurityBenefits), new(ShortTermGains), new(LongTermGains), new(PropertyTaxPaid),
        new(InterestPaid), new(PassThroughIncome, ScheduleEIncome), new(CashGifts), new(NoncashGifts),
        new(TaxpayerPartnershipEarnings, PassThroughIncome, ScheduleEIncome),
    ];

    /// <exception cref="InputException">The variable has no marginal rate.</exception>
    public static RateRequest Request(MarginalRateOptions options, YearLaw year, bool isExact) => new(options.Variable)
    {
        Step = options.Step,
        IsExact = isExact,
        Plan = Array.Find(Inputs, input => input.Column == options.Variable) is { } known
            ? Plan(known, year, options.FullCompensation)
            : null,
    };

    public static RateInput Plan(RateInput input, YearLaw year, bool fullCompensation)
    {
        Dictionary<Column, double> spending = [];
        foreach (var (column, share) in year.Values<ConsumptionValues>().Propensities)
        {
            if (share != 0)
            {
                spending[column] = share;
            }
        }

        var isOnWages = input.Column == TaxpayerWages || input.Column == SpouseWages;
        return input with
        {
            Followers = spending,
            Cost = isOnWages ? new Compensation(input.Column, fullCompensation ? year.Values<Law>() : default).Fill : null,
        };
    }

    /// <summary>A dollar of wages with the employer's tax on it. Only a joint return has a spouse to earn one.</summary>
    private sealed class Compensation(Column wages, in Law law)
    {
        private readonly double maximum = law.OasdiTaxableMaximum;
        private readonly double resumes = law.OasdiResumeThreshold;

        // As in Tax-Calculator, the employer's rate is taken to be half of the total.
        private readonly double taxed = 0.5 * (Payroll.OasdiRate(law) + law.MedicareEmployerRate + law.MedicareEmployeeRate);
        private readonly double untaxed = 0.5 * Payroll.MedicareRate(law);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Fill(Tile tile, Span<double> costs)
        {
            ReadOnlySpan<double> amounts = tile.Values(wages), statuses = tile.Values(Records.Columns.FilingStatus);
            var needsSpouse = wages == SpouseWages;
            for (var i = 0; i < costs.Length; i++)
            {
                costs[i] = needsSpouse && statuses[i] != (int)FilingStatus.Joint
                    ? double.NaN
                    : 1 + (amounts[i] < maximum || amounts[i] >= resumes ? taxed : untaxed);
            }
        }
    }
}
