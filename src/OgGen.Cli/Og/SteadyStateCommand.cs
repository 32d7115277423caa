using System.CommandLine;
using System.Text.Json;
using OgGen.Charts;
using OgGen.Macro;

namespace OgGen.Cli.Og;

/// <summary><c>oggen og steady-state</c>.</summary>
internal sealed class SteadyStateCommand : Command
{
    private readonly Terminal terminal;
    private readonly ModelOptions models;

    private readonly Option<string> reformFile = new("--reform")
    {
        Description = "An adjustment to apply on top of the baseline, and to compare with it.",
        HelpName = "FILE",
    };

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
        IEnumerable<string> warnings = reform is null
            ? baseline.Warnings
            : [.. baseline.Warnings.Select(warning => $"Baseline: {warning}"), .. reform.Warnings.Select(warning =>
                $"Reform: {warning}")];
        return new(warnings, text => Summarize(baseline, reform, text), json => Write(baseline, reform, json), () =>
            SteadyStateCharts.Of(baseline, reform));
    }

    private static void Write(SteadyState baseline, SteadyState? reform, Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WritePropertyName("baseline");
        baseline.WriteJson(json);
        if (reform is not null)
        {
            json.WritePropertyName("reform");
            reform.WriteJson(json);
        }

        json.WriteEndObject();
    }

    private static void Summarize(SteadyState baseline, SteadyState? reform, TextWriter text)
    {
        var values = baseline.Model.Values;
        var table = new TextTable(reform is null ? ["", "Name", "Baseline"] : ["", "Name", "Baseline", "Reform", "Change (%)"])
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
                ? [.. cells, TextTable.Number(after, decimals),
                    TextTable.Change(before == 0 ? double.NaN : 100 * (after - before) / Math.Abs(before), 3)]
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
    }
}
