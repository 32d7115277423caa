using OgGen.Data;
using static System.FormattableString;
using static OgGen.Reports.Wording;

namespace OgGen.Reports;

/// <summary>A report's account of who gains and who loses in one year.</summary>
internal sealed class DistributionSection
{
    private const int Deciles = 10;

    private static readonly string[] Tenths =
        ["Lowest\u00A0tenth", "2nd", "3rd", "4th", "5th", "6th", "7th", "8th", "9th", "Highest\u00A0tenth"];

    private readonly SideBySide sides;
    private readonly Model model;
    private readonly string symbol;
    private readonly Group[] groups;
    private readonly double otherGains;

    public DistributionSection(SideBySide sides)
    {
        (this.sides, model, symbol) = (sides, sides.Baseline.Model, sides.Baseline.Model.Words.Currency.Symbol);

        // One pass a side gives all that the tables and graphs read.
        var (records, _) =
            (sides.Baseline.Calculate(DecileTally.Columns(model)), sides.Reform.Calculate(DecileTally.Columns(model)));
        var (income, weights) = (records.Read(model.Income!), records.Read(model.Weight));
        otherGains = model.OtherGains.Sum(column => sides.Reform.Total(column) - sides.Baseline.Total(column));
        var (deciles, detail) =
            (sides.Tabulate(new() { By = Breakdown.Quantiles(Deciles) }).Winners(), sides.Tabulate().Winners());
        var floors = Floors(Partition.Quantiles(income, weights, Deciles), income);
        groups =
        [
            .. Tenths.Select((name, row) => new Group(name, row == 0 ? double.NaN : floors[row], deciles, row)),
            new("Top 1%", Floors(Partition.DetailedDeciles(income, weights), income)[^1], detail, detail.RowCount - 1),
            new("All", double.NaN, deciles, Deciles),
        ];
    }

    public (string Value, string Caption)[] Headlines =>
    [
        .. HasOtherGains
            ? [(Amount(otherGains, symbol, signed: true), Invariant($"change in {OtherGainsName} in {sides.Year}"))]
            : Array.Empty<(string, string)>(),
        (Percent(All["perc_gain"]), Invariant($"of {model.Words.Records} gain in {sides.Year}") + OnAverage(All["mean_gain"])),
        (Percent(All["perc_loss"]), Invariant($"of {model.Words.Records} lose in {sides.Year}") + OnAverage(All["mean_loss"])),
    ];

    /// <summary>
    /// What to say of gains outside revenue, without which such a reform would seem to raise money for nothing.
    /// </summary>
    public string OtherGains => HasOtherGains
        ? Invariant(
            $" It also {(otherGains > 0 ? "raises" : "cuts")} the {OtherGainsName} by {Amount(Math.Abs(otherGains), symbol)} ")
            + Invariant($"in {sides.Year}, which is not counted as revenue.")
        : "";

    private bool HasOtherGains => Math.Abs(otherGains) >= 0.5;

    private string OtherGainsName => List(model.OtherGains.Select(column => Vocabulary.Inside(Vocabulary.TitleOf(column))));

    private string Disposable => model.DisposableIncome is null ? "income" : model.Tables.DisposableIncome.ToLowerInvariant();

    private Group All => groups[^1];

    public void AddTo(HtmlPage page, bool changesFollow)
    {
        var (words, curves) = (model.Words, new IncomeCurves(sides));
        page.Heading(Invariant($"Who gains and who loses in {sides.Year}"))
            .Paragraph(string.Join(' ', new[]
            {
                words.Definition,
                $"{Vocabulary.Capitalized(words.Records)} are ranked by their income before the reform. They gain or "
                + "lose if their "
                    + $"taxes and benefits move by more than one {words.Currency.One}, so the gains and losses add up to what "
                    + "the reform costs.",
                model.Incidence,
                changesFollow ? "Some of the reform's changes come in later years, and are not in these figures." : null,
            }.OfType<string>()))
            .Chart(Shares())
            .Table(Averages(), totalRow: groups.Length - 1)
            .Heading($"Gain or loss as a share of {Disposable}, by income group", 3)
            .Chart(Changes())
            .Heading($"Gain or loss as a share of {Disposable}, by percentile", 3)
            .Chart(curves.Gains());
        if (model.DisposableIncome is not null)
        {
            page.Heading("Inequality and poverty", 3)
                .Table(Inequality())
                .Note($"The Gini index runs from 0, if all incomes are equal, to 1, if one {words.Record} has everything. "
                    + "People are poor below 60% of the baseline's median income"
                    + (model.People is null ? "." : ", adjusted for the number who share it."));
        }

        var what = model.HasOnlyTaxes ? "taxes" : "taxes less benefits";
        page.Heading(Invariant($"Tax rates in {sides.Year}")).Heading($"Average rate: {what} as a share of income", 3)
            .Chart(curves.AverageRates());
        if (model.RateInputs is [var input, ..])
        {
            page.Heading($"Marginal rate: the {what} on one more {words.Currency.One} of "
                + $"{Vocabulary.Inside(Vocabulary.TitleOf(input.Column))}", 3)
                .Chart(curves.MarginalRates());
        }
    }

    // The lowest income in each group, or infinity if it is empty.
    private static double[] Floors(Partition groups, double[] income)
    {
        var floors = Enumerable.Repeat(double.PositiveInfinity, groups.Labels.Count).ToArray();
        for (var record = 0; record < income.Length; record++)
        {
            floors[groups.GroupOf(record)] = Math.Min(floors[groups.GroupOf(record)], income[record]);
        }

        return floors;
    }

    private string OnAverage(double amount) => amount > 0 ? $", by {Money(amount, symbol)} on average" : "";

    private Chart Shares() => new("", $"Share of {model.Words.Records}", "")
    {
        Series =
        [
            Bars("Gain over 5%", Palette.Blue, group => group["perc_gain_large"]),
            Bars("Gain less", Palette.LightBlue, group => group["perc_gain"] - group["perc_gain_large"]),
            Bars("No change", Palette.Grey, group => group["perc_same"]),
            Bars("Lose less", Palette.LightRed, group => group["perc_loss"] - group["perc_loss_large"]),
            Bars("Lose over 5%", Palette.Red, group => group["perc_loss_large"]),
        ],
        Height = 400,
        ValueSuffix = "%",
    };

    // As in the chart of shares, blue is a gain and red a loss.
    private Chart Changes() => new("", $"Share of {Disposable}", "")
    {
        Series =
        [
            Bars("Change", Palette.Blue, group => group["pc_aftertaxinc"], decimals: 2) with
            {
                Style = SeriesStyle.HorizontalBars,
                PointColors = Array.ConvertAll(groups, group => group["pc_aftertaxinc"] < 0 ? Palette.Red : Palette.Blue),
            },
        ],
        Height = 360,
        ValueSuffix = "%",
        IncludesZero = true,
    };

    private ChartSeries Bars(string name, string color, Func<Group, double> share, int decimals = 1) => new(
        name,
        [.. groups.Select((_, i) => (double)(groups.Length - 1 - i))],
        Array.ConvertAll(groups, group => Math.Round(share(group), decimals)))
    {
        Style = SeriesStyle.StackedHorizontalBars,
        Color = color,
        Labels = Array.ConvertAll(groups, group => group.Name),
    };

    private Table Averages() => Table(
        null,
        [
            "Income group", "Income from", "Share who gain", "Their average gain", "Share who lose", "Their average loss",
            "Average for all", $"Share of {Disposable}",
        ],
        groups.Select(string[] (group) =>
        [
            group.Name,
            Money(group.Floor, symbol),
            Percent(group["perc_gain"]),
            Money(group["perc_gain"] > 0 ? group["mean_gain"] : double.NaN, symbol),
            Percent(group["perc_loss"]),
            Money(group["perc_loss"] > 0 ? group["mean_loss"] : double.NaN, symbol),
            Money(group["mean"], symbol, signed: true),
            Percent(group["pc_aftertaxinc"], 2, signed: true),
        ]));

    // The first row is the Gini index, and the others are shares.
    private Table Inequality()
    {
        var (shares, poverty) =
            (sides.Tabulate().Inequality(GainMeasure.Burden), sides.Tabulate().Poverty(measure: GainMeasure.Burden));
        return Table(
            null,
            ["Measure", "Before tax", "After tax, baseline", "After tax, reform"],
            [
                .. Enumerable.Range(0, shares.RowCount).Select(string[] (row) =>
                [
                    shares.Columns[0].Text(row),
                    .. shares.Columns.Take(1..4)
                    .Select(column => row == 0 ? Number(column[row], 4) : Percent(100 * column[row], 2)),
                ]),
                ["People in poverty", Percent(double.NaN), Percent(poverty["rate_baseline"][0], 2),
                    Percent(poverty["rate_reform"][0], 2)],
            ]);
    }

    /// <summary>A row of a table of winners and losers.</summary>
    private sealed record Group(string Name, double Floor, Table Table, int Row)
    {
        public double this[string column] => Table[column][Row];
    }
}
