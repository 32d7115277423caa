using System.CommandLine;
using OgGen.Charts;
using OgGen.Macro;
using static System.FormattableString;

namespace OgGen.Cli.Og;

/// <summary><c>oggen og tax-functions</c>.</summary>
internal sealed class TaxFunctionsCommand : Command
{
    private readonly Terminal terminal;
    private readonly ModelOptions models;
    private readonly FitOptions fitting;
    private readonly MicroOptions micro;

    private readonly YearsOption years = new()
    {
        Description = "The years to fit. By default, from the model's start_year as far as the data reach.",
    };

    public TaxFunctionsCommand(Terminal terminal)
        : base("tax-functions", "Fit the model's tax functions to the results of a tax calculator.")
    {
        (this.terminal, models) = (terminal, new(this, terminal) { SolvesTransition = true, FitsTaxFunctions = true });
        Add(years);
        fitting = new(this, defaultSample: "own");
        var results = new ResultOptions(this, terminal, "the functions");
        micro = new(this, terminal);
        SetAction(parsed =>
        {
            using var table = micro.Open(parsed);
            results.Deliver(parsed, () => Fit(parsed, table?.Stream));
            table?.Commit();
        });
    }

    private Findings Fit(ParseResult parsed, Stream? keep)
    {
        var (model, span) = (models.Read(parsed), parsed.GetValue(years));
        var options = fitting.Read(parsed, model) with { FirstYear = span?.First, LastYear = span?.Last };
        var sources = micro.Read(parsed, span, model.Values.start_year, keep);

        var fit = Fit(sources.Baseline(), (table, progress) => TaxFit.Of(model, table, options, progress, terminal.Cancellation));
        if (sources.Reform is { } reform)
        {
            fit = Fit(reform(), (table, progress) => fit.FitReform(table, progress, terminal.Cancellation));
        }

        return new(fit.Warnings, text => Summarize(fit, text), fit.WriteJson, () => new Dictionary<string, Chart>())
        {
            Adjustment = fit.ToAdjustment,
            SavePages = folder => TaxFunctionCharts.Save(fit, folder, terminal.Cancellation),
            Notes = fit.Notes,
        };
    }

    private TaxFit Fit(MicroTable table, Func<MicroTable, IProgress<double>, TaxFit> fit)
    {
        using var progress = terminal.Progress("Fitting");
        return fit(table, progress);
    }

    private static void Summarize(TaxFit fit, TextWriter text)
    {
        var rates = Enum.GetValues<TaxRate>();
        var table = new TextTable([
            "Year", "Mean\nincome", "Payroll\nshare (%)", .. rates.Select(rate => $"Mean\n{rate.OgCoreName()} (%)"),
            "Rows\nfitted", "Fitted over\nactual revenue"])
        {
            Title = Invariant($"{fit.Form} tax functions, {(fit.IsByAge ? "by age" : "with all ages pooled")}"),
        };
        foreach (var year in fit.Aggregates)
        {
            var rows = fit.Cells
                .Where(cell => cell.Year == year.Year && cell is { Rate: TaxRate.Average, SquaredError: not null })
                .Sum(cell => cell.Rows);
            table.AddRow([
                Invariant($"{year.Year}"), TextTable.Number(year.MeanIncome, 0), TextTable.Number(100 * year.PayrollShare, 1),
                .. rates.Select(rate => TextTable.Number(100 * year.Mean(rate), 2)), TextTable.Number(rows, 0),
                TextTable.Number(fit.FittedRevenue(year.Year) / year.Revenue, 3)]);
        }

        table.WriteTo(text);
    }
}
