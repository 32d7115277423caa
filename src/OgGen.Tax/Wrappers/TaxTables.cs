using OgGen.Analysis;
using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>
/// Tables of who pays what. The first column names the rows. Except in the diagnostic table, numbers are not rounded, and
/// each column says how many decimals to show.
/// </summary>
public static class TaxTables
{
    /// <summary>The variables from which the distribution, difference and diagnostic tables are made.</summary>
    public static IReadOnlyList<Column> DistributionVariables => field ??= [.. Totalled, Weight, People, Surtaxes];

    private static Model Model => UnitedStates.Model;

    private static IEnumerable<Column> Totalled => Model.Tables.Distribution!.Select(total => total.Column);

    /// <summary>Returns, income, deductions, credits, taxes and benefits, totalled by group.</summary>
    public static Table DistributionTable(this Calculator calculator, TableOptions? options = null) =>
        Plain(Of(calculator.General, calculator.General, options).Distribution());

    /// <summary>The distribution table of each side. Both are grouped by the baseline's incomes.</summary>
    public static (Table Baseline, Table Reform) DistributionTables(this Comparison sides, TableOptions? options = null) =>
        (sides.Baseline.DistributionTable(options), Plain(Of(sides, options).Distribution()));

    /// <summary>The distribution table of results that are already calculated.</summary>
    /// <param name="results">The units, with <see cref="DistributionVariables"/>.</param>
    /// <param name="options">Which units, and which rows.</param>
    /// <param name="baseline">The same units with the values by which to choose and group them, if not their own.</param>
    public static Table Distribution(Records results, TableOptions? options = null, Records? baseline = null) =>
        Plain(Of(Model.Rules.Hold(baseline ?? results), Model.Rules.Hold(results), options).Distribution());

    /// <summary>The distribution table of a plain table that has a row for each unit, such as a saved dump.</summary>
    /// <exception cref="InputException">A variable that the table needs has no column.</exception>
    public static Table Distribution(Table results, TableOptions? options = null) =>
        Distribution(ToRecords(results, Totalled, options ?? new()), options);

    /// <summary>By group: how many units pay less and more of a tax, by how much, and the change in after-tax income.</summary>
    public static Table DifferenceTable(
        this Comparison sides, TaxMeasure tax = TaxMeasure.Combined, TableOptions? options = null) =>
        Plain(Of(sides, options).Difference(OutcomeOf(tax)));

    /// <summary>The difference table of two plain tables that have a row for each unit, in the same order.</summary>
    /// <exception cref="InputException">A variable that the table needs has no column, or the units differ.</exception>
    public static Table Difference(
        Table baseline, Table reform, TaxMeasure tax = TaxMeasure.Combined, TableOptions? options = null)
    {
        Column[] variables = [tax.Variable(), AfterTaxIncome, .. Model.Tables.Difference.Select(total => total.Column)];
        return Difference(
            ToRecords(baseline, variables, options ?? new()), ToRecords(reform, variables, options ?? new()), tax, options);
    }

    /// <summary>The difference table of results that are already calculated.</summary>
    /// <exception cref="InputException">The two sides do not have the same units.</exception>
    public static Table Difference(
        Records baseline, Records reform, TaxMeasure tax = TaxMeasure.Combined, TableOptions? options = null) =>
        Plain(Of(Model.Rules.Hold(baseline), Model.Rules.Hold(reform), options).Difference(OutcomeOf(tax)));

    /// <summary>
    /// By group: the shares whose after-tax income rises and falls, and by how much. Unlike a difference table it follows
    /// benefits and basic income as well as taxes. A large change is one of more than 5% of the baseline's after-tax income.
    /// </summary>
    /// <param name="sides">The baseline and the reform.</param>
    /// <param name="options">Which units, and which rows.</param>
    /// <param name="threshold">The dollars by which income must change for a unit to count as gaining or losing.</param>
    public static Table WinnersAndLosers(this Comparison sides, TableOptions? options = null, double threshold = 1) =>
        Plain(Of(sides, options).Winners(GainMeasure.DisposableIncome, threshold));

    /// <summary>
    /// The Gini index and shares of income, as fractions: of the options' income in the baseline, and of after-tax income
    /// on both sides. Each column ranks the units afresh. Counting people, each has their unit's income over the square root of
    /// its size.
    /// </summary>
    public static Table InequalityTable(this Comparison sides, TableOptions? options = null) =>
        Plain(Of(sides, options).Inequality());

    /// <summary>
    /// National totals, with a column for each year from the calculator's. Millions are rounded to 2 decimals, billions to 3.
    /// </summary>
    /// <param name="calculator">The first year. Its options carry the cancellation token.</param>
    /// <param name="years">The number of years.</param>
    /// <param name="progress">Is told the fraction of the years that are done.</param>
    /// <exception cref="InputException">The policy or the data do not cover the last year.</exception>
    public static Table DiagnosticTable(this Calculator calculator, int years = 1, IProgress<double>? progress = null) =>
        Plain(calculator.AdvanceTo(
            calculator.Year + (calculator.IncludesResponse ? years - 1 : 0)).General.Diagnostic(years, progress));

    /// <summary>The diagnostic table of plain tables, one a year, that have a row for each unit.</summary>
    /// <exception cref="InputException">A variable that the table needs has no column.</exception>
    public static Table Diagnostic(IEnumerable<(int Year, Table Results)> years) =>
        Diagnostic(
            years.Select(year => (year.Year, ToRecords(year.Results, Model.Tables.Diagnostic!.Select(row => row.Column)))));

    /// <summary>The diagnostic table of results that are already calculated.</summary>
    public static Table Diagnostic(IEnumerable<(int Year, Records Results)> years) =>
        Plain(Analysis.DiagnosticTable.Of(Model, years.Select(year => (year.Year, (IResults)Model.Rules.Hold(year.Results)))));

    internal static Column Variable(this TaxMeasure tax) => OutcomeOf(tax)?.Column ?? CombinedTax;

    private static Outcome? OutcomeOf(TaxMeasure tax) => tax switch
    {
        TaxMeasure.Combined => null,
        TaxMeasure.Income => Model.Outcomes[0],
        TaxMeasure.Payroll => Model.Outcomes[1],
        _ => throw new ArgumentOutOfRangeException(nameof(tax)),
    };

    private static Tabulation Of(IResults baseline, IResults reform, TableOptions? options) =>
        new(Model, baseline, reform, (options ?? new()).General);

    private static Tabulation Of(Comparison sides, TableOptions? options)
    {
        sides.RequireSameBenefitValues();
        return Of(sides.Baseline.General, sides.Reform.General, options);
    }

    private static Table Plain(Table table) => new(table.Columns);

    private static Records ToRecords(Table table, IEnumerable<Column> variables, TableOptions? options = null)
    {
        var records = new Records(table.RowCount);
        foreach (var variable in variables.Concat(options?.General.Variables(Model) ?? []))
        {
            var column = table[variable.Name];
            records.Write(variable, 0, column.Type != CellType.Text
                ? column.ToArray()
                : throw new InputException($"The table's column {variable} holds text. It must hold numbers."));
        }

        return records;
    }
}
