using OgGen.Data;
using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>
/// Tables of who pays and gets what, under a baseline and a reform. Their first columns name the rows. Numbers are not rounded,
/// and each column says how many decimals to show.
/// </summary>
/// <param name="model">The model.</param>
/// <param name="baseline">The side that chooses and groups the records.</param>
/// <param name="reform">The same records under the reform.</param>
/// <param name="request">Which records, and which rows.</param>
public sealed partial class Tabulation(Model model, IResults baseline, IResults reform, TableRequest? request = null)
{
    private readonly TableRequest asked = request ?? new();

    private string CountLabel => "Number of " + (model.Entities is null
        ? model.Tables.Records ?? Vocabulary.Capitalized(model.Words.Records)
        : Vocabulary.Capitalized(Counted(asked)));

    private Column Disposable => model.DisposableIncome ?? throw new InputException(
        $"This table is of disposable income, which {model.Title} does not declare. Give the model a DisposableIncome.");

    /// <summary>The reform's incomes, taxes and benefits, totalled by group.</summary>
    public Table Distribution()
    {
        var totals = model.Tables.Distribution
            ?? [.. DiagnosticTable.Headline(model).Select(row => new TableTotal(row.Column, row.Label))];
        var sheet = Open(asked, [.. totals.Select(total => total.Column)], needsBaseline: false);
        var records = sheet.Records.WeighedAs(sheet.After);
        var sums = totals.Select(total => records.Total(sheet.After, total.Column)).ToArray();
        var (amounts, counts) = asked.Scaled ? (sheet.AmountScale(sums.SelectMany(sum => sum)), sheet.CountScale) : default;
        List<TableColumn> columns = [.. sheet.RowNames(), Scaled("count", CountLabel, records.Count(), counts, 2)];
        foreach (var (i, total) in totals.Index())
        {
            if (total.Count is var (name, label))
            {
                var values = records.Read(sheet.After, total.Column);
                columns.Add(Scaled(name, label, records.Count(record => values[record] > 0), counts, 2));
            }

            columns.Add(Scaled(total.Column.Name, total.Label, sums[i], amounts, 3));
        }

        return new(columns) { Title = $"{Vocabulary.Capitalized(counts.Of(Counted(asked)))} and {model.Words.Money(amounts)}" };
    }

    private static TableColumn Shown(string name, string label, double[] values, int decimals) =>
        new(name, values) { Label = label, Decimals = decimals };

    private static TableColumn Scaled(string name, string label, double[] values, Scale scale, int decimals) =>
        Shown(name, label, Numbers.Scale(values, scale.Factor()), scale.Decimals(decimals));

    private static TableColumn Percent(string name, string label, double[] part, double[] whole) =>
        Shown(name, label, Numbers.Per(Numbers.Scale(part, 100), whole), 1);

    private string Counted(TableRequest options) =>
        options.CountPeople ? "people" : MemberRows.LevelOf(model, options)?.PluralName.Replace('_', ' ') ?? model.Words.Records;

    /// <summary>Both sides' results, once it is certain that they can be set side by side.</summary>
    private Sheet Open(TableRequest options, Column[] variables, bool needsBaseline = true)
    {
        Column[] sizes = [model.Weight, .. options.CountPeople && model.People is { } people ? [people] : Array.Empty<Column>()];
        var before = baseline.Calculate([.. needsBaseline ? variables : [], .. options.Variables(model)]);
        var after = reform.Calculate([.. variables, .. sizes]);
        if (before.Count != after.Count)
        {
            throw new InputException(
                Invariant($"The baseline has {before.Count} units and the reform {after.Count}. Compare the same units."));
        }

        foreach (var size in sizes)
        {
            RequireAlike(size, before.Read(size), after.Read(size));
        }

        return new(model, options, before, after, new(model, before, options));
    }

    private static void RequireAlike(Column variable, double[] before, double[] after)
    {
        for (var i = 0; i < before.Length; i++)
        {
            if (Math.Abs(before[i] - after[i]) > 1e-8 + (1e-5 * Math.Abs(after[i])))
            {
                throw new InputException(
                    Invariant($"Unit {i + 1} has {variable} {before[i]} in the baseline and {after[i]} in the reform. ")
                    + "Compare the same units in the same order.");
            }
        }
    }

    /// <summary>What one table is made from.</summary>
    private sealed record Sheet(
        Model Model, TableRequest Request, ModelRecords Before, ModelRecords After, GroupedRecords Records)
    {
        public Scale CountScale => Model.Tables.Counts ?? (Records.Count()[Records.AllRow] >= 2e6 ? Scale.Millions : Scale.Ones);

        public Scale AmountScale(IEnumerable<double> totals) =>
            Model.Tables.Amounts ?? Model.Words.ScaleFor(totals.Select(Math.Abs).DefaultIfEmpty().Max());

        public double[] Change(Column variable) => Records.Change(Before, After, variable);

        /// <summary>The change in each record's taxes less its benefits.</summary>
        public double[] RevenueChange() =>
            Model.Revenue is { } revenue
                ? Change(revenue)
                : Net(Model.Outcomes.Select(outcome => (outcome.Column, outcome.Sign)));

        /// <summary>The revenue that each record no longer pays, and its other gains.</summary>
        public double[] Gain() =>
            Numbers.Combine(Net(Model.OtherGains.Select(column => (column, 1))), RevenueChange(), (other, paid) => other - paid);

        public IEnumerable<TableColumn> RowNames() => Records.Groups.Rows[0].Labels.Select((_, level) =>
            new TableColumn(
                level == 0 ? "group" : level == 1 ? "subgroup" : $"subgroup{level}",
                [.. Records.Groups.Rows.Select(row => (Request.KeepsCodes ? row.Labels : row.Names)[level])])
            {
                Label = level == 0 ? "Group" : "Subgroup",
            });

        private double[] Net(IEnumerable<(Column Column, int Sign)> parts)
        {
            var net = new double[Records.Weights.Length];
            foreach (var (column, sign) in parts)
            {
                Numbers.AddTo(net, Change(column), sign);
            }

            return net;
        }
    }
}
