using OgGen.Macro;
using static System.FormattableString;

namespace OgGen.Cli.Og;

/// <summary>The summary of a transition: its first periods, or a reform's changes to them.</summary>
internal static class TransitionText
{
    private static readonly (string Heading, string Name)[] Aggregates =
    [
        ("GDP\nY", "Y"), ("Consumption\nC", "C"), ("Capital\nK", "K"), ("Labor\nL", "L"), ("Interest rate\nr", "r"),
        ("Wage\nw", "w"),
    ];

    private static readonly (string Heading, Func<SteadyGovernment, double> Read)[] Budget =
    [
        ("Revenue", budget => budget.Revenue), ("Purchases", budget => budget.Purchases), ("Debt", budget => budget.Debt),
    ];

    public static void Write(TextWriter text, TransitionPath baseline, TransitionComparison? comparison, int periods, bool full)
    {
        if (comparison is null)
        {
            WriteLevels(text, baseline, periods);
        }
        else
        {
            WriteChanges(text, comparison);
            WriteDecomposition(text, comparison, full);
            ReformText.WriteChanges(text, baseline.Model, comparison.Reform.Model, showsOldValues: false);
        }

        ReformText.WriteClosure(text, baseline.Closure, comparison?.Reform.Closure);
        var residuals = baseline.Residuals.Concat(comparison?.Reform.Residuals ?? [])
            .GroupBy(residual => residual.Condition, (_, all) => all.MaxBy(residual => residual.Size)!)
            .Select(worst => Invariant($"{worst.Condition} {worst.Size:0.0e0} in period {worst.Period}"));
        text.WriteLine($"Largest residuals: {string.Join(", ", residuals)}.");
    }

    private static string Year(double year) => Invariant($"{year:0.#}");

    private static double OverGdp(TransitionPeriod period, Func<SteadyGovernment, double> read) =>
        100 * read(period.Government) / period.Aggregates.Output;

    private static void WriteLevels(TextWriter text, TransitionPath path, int periods)
    {
        var values = path.Model.Values;
        var table = new TextTable(
            ["Year", .. Aggregates.Select(column => column.Heading), .. Budget.Select(item => $"{item.Heading}\n% of GDP")])
        {
            Title = $"Transition path for S = {values.ActivePeriods} ages, J = {values.GroupShares.Length} groups and T = "
                + $"{values.TransitionPeriods} periods, per head and period, without trend growth",
        };
        var columns = Array.ConvertAll(Aggregates, column => path[column.Name]);
        void Row(string label, int t) => table.AddRow(
        [
            label, .. columns.Select(column => TextTable.Number(column[t], 6)),
            .. Budget.Select(item => TextTable.Number(OverGdp(path.Periods[t], item.Read), 2)),
        ]);

        for (var t = 0; t < Math.Min(periods, path.Periods.Length); t++)
        {
            Row(Year(path.Periods[t].Year), t);
        }

        table.AddRule();
        Row("SS", path.Periods.Length - 1);
        table.WriteTo(text);
        text.WriteLine();
    }

    private static void WriteChanges(TextWriter text, TransitionComparison comparison)
    {
        // Purchases and debt may be negative or zero, so they have no change in percent.
        PercentChanges InPoints(Func<SteadyGovernment, double> read)
        {
            double At(int t) => OverGdp(comparison.Reform.Periods[t], read) - OverGdp(comparison.Baseline.Periods[t], read);
            double[] window = [.. comparison.Years.Select((_, t) => At(t))];
            return new([.. window], window.Average(), At(comparison.Baseline.Periods.Length - 1));
        }

        WriteTable(text, comparison, "The reform's changes: in percent of the baseline, and for the budget in points of GDP",
        [
            .. Aggregates.Select(column => (column.Heading, comparison.PercentChange(column.Name))),
            .. Budget.Select(item => ($"{item.Heading}\npoints", InPoints(item.Read))),
        ]);
    }

    private static void WriteDecomposition(TextWriter text, TransitionComparison comparison, bool full)
    {
        IEnumerable<(string, PercentChanges)> Columns(string tax, RevenueDecomposition causes) =>
        [
            ($"{tax}\nrates", causes.TaxRates),
            .. full
                ? [($"{tax}\nbehavior", causes.Behavior), ($"{tax}\nmacro", causes.Macro)]
                : ((string, PercentChanges)[])[($"{tax}\ndynamics", causes.Dynamics)],
            ($"{tax}\noverall", causes.Overall),
        ];

        WriteTable(text, comparison, "Why income and payroll taxes (IIT) and business taxes (CIT) change, in percent",
        [
            .. Columns("IIT", comparison.IndividualTax), .. Columns("CIT", comparison.BusinessTax),
            .. Columns("Both", comparison.BothTaxes),
        ]);
    }

    private static void WriteTable(
        TextWriter text, TransitionComparison comparison, string title, (string Heading, PercentChanges Changes)[] columns)
    {
        var table = new TextTable(["Year", .. columns.Select(column => column.Heading)]) { Title = title };
        void Row(string label, Func<PercentChanges, double> read) =>
            table.AddRow([label, .. columns.Select(column => TextTable.Change(read(column.Changes), 3))]);

        foreach (var (t, year) in comparison.Years.Index())
        {
            Row(Year(year), changes => changes.ByPeriod[t]);
        }

        table.AddRule();
        Row($"{Year(comparison.Years[0])}-{Year(comparison.Years[^1])}", changes => changes.Window);
        Row("SS", changes => changes.LongRun);
        table.WriteTo(text);
        text.WriteLine();
    }
}
