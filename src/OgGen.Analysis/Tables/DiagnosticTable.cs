using System.Globalization;
using OgGen.Data;

namespace OgGen.Analysis;

/// <summary>A model's totals, with a column for each year. Scaled counts are rounded to 2 decimals, and amounts to 3.</summary>
public static class DiagnosticTable
{
    /// <summary>The table for some years from a calculation's.</summary>
    /// <param name="calculation">The first year.</param>
    /// <param name="years">The number of years.</param>
    /// <param name="progress">Is told the fraction of the years that are done.</param>
    /// <exception cref="InputException">The law or the data do not cover the last year.</exception>
    public static Table Diagnostic(this Calculation calculation, int years = 1, IProgress<double>? progress = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(years);
        calculation.Data.RequireYear(calculation.Year + years - 1);
        _ = calculation.Law.For(calculation.Year + years - 1);
        return Of(calculation.Model, Years());

        IEnumerable<(int, IResults)> Years()
        {
            var current = calculation;
            for (var done = 0; done < years; done++)
            {
                current = current.AdvanceTo(calculation.Year + done);
                yield return (current.Year, current);
                progress?.Report((done + 1.0) / years);
            }
        }
    }

    /// <summary>The table of each year's results.</summary>
    public static Table Of(Model model, IEnumerable<(int Year, IResults Results)> years)
    {
        DiagnosticRow[] rows =
            [.. model.Tables.Diagnostic
                ?? [new(Vocabulary.Capitalized(model.Words.Records), model.Weight) { Counts = _ => true }, .. Headline(model)]];
        var totals = years.Select(
            year => (year.Year, Sums: Sums(model, rows, year.Results.Calculate(rows.Select(row => row.Column))))).ToList();
        var amounts = model.Tables.Amounts
            ?? model.Words.ScaleFor(totals.SelectMany(year => year.Sums).Select(Math.Abs).DefaultIfEmpty().Max());
        var counts = model.Tables.Counts ?? (amounts == Scale.Billions ? Scale.Millions : Scale.Ones);
        return new(
        [
            new TableColumn("total", Array.ConvertAll(rows, row => row.Label)) { Label = "Total" },
            .. totals.Select(year => new TableColumn(
                year.Year.ToString(CultureInfo.InvariantCulture),
                rows.Zip(year.Sums, (row, sum) => row.Counts is null
                        ? Math.Round(sum * amounts.Factor(), 3)
                        : Math.Round(sum * counts.Factor(), 2))
                    .ToArray())
            {
                Decimals = amounts.Decimals(3),
            }),
        ])
        {
            Title = $"{Vocabulary.Capitalized(counts.Of(model.Words.Records))} and {model.Words.Money(amounts)}",
        };
    }

    /// <summary>The totals that every model has.</summary>
    internal static IEnumerable<DiagnosticRow> Headline(Model model) => Titled(model.Income)
        .Concat(model.Outcomes.Select(outcome => new DiagnosticRow(outcome.Title, outcome.Column)))
        .Concat(Titled(model.Revenue))
        .Concat(Titled(model.DisposableIncome))
        .DistinctBy(row => row.Column);

    private static IEnumerable<DiagnosticRow> Titled(Column? column) =>
        column is null ? [] : [new(Vocabulary.TitleOf(column), column)];

    private static double[] Sums(Model model, DiagnosticRow[] rows, ModelRecords results) => results.First.SumAsStored(
        rows.Length,
        (tile, sums) =>
        {
            Span<double> terms = stackalloc double[tile.Count];
            for (var row = 0; row < sums.Length; row++)
            {
                var (column, counts) = (rows[row].Column, rows[row].Counts);
                tile.ReadTotals(results.Holding(column), column, terms);
                for (var i = 0; i < terms.Length && (counts is not null || rows[row].OnlyPositive); i++)
                {
                    terms[i] = counts is null ? Math.Max(terms[i], 0) : counts(terms[i]) ? 1 : 0;
                }

                sums[row] += tile.Dot(model.Weight, terms);
            }
        });
}
