using System.Runtime.CompilerServices;
using OgGen.Analysis;
using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>Each unit's incomes and tax rates, in the columns that a macro model's tax functions are fitted to.</summary>
public static partial class MicroTables
{
    // The share of 2012, which OG-USA uses in every year.
    private const double ShortTermShare = 0.06587;

    /// <summary>
    /// A row for each unit, with exact marginal rates. The CPS has capital gains only as distributions,
    /// so there they are first moved to Schedule D.
    /// </summary>
    /// <exception cref="InputException">The policy cannot be applied to some unit, which the message names.</exception>
    /// <exception cref="InvalidOperationException">
    /// The model is a variant that does not give a <see cref="DerivativeKernel"/>.
    /// </exception>
    public static Table Of(Calculator calculator) => Of(calculator.General);

    /// <inheritdoc cref="Of(Calculator)"/>
    /// <param name="calculation">A year of <see cref="UnitedStates.Model"/>, or of a variant of it.</param>
    public static Table Of(Calculation calculation)
    {
        if (calculation.Data.Description == ShippedCps.Description)
        {
            var inputs = calculation.Inputs();
            ApplyRealizeDistributions(inputs.Get<Records>(), calculation.Run is { } run ? run with { Store = null } : null);
            calculation = calculation.With(inputs);
        }

        double[] RatesOn(Column input) => RecordRates.Of(
            calculation, FederalRates.Request(new() { Variable = input }, calculation.Values, isExact: true)).Revenue;

        var units =
            calculation.Calculate(ExpandedIncome, BenefitValue, SelfEmploymentIncome, CombinedTax, PayrollTax, BasicIncome);
        var (income, labor, tax) = (units.Read(ExpandedIncome), units.Read(Wages), units.Read(CombinedTax));
        var (capital, averageRate) = (units.Read(BenefitValue), units.Read(BasicIncome));
        var (laborRate, selfEmployment) = (RatesOn(TaxpayerWages), units.Read(SelfEmploymentIncome));
        MixLaborRates(laborRate, labor, RatesOn(TaxpayerBusinessIncome), selfEmployment);
        for (var i = 0; i < income.Length; i++)
        {
            // Until now the last two arrays have held the benefits and the basic income.
            income[i] -= capital[i];
            labor[i] += selfEmployment[i];
            capital[i] = income[i] - labor[i];
            averageRate[i] = (tax[i] - averageRate[i]) / Math.Max(income[i], 1);
        }

        var years = new int[income.Length];
        Array.Fill(years, calculation.Year);
        return new Table(
            new TableColumn("year", years),
            new TableColumn("age", Array.ConvertAll(units.Read(TaxpayerAge), age => (int)age)),
            new TableColumn("weight", units.Read(Weight)),
            new TableColumn("market_income", income),
            new TableColumn("total_labinc", labor),
            new TableColumn("total_capinc", capital),
            new TableColumn("total_tax_liab", tax),
            new TableColumn("payroll_tax_liab", units.Read(PayrollTax)),
            new TableColumn("etr", averageRate),
            new TableColumn("mtr_labinc", laborRate),
            new TableColumn("mtr_capinc", CapitalRates.Of(calculation)));
    }

    /// <summary>The last year for which a study has both data and law.</summary>
    public static int LastYear(Study study) => Math.Min(study.Data.LastYear, study.Baseline.Years?.Last ?? Years.DefaultLast);

    [CalcFunction]
    internal static void RealizeDistributions(ref TaxUnit unit)
    {
        unit.ShortTermGains = ShortTermShare * unit.GainDistributions;
        unit.LongTermGains = (1 - ShortTermShare) * unit.GainDistributions;
        unit.GainDistributions = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MixLaborRates(double[] wageRates, double[] wages, double[] businessRates, double[] selfEmployment)
    {
        for (var i = 0; i < wageRates.Length; i++)
        {
            if (Math.Abs(selfEmployment[i]) is var own and > 0)
            {
                wageRates[i] += (businessRates[i] - wageRates[i]) * own / (Math.Abs(wages[i]) + own);
            }
        }
    }
}
