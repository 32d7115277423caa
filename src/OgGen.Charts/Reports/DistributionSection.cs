using OgGen.Data;
using OgGen.Tax;
using static System.FormattableString;
using static OgGen.Charts.Wording;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Charts;

/// <summary>A report's account of who gains and who loses in one year.</summary>
internal sealed class DistributionSection
{
    private const int Deciles = 10;
    private const string Percentile = "Percentile of income in the baseline";

    private static readonly string[] Tenths =
        ["Lowest\u00A0tenth", "2nd", "3rd", "4th", "5th", "6th", "7th", "8th", "9th", "Highest\u00A0tenth"];

    private readonly Comparison sides;
    private readonly Table inequality;
    private readonly Group[] groups;
    private readonly double spending;

    public DistributionSection(Comparison sides)
    {
        this.sides = sides;

        // One pass a side gives all that the tables and graphs read.
        var (units, _) = sides.Calculate(new(), AfterTaxIncome, IncomeTax, PayrollTax, CombinedTax, BenefitCost);
        var (income, weights) = (units.Read(ExpandedIncome), units.Read(Weight));
        spending = sides.Reform.WeightedTotal(BenefitCost) - sides.Baseline.WeightedTotal(BenefitCost);
        var (deciles, detail) =
            (sides.WinnersAndLosers(new() { Grouping = Grouping.Quantiles(Deciles) }), sides.WinnersAndLosers());
        var floors = Floors(UnitGroups.Quantiles(income, weights, Deciles), income);
        groups =
        [
            .. Tenths.Select((name, row) => new Group(name, row == 0 ? double.NaN : floors[row], deciles, row)),
            new("Top 1%", Floors(UnitGroups.DetailedDeciles(income, weights), income)[^1], detail, detail.RowCount - 1),
            new("All", double.NaN, deciles, Deciles),
        ];
        inequality = sides.InequalityTable();
    }

    public (string Value, string Caption)[] Headlines =>
    [
        .. ChangesSpending
            ? [(Amount(spending, signed: true), Invariant($"change in spending on benefits in {sides.Year}"))]
            : Array.Empty<(string, string)>(),
        (Percent(All["perc_gain"]), Invariant($"of filing units gain in {sides.Year}") + OnAverage(All["mean_gain"])),
        (Percent(All["perc_loss"]), Invariant($"of filing units lose in {sides.Year}") + OnAverage(All["mean_loss"])),
    ];

    /// <summary>
    /// What to say of benefits and a basic income, without which such a reform would seem to raise money for nothing.
    /// </summary>
    public string Spending => ChangesSpending
        ? Invariant($" It also {(spending > 0 ? "raises" : "cuts")} spending on benefits and any basic income ")
            + Invariant($"by {Amount(Math.Abs(spending))} in {sides.Year}, which is not counted as revenue.")
        : "";

    private bool ChangesSpending => Math.Abs(spending) >= 0.5;

    private Group All => groups[^1];

    public void AddTo(HtmlPage page, bool changesFollow)
    {
        page.Heading(Invariant($"Who gains and who loses in {sides.Year}"))
            .Paragraph(
                "Filing units, which are people who file a return together or would if they had to, are ranked by their income "
                    + "before the reform. "
                    + "A unit gains or loses if its income after taxes and benefits moves by more than a dollar."
                    + (changesFollow ? " Some of the reform's changes come in later years, and are not in these figures." : ""))
            .Chart(Shares())
            .Table(Averages(), totalRow: groups.Length - 1);
        if (Math.Min(sides.Reform.Law.EitcClaimScale, sides.Reform.Law.AdditionalChildCreditClaimScale) < Unlimited)
        {
            page.Note("Not everyone claims the earned income credit or the refundable child credit. "
                + "In the model, the chance of claiming "
                + "rises with a unit's credit as a share of the largest one, "
                + "so raising the largest credit can show a few units as losing.");
        }

        page.Heading("Change in after-tax income, by income group", 3)
            .Chart(Plain(sides.DecileGraph().ToChart(), "Change, as a share of after-tax income", "Percentiles of income"))
            .Heading("Change in after-tax income, by percentile", 3)
            .Chart(Plain(sides.ChangeGraph().ToChart(), Percentile, "Share of income before tax"))
            .Heading("Inequality", 3)
            .Table(Inequality())
            .Note("The Gini index runs from 0, if all incomes are equal, to 1, if one unit has everything.")
            .Heading(Invariant($"Tax rates in {sides.Year}"))
            .Heading("Average rate: income and payroll taxes as a share of income", 3)
            .Chart(Plain(sides.AverageRateGraph().ToChart(), Percentile, "Average rate"))
            .Heading("Marginal rate: the tax on a further dollar of the taxpayer's wages", 3)
            .Chart(Plain(sides.MarginalRateGraph().ToChart(), Percentile, "Mean marginal rate"));
    }

    private static string OnAverage(double dollars) => dollars > 0 ? $", by {Dollars(dollars)} on average" : "";

    private static Chart Plain(Chart chart, string xLabel, string yLabel) =>
        chart with { Title = "", XLabel = xLabel, YLabel = yLabel, Height = 360, Legend = LegendPosition.Above };

    // The lowest income in each group, or infinity if it is empty.
    private static double[] Floors(UnitGroups groups, double[] income)
    {
        var floors = Enumerable.Repeat(double.PositiveInfinity, groups.Count).ToArray();
        for (var unit = 0; unit < income.Length; unit++)
        {
            floors[groups.GroupOf(unit)] = Math.Min(floors[groups.GroupOf(unit)], income[unit]);
        }

        return floors;
    }

    private Chart Shares() => new("", "Share of filing units", "")
    {
        Series =
        [
            Bars("Gain over 5%", Palette.Blue, group => group["perc_gain_large"]),
            Bars("Gain less", Palette.LightBlue, group => group["perc_gain"] - group["perc_gain_large"]),
            Bars("No change", Palette.Grey, group => group["perc_same"]),
            Bars("Lose less", Palette.LightRed, group => group["perc_loss"] - group["perc_loss_large"]),
            Bars("Lose over 5%", Palette.Red, group => group["perc_loss_large"]),
        ],
        Height = 380,
        ValueSuffix = "%",
    };

    private ChartSeries Bars(string name, string color, Func<Group, double> share) =>
        new(
            name,
            TaxCharts.Places(Enumerable.Range(0, groups.Length).Reverse()),
            Array.ConvertAll(groups, group => Math.Round(share(group), 1)))
        {
            Style = SeriesStyle.StackedHorizontalBars,
            Color = color,
            Labels = Array.ConvertAll(groups, group => group.Name),
        };

    private Table Averages() => Table(
        null,
        [
            "Income group", "Income from", "Share who gain", "Their average gain", "Share who lose", "Their average loss",
            "Average for all", "Change in after-tax income",
        ],
        groups.Select(string[] (group) =>
        [
            group.Name,
            Dollars(group.Floor),
            Percent(group["perc_gain"]),
            Dollars(group["perc_gain"] > 0 ? group["mean_gain"] : double.NaN),
            Percent(group["perc_loss"]),
            Dollars(group["perc_loss"] > 0 ? group["mean_loss"] : double.NaN),
            Dollars(group["mean"], signed: true),
            Percent(group["pc_aftertaxinc"], 2, signed: true),
        ]));

    // The first row is the Gini index, and the others are shares.
    private Table Inequality() => Table(
        null,
        ["Measure", "Before tax", "After tax, baseline", "After tax, reform"],
        Enumerable.Range(0, inequality.RowCount).Select(string[] (row) =>
        [
            inequality.Columns[0].Text(row),
            .. inequality.Columns.Take(1..4).Select(column => row == 0 ? Number(column[row], 4) : Percent(100 * column[row], 2)),
        ]));

    /// <summary>A row of a table of winners and losers.</summary>
    private sealed record Group(string Name, double Floor, Table Table, int Row)
    {
        public double this[string column] => Table[column][Row];
    }
}
