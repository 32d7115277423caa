using System.Globalization;
using OgGen.Analysis;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>The rows and columns of Tax-Calculator's tables.</summary>
internal static class FederalTables
{
    private static readonly TableTotal[] Transfers =
    [
        new(BasicIncome, "Universal Basic Income"),
        new(BenefitCost, "Total Cost of Benefits"),
        new(BenefitValue, "Consumption Value of Benefits"),
    ];

    private static readonly TableTotal[] Distribution =
    [
        new(Agi, "AGI"),
        new(StandardDeduction, "Standard Deduction")
        {
            Count = ("count_StandardDed", "Number of Returns Claiming Standard Deduction"),
        },
        new(ItemizedDeductions, "Itemized Deduction") { Count = ("count_ItemDed", "Number of Returns Itemizing") },
        new(Exemptions, "Personal Exemption"),
        new(TaxableIncome, "Taxable Income"),
        new(RegularTax, "Regular Tax"),
        new(AmtIncome, "AMTI"),
        new(AlternativeMinimumTax, "AMT") { Count = ("count_AMT", "Number of Returns with AMT") },
        new(TaxBeforeCredits, "Tax before Credits"),
        new(NonrefundableCredits, "Non-refundable Credits"),
        new(OtherTaxes, "Other Taxes"),
        new(RefundableCredits, "Refundable Credits"),
        new(IncomeTax, "Individual Income Tax Liabilities"),
        new(PayrollTax, "Payroll Tax Liabilities"),
        new(CombinedTax, "Combined Payroll and Individual Income Tax Liabilities"),
        .. Transfers,
        new(ExpandedIncome, "Expanded Income"),
        new(AfterTaxIncome, "After-Tax Expanded Income"),
    ];

    private static readonly DiagnosticRow[] Diagnostic =
    [
        new("Returns (#m)", Weight) { Counts = _ => true },
        new("AGI ($b)", Agi),
        new("Itemizers (#m)", ItemizedDeductions) { Counts = value => value > 0 },
        new("Itemized Deduction ($b)", ItemizedDeductions) { OnlyPositive = true },
        new("Standard Deduction Filers (#m)", StandardDeduction) { Counts = value => value > 0 },
        new("Standard Deduction ($b)", StandardDeduction) { OnlyPositive = true },
        new("Personal Exemption ($b)", Exemptions),
        new("Taxable Income ($b)", TaxableIncome),
        new("Regular Tax ($b)", RegularTax),
        new("AMT Income ($b)", AmtIncome),
        new("AMT Liability ($b)", AlternativeMinimumTax),
        new("AMT Filers (#m)", AlternativeMinimumTax) { Counts = value => value > 0 },
        new("Tax before Credits ($b)", TaxBeforeCredits),
        new("Refundable Credits ($b)", RefundableCredits),
        new("Nonrefundable Credits ($b)", NonrefundableCredits),
        new("Reform Surtaxes ($b)", Surtaxes),
        new("Other Taxes ($b)", OtherTaxes),
        new("Ind Income Tax ($b)", IncomeTax),
        new("Payroll Taxes ($b)", PayrollTax),
        new("Combined Liability ($b)", CombinedTax),
        new("With Income Tax <= 0 (#m)", IncomeTax) { Counts = value => value <= 0 },
        new("With Combined Tax <= 0 (#m)", CombinedTax) { Counts = value => value <= 0 },
        new("UBI Benefits ($b)", BasicIncome),
        new("Total Benefits, Consumption Value ($b)", BenefitValue),
        new("Total Benefits Cost ($b)", BenefitCost),
    ];

    public static Breakdown StandardBins { get; } = Breakdown.Bins(IncomeEdges.Standard, IncomeEdges.StandardLabels);

    public static Breakdown SoiBins { get; } = Breakdown.Bins(
        IncomeEdges.Soi,
        [.. Enumerable.Range(0, IncomeEdges.Soi.Length - 1).Select(bin => bin.ToString(CultureInfo.InvariantCulture))]);

    public static TableLayout Layout { get; } = new()
    {
        Distribution = Distribution,
        Difference = Transfers,
        Diagnostic = Diagnostic,
        Breakdowns = new Dictionary<string, Breakdown> { ["bins"] = StandardBins, ["soi"] = SoiBins },
        Records = "Returns",
        DisposableIncome = "After-Tax Income",
        Amounts = Scale.Billions,
        Counts = Scale.Millions,
    };
}
