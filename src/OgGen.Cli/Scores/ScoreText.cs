using OgGen.Tax;
using static OgGen.Cli.Shell.TextTable;

namespace OgGen.Cli.Scores;

/// <summary>A score for people: revenue by year, by provision if it is stacked, and by decile.</summary>
internal sealed class ScoreText
{
    private readonly Score score;
    private readonly YearSpan span;
    private readonly (double Dollars, string Name, int Decimals) unit;

    private ScoreText(Score score)
    {
        (this.score, span) = (score, new YearSpan(score.Years[0].Year, score.Years[^1].Year));

        // A state's file, or a few households, would show only zeros in billions.
        var largest = 0.0;
        foreach (var year in score.Years)
        {
            largest = Math.Max(largest, Math.Max(Math.Abs(year.Baseline.CombinedTax), Math.Abs(year.Reform.CombinedTax)));
        }

        unit = largest >= 2e11 ? (1e9, "billions of dollars", 1)
            : largest >= 2e8 ? (1e6, "millions of dollars", 1)
            : (1, "dollars", 0);
    }

    /// <param name="output">Where to write.</param>
    /// <param name="score">The score.</param>
    /// <param name="provisions">The names of the provisions of a stacked score, or none.</param>
    public static void Write(TextWriter output, Score score, IReadOnlyList<string> provisions)
    {
        var text = new ScoreText(score);
        text.Years().WriteTo(output);
        if (provisions.Count > 0)
        {
            output.WriteLine();
            text.Provisions(provisions).WriteTo(output);
        }

        if (score.Deciles.Count > 0)
        {
            output.WriteLine();
            text.Deciles().WriteTo(output);
        }
    }

    private TextTable Years()
    {
        var table = new TextTable(
            "Year", "Baseline\nrevenue", "Reform\nrevenue", "Change in\nincome tax", "Change in\npayroll tax", "Total\nchange")
        {
            Title = $"Revenue, in {unit.Name}",
        };
        var (baseline, reform) = (default(Revenue), default(Revenue));
        foreach (var year in score.Years)
        {
            table.AddRow([$"{year.Year}", Level(year.Baseline), Level(year.Reform), .. Changes(year.Change)]);
            (baseline, reform) = (baseline + year.Baseline, reform + year.Reform);
        }

        if (span.Count > 1)
        {
            table.AddRule();
            table.AddRow([$"{span}", Level(baseline), Level(reform), .. Changes(score.TotalChange)]);
        }

        return table;
    }

    private TextTable Provisions(IReadOnlyList<string> names)
    {
        var table = new TextTable("Provision", "Change in\nincome tax", "Change in\npayroll tax", "Total\nchange")
        {
            Title = $"Each provision on top of those before it, {span}, in {unit.Name}",
        };
        for (var i = 0; i < names.Count; i++)
        {
            table.AddRow(
                [names[i], .. Changes(score.Provisions[i].Aggregate(default(Revenue), (total, year) => total + year.Change))]);
        }

        table.AddRule();
        table.AddRow(["All", .. Changes(score.TotalChange)]);
        return table;
    }

    private TextTable Deciles()
    {
        var table = new TextTable(
            "Decile", "Filing\nunits", "Average\nincome", "Total tax\nchange", "Average\ntax change", "After-tax\nincome")
        {
            Title = $"{score.DecileYear} by decile of baseline expanded income, with totals in {unit.Name}",
        };
        var all = score.Deciles[0];
        foreach (var decile in score.Deciles)
        {
            AddRow(table, decile.Decile switch { 1 => "1 (lowest)", 10 => "10 (highest)", var other => $"{other}" }, decile);
            all = decile.Decile == 1 ? all : all with
            {
                Units = all.Units + decile.Units,
                ExpandedIncome = all.ExpandedIncome + decile.ExpandedIncome,
                AfterTaxIncome = all.AfterTaxIncome + decile.AfterTaxIncome,
                Change = all.Change + decile.Change,
                AfterTaxIncomeChange = all.AfterTaxIncomeChange + decile.AfterTaxIncomeChange,
            };
        }

        table.AddRule();
        AddRow(table, "All", all);
        return table;
    }

    // An empty decile has no averages, and a change in a total that is not positive has no percentage.
    private void AddRow(TextTable table, string name, DecileScore decile) => table.AddRow(
        name,
        Number(decile.Units, 0),
        Number(decile.Units > 0 ? decile.ExpandedIncome / decile.Units : double.NaN, 0),
        Amount(decile.Change.CombinedTax),
        Change(decile.Units > 0 ? decile.Change.CombinedTax / decile.Units : double.NaN, 0),
        decile.AfterTaxIncome > 0 ? $"{Change(100 * decile.AfterTaxIncomeChange / decile.AfterTaxIncome, 2)}%" : "-");

    private string Level(Revenue revenue) => Number(revenue.CombinedTax / unit.Dollars, unit.Decimals);

    private string Amount(double change) => Change(change / unit.Dollars, unit.Decimals);

    private string[] Changes(Revenue change) => [Amount(change.IncomeTax), Amount(change.PayrollTax), Amount(change.CombinedTax)];
}
