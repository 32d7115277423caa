using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Schedule EIC and its worksheets, by formula and not by the IRS table.</summary>
public static partial class EarnedIncomeCredit
{
    /// <summary>The credit that an eligible unit claims, after the test of its investment income.</summary>
    [CalcFunction]
    public static void Calculate(in Law law, ref TaxUnit unit)
    {
        var scheduled = law.EitcIsIndividual && unit.IsCouple
            ? Schedule(law, unit, unit.TaxpayerEarnedIncome, unit.TaxpayerEarnedIncome)
                + Schedule(law, unit, unit.SpouseEarnedIncome, unit.SpouseEarnedIncome)
            : Schedule(law, unit, unit.EarnedIncome, unit.Agi);

        var investmentIncome = unit.TaxExemptInterest + unit.TaxableInterest + unit.Dividends
            + Positive(unit.LimitedNetGain + unit.GainDistributions) + Over(unit.ScheduleEIncome, unit.PassThroughIncome);
        var entitlement = scheduled > 0 && IsEligible(law, unit)
            ? PhaseOut(scheduled, law.EitcInvestmentIncomeRate, Over(investmentIncome, law.EitcInvestmentIncomeLimit))
            : 0;

        unit.Eitc = TakeUp.Claimed(
            entitlement, law.EitcMaximum[unit.EitcChildren], law.EitcClaimMinimum, law.EitcClaimScale, unit.ClaimDraw);
        unit.ClaimedEitc = unit.Eitc;
    }

    // The credit phases in with earnings, and out with the larger of earnings and income.
    private static double Schedule(in Law law, in TaxUnit unit, double earnings, double income)
    {
        var children = unit.EitcChildren;
        var maximum = law.EitcMaximum[children];
        var start = law.EitcPhaseOutStart[children] + (unit.IsCouple ? law.EitcJointAddition[children] : 0);
        return Min(
            law.EitcBasicShare * maximum + (1 - law.EitcBasicShare) * law.EitcPhaseInRate[children] * earnings,
            PhaseOut(maximum, law.EitcPhaseOutRate[children], Over(Max(earnings, income), start)));
    }

    private static bool IsEligible(in Law law, in TaxUnit unit) =>
        unit.ClaimedAsDependent != 1
        && (!unit.IsSeparate || law.EitcAllowsSeparateFilers)
        && (unit.EitcChildren != EitcChildren.None
            || AgeQualifies(law, unit.TaxpayerAge)
            || (unit.IsCouple && AgeQualifies(law, unit.SpouseAge)));

    // An age of 0 means "unknown", and passes.
    private static bool AgeQualifies(in Law law, int age) => age == 0 || (age >= law.EitcMinimumAge && age <= law.EitcMaximumAge);
}
