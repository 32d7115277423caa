using static OgGen.Commands.Shell.TextTable;

namespace OgGen.Commands.Scores;

/// <summary>A score for people: revenue by year, by provision if it is stacked, and by decile.</summary>
internal sealed class ScoreText(Estimate score)
{
    private readonly Model model = score.Model;
    private readonly Scale scale = score.Scale;

    private string Unit => model.Words.Money(scale);

    private string[] ChangeHeadings =>
    [
        .. model.Outcomes.Select(outcome => $"Change in\n{Vocabulary.Inside(outcome.Title)}"),
        model.HasOnlyTaxes ? "Total\nchange" : "Change in\nrevenue",
    ];

    /// <summary>What the figures should be read with.</summary>
    public static IEnumerable<string> Notes(Estimate score) =>
        new[]
        {
            score.Model.HasOnlyTaxes ? null : "Revenue is taxes less benefits.",
            score.Deciles.Count > 0 ? score.Model.Incidence : null,
        }
            .OfType<string>()
            .Concat(score.Notes);

    public void Write(TextWriter output, IReadOnlyList<Provision> provisions)
    {
        Years().WriteTo(output);
        if (provisions.Count > 0)
        {
            output.WriteLine();
            Provisions(provisions).WriteTo(output);
        }

        if (score.Deciles.Count > 0)
        {
            output.WriteLine();
            Deciles().WriteTo(output);
        }

        if (string.Join('\n', Notes(score)) is { Length: > 0 } notes)
        {
            output.WriteLine($"\n{notes}");
        }
    }

    private TextTable Years()
    {
        var table = new TextTable(["Year", "Baseline\nrevenue", "Reform\nrevenue", .. ChangeHeadings])
        {
            Title = $"Revenue, in {Unit}",
        };
        foreach (var year in score.Years)
        {
            table.AddRow([$"{year.Year}", Level(year.Baseline), Level(year.Reform), .. Changes(year.Change)]);
        }

        if (score.Years.Count > 1)
        {
            table.AddRule();
            table.AddRow(
            [
                $"{score.Span}", Level(YearEstimate.Sum(score.Years, year => year.Baseline)),
                Level(YearEstimate.Sum(score.Years, year => year.Reform)), .. Changes(score.TotalChange),
            ]);
        }

        return table;
    }

    private TextTable Provisions(IReadOnlyList<Provision> provisions)
    {
        var table = new TextTable(["Provision", "From", .. ChangeHeadings])
        {
            Title = $"Each provision on top of those before it, {score.Span}, in {Unit}",
            TextColumns = 2,
        };
        for (var i = 0; i < provisions.Count; i++)
        {
            table.AddRow(
                [provisions[i].Title, provisions[i].Name, .. Changes(YearEstimate.Sum(score.Stages[i], year => year.Change))]);
        }

        table.AddRule();
        table.AddRow(["All", "", .. Changes(score.TotalChange)]);
        return table;
    }

    private TextTable Deciles()
    {
        var (tax, income) =
            (model.HasOnlyTaxes ? "tax" : "net tax", model.DisposableIncome is null ? "Income" : model.Tables.DisposableIncome);
        var table = new TextTable(
            "Decile",
            Vocabulary.Capitalized(model.Words.Records).Replace(' ', '\n'),
            "Average\nincome",
            $"Total {tax}\nchange",
            $"Average\n{tax} change",
            $"Gain, in % of\n{income.ToLowerInvariant()}")
        {
            Title = $"{score.DecileYear} by decile of baseline {Vocabulary.Inside(Vocabulary.TitleOf(model.Income!))}, with "
                + $"totals in {Unit}",
        };
        var all = score.Deciles[0];
        foreach (var decile in score.Deciles)
        {
            AddRow(table, decile.Decile switch { 1 => "1 (lowest)", 10 => "10 (highest)", var other => $"{other}" }, decile);
            all = decile.Decile == 1 ? all : all with
            {
                Count = all.Count + decile.Count,
                Income = all.Income + decile.Income,
                DisposableIncome = all.DisposableIncome + decile.DisposableIncome,
                Change = all.Change + decile.Change,
                Gain = all.Gain + decile.Gain,
            };
        }

        table.AddRule();
        AddRow(table, "All", all);
        return table;
    }

    // An empty decile has no averages, and a change in a total that is not positive has no percentage.
    private void AddRow(TextTable table, string name, DecileEstimate decile) => table.AddRow(
        name,
        Number(decile.Count, 0),
        Number(decile.Count > 0 ? decile.Income / decile.Count : double.NaN, 0),
        Amount(decile.Change.Revenue),
        Change(decile.Count > 0 ? decile.Change.Revenue / decile.Count : double.NaN, 0),
        decile.DisposableIncome > 0 ? $"{Change(100 * decile.Gain / decile.DisposableIncome, 2)}%" : "-");

    private string Level(OutcomeTotals totals) => Number(totals.Revenue / scale.Size(), scale.Decimals());

    private string Amount(double change) => Change(change / scale.Size(), scale.Decimals());

    private string[] Changes(OutcomeTotals change) => Array.ConvertAll(change.All, Amount);
}
