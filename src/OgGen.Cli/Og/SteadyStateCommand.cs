using System.CommandLine;
using OgGen.Charts;
using OgGen.Macro;

namespace OgGen.Cli.Og;

/// <summary><c>oggen og steady-state</c>.</summary>
internal sealed class SteadyStateCommand : Command
{
    private readonly Terminal terminal;
    private readonly ModelOptions models;
    private readonly ReformOption reformFile = new();

    public SteadyStateCommand(Terminal terminal)
        : base("steady-state", "Solve for the long-run equilibrium, from no guess.")
    {
        (this.terminal, models) = (terminal, new(this, terminal));
        Add(reformFile);
        var results = new ResultOptions(this, terminal, saved: null);
        SetAction(parsed => results.Deliver(parsed, () => Solve(parsed)));
    }

    private Findings Solve(ParseResult parsed)
    {
        var model = models.Read(parsed);
        var reformed = parsed.GetValue(reformFile) is { } file ? models.Adjust(model, file) : null;
        var baseline = model.SolveSteadyState(cancellation: terminal.Cancellation);
        var reform = reformed is null ? null : baseline.SolveReform(reformed, cancellation: terminal.Cancellation);
        return new(
            ReformText.Warnings(baseline.Warnings, reform?.Warnings),
            text => Summarize(baseline, reform, text),
            json => ReformText.WriteJson(json, baseline.WriteJson, reform is null ? null : reform.WriteJson),
            () => SteadyStateCharts.Of(baseline, reform));
    }

    private static void Summarize(SteadyState baseline, SteadyState? reform, TextWriter text)
    {
        var values = baseline.Model.Values;
        string[] compared = reform is null ? [] : ["Reform", "Difference", "Change (%)"];
        var table = new TextTable(["", "Name", "Baseline", .. compared])
        {
            Title = $"Steady state for S = {values.ActivePeriods} ages and J = {values.GroupShares.Length} groups, per "
                + "head and period",
            TextColumns = 2,
        };
        void Row(string label, string name, Func<SteadyState, double> output, int decimals = 6)
        {
            var before = output(baseline);
            string[] cells = [label, name, TextTable.Number(before, decimals)];
            table.AddRow(reform is not null && output(reform) is var after
                ? [.. cells, TextTable.Number(after, decimals), TextTable.Change(after - before, decimals),
                    TextTable.Change(before > 0 && after >= 0 ? 100 * (after - before) / before : double.NaN, 3)]
                : cells);
        }

        Row("GDP", "Y", state => state.Aggregates.Output);
        Row("Consumption", "C", state => state.Aggregates.Consumption);
        Row("Investment", "I", state => state.Aggregates.Investment);
        Row("Capital", "K", state => state.Aggregates.Capital);
        Row("Labor", "L", state => state.Aggregates.Labor);
        Row("Households' wealth", "B", state => state.Aggregates.Savings);
        table.AddRule();
        Row("Interest rate", "r", state => state.Prices.InterestRate);
        Row("Return to households", "r_p", state => state.Prices.PortfolioReturn);
        Row("Wage", "w", state => state.Prices.Wage);
        Row("Currency in a unit", "factor", state => state.Prices.CurrencyPerUnit, decimals: 0);
        table.AddRule();
        Row("Revenue", "total_tax_revenue", state => state.Government.Revenue);
        Row("Purchases", "G", state => state.Government.Purchases);
        Row("Transfers", "TR", state => state.Government.Transfers);
        Row("Pensions", "agg_pension_outlays", state => state.Government.Pensions);
        Row("Debt", "D", state => state.Government.Debt);
        table.WriteTo(text);

        string PurchasesOverGdp(SteadyState state) =>
            $"{TextTable.Number(100 * state.Government.Purchases / state.Aggregates.Output, 2)}%";
        text.WriteLine();
        if (reform is not null)
        {
            ReformText.WriteChanges(text, baseline.Model, reform.Model, showsOldValues: true);
            text.WriteLine($"Purchases go from {PurchasesOverGdp(baseline)} of GDP to {PurchasesOverGdp(reform)}. "
                + "A change from zero, or from or to a negative value, has no percentage.");
        }

        ReformText.WriteClosure(text, baseline.Closure, reform?.Closure);
    }
}
