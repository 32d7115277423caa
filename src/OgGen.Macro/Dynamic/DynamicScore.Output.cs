using System.Text.Json;
using OgGen.Data;

namespace OgGen.Macro;

public sealed partial class DynamicScore
{
    private const string LongRun = "Long run";

    /// <summary>The changes in GDP and its causes, in each year and in the long run.</summary>
    public Table EconomyTable()
    {
        int[] shown = [.. periods, Paths.Baseline.Periods.Length - 1];
        TableColumn Column(string name, string label, Func<int, double>? value = null) =>
            new(name, Array.ConvertAll(shown, t => value?.Invoke(t) ?? Change(name, t))) { Label = label, Decimals = 3 };
        double RatePoints(int t) =>
            100 * (Paths.Reform.Periods[t].Prices.InterestRate - Paths.Baseline.Periods[t].Prices.InterestRate);

        return new(
            YearColumn(LongRun), Column("Y", "GDP"), Column("L", "Labor"), Column("K", "Capital"), Column("C", "Consumption"),
            Column("w", "Wage"), Column("r_points", "Interest rate, points", RatePoints), Column("D", "Debt"))
        {
            Title = "Change in the economy, in percent of the baseline",
        };
    }

    /// <summary>Each year's <see cref="DynamicYear"/> in billions, and their total.</summary>
    public Table RevenueTable()
    {
        TableColumn Column(string name, string label, Func<DynamicYear, double> amount) =>
            new(name, Years.Select(amount).Append(Years.Sum(amount)).Select(value => value / 1e9).ToArray())
            {
                Label = label,
                Decimals = 1,
            };

        return new(
            YearColumn("Total"),
            Column("conventional", "Conventional", year => year.Conventional),
            Column("feedback", "Feedback", year => year.Feedback),
            Column("dynamic", "Dynamic", year => year.Dynamic),
            Column("fitted", "Check: fitted", year => year.Fitted),
            Column("modeled", "Check: modeled", year => year.Modeled))
        {
            Title = "Change in revenue, in billions",
        };
    }

    /// <summary>A sentence on revenue in the long run, where it has no value in currency.</summary>
    public string DescribeLongRun() => FormattableString.Invariant(
        $"In the long run the new rates change revenue by {LongRunDirect:+0.00;-0.00;0.00}% of income and payroll tax, ")
        + FormattableString.Invariant($"and the feedback by {LongRunFeedback:+0.00;-0.00;0.00}%.");

    /// <summary>Explains the last two columns of <see cref="RevenueTable"/>, and says how close they come.</summary>
    public string DescribeChecks()
    {
        static string Off(double miss) => double.IsFinite(miss) ? $"{100 * miss:0}% off" : "not 0";
        return "The checks are the conventional score as the tax functions give it: on the data (fitted, "
            + $"{Off(FittedMiss)}), and on the model's households (modeled, {Off(ModeledMiss)}).";
    }

    /// <summary>The gains of some generations by lifetime-income group, from the old to those of the long run.</summary>
    public Table GenerationTable()
    {
        var (all, values) = (Paths.Generations, Paths.Baseline.Model.Values);

        // The generation at S - 1 enters adult life in the first year. The others are about an eighth of a life apart.
        var (youngest, gap) = (values.ActivePeriods - 1, Math.Max(values.ActivePeriods / 8, 1));
        GenerationGain[] shown = [.. Enumerable.Range(-6, 10).Select(k => youngest + k * gap)
            .Where(i => i >= 0 && i < all.Length - 1).Select(i => all[i]), all[^1]];
        TableColumn Column(string name, Func<GenerationGain, double> gain) =>
            new(name, Array.ConvertAll(shown, generation => gain(generation))) { Decimals = 2 };

        string[] births = [.. shown[..^1].Select(generation => generation.BirthYear.Show()), LongRun];
        return new([
            new TableColumn("born", births) { Label = "Born" },
            .. WealthMoments.PercentileRanges(values.GroupShares).Select((group, j) => Column(group, one => one.ByGroup[j])),
            Column("All", generation => generation.Mean)])
        {
            Title = "Gain by generation and lifetime income, as a percent rise in the rest of a life's consumption and bequests",
        };
    }

    /// <summary>Writes an object whose lists follow <c>years</c>. What is undefined is null.</summary>
    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.Write("years", Years.Select(year => (double)year.Year));
        json.Write("conventional", Years.Select(year => year.Conventional));
        json.Write("feedback", Years.Select(year => year.Feedback));
        json.Write("dynamic", Years.Select(year => year.Dynamic));
        json.Write("baseline_revenue", Years.Select(year => year.BaselineRevenue));
        WriteChanges(json, name => json.Write(name, PercentChange(name)));

        json.WriteStartObject("long_run");
        json.Write("direct_percent", LongRunDirect);
        json.Write("feedback_percent", LongRunFeedback);
        WriteChanges(json, name => json.Write(name, LongRunPercentChange(name)));
        json.WriteEndObject();

        json.WriteString("closure", Closure);
        json.WriteStartObject("tax_functions");
        json.WriteString("form", BaselineFit.Form);
        json.WriteBoolean("by_age", BaselineFit.IsByAge);
        json.Write("first_year", BaselineFit.FirstYear);
        json.Write("last_year", BaselineFit.LastYear);
        json.Write("fitted", Years.Select(year => year.Fitted));
        json.Write("modeled", Years.Select(year => year.Modeled));
        json.Write("fitted_miss", FittedMiss);
        json.Write("modeled_miss", ModeledMiss);
        json.WriteEndObject();

        json.WriteList("groups", WealthMoments.PercentileRanges(Paths.Baseline.Model.Values.GroupShares), json.WriteStringValue);
        Paths.WriteGenerations(json);
        json.WriteList("warnings", Warnings, json.WriteStringValue);
        json.WriteList("notes", Notes, json.WriteStringValue);
        json.WriteEndObject();
    }

    private static void WriteChanges(Utf8JsonWriter json, Action<string> write)
    {
        json.WriteStartObject("percent_change");
        foreach (var name in TransitionPath.AggregateNames)
        {
            write(name);
        }

        json.WriteEndObject();
    }

    private TableColumn YearColumn(string last) =>
        new("year", Years.Select(year => $"{year.Year}").Append(last).ToList()) { Label = "Year" };
}
