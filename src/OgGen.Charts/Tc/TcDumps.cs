using OgGen.Data;
using OgGen.Tax;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Charts.Tc;

/// <summary>The tables that have a row for each unit.</summary>
internal static class TcDumps
{
    private static readonly double[] GroupEdges = [-1e300, 50e3, 100e3, 250e3, 500e3, 1e6, 1e300];

    public static (string Name, Table Table)[] Database(TcSide baseline, TcSide reform, IReadOnlyList<string> variables)
    {
        var units = baseline.Calculator.Calculate(TcVariables.Base);
        var bins = UnitGroups.Bins(units.Read(ExpandedIncome), GroupEdges);
        var groups = new int[units.Count];
        for (var unit = 0; unit < groups.Length; unit++)
        {
            groups[unit] = bins.GroupOf(unit) + 1;
        }

        var definition = new Table(
            new TableColumn("income_group", Enumerable.Range(1, bins.Count).ToArray()),
            new TableColumn("income_lower", GroupEdges[..^1]),
            new TableColumn("income_up_to", GroupEdges[1..]));
        return
        [
            ("base", new Table([.. TcVariables.Base.Select(units.ToColumn), new TableColumn("income_group", groups)])),
            ("income_group_definition", definition),
            ("baseline", baseline.Dump(variables)),
            ("reform", reform.Dump(variables)),
        ];
    }

    /// <summary>The six columns that release 0.23 wrote by default.</summary>
    public static Table Summary(TcSide reform)
    {
        (string Name, Column Variable)[] columns =
            [
                ("RECID", Id), ("YEAR", Year), ("WEIGHT", Weight), ("INCTAX", IncomeTax), ("LSTAX", LumpSumTax),
                ("PAYTAX", PayrollTax),
            ];
        var units = reform.Calculator.Calculate(columns.Select(column => column.Variable));
        return Reals(
            new Table(columns.Select(column => units.ToColumn(column.Variable) with { Name = column.Name })),
            value => TcTables.SettleTie(value, 2));
    }

    /// <summary>The dump of release 0.23: in cents, with the marginal rates in percent.</summary>
    public static Table Reform(TcSide reform, string[] variables)
    {
        var columns = reform.Dump(variables).Columns.Select(column =>
            column.Name == MarginalIncomeRatePlaceholder.Name ? Percent(column.Name, reform.Rates.Income)
            : column.Name == MarginalPayrollRatePlaceholder.Name ? Percent(column.Name, reform.Rates.Payroll)
            : column);
        return Reals(new Table(columns), value => Math.Round(value, 2));

        static TableColumn Percent(string name, double[] rates) => new TableColumn(name, rates).Select(rate => 100 * rate);
    }

    private static Table Reals(Table table, Func<double, double> change) =>
        new(table.Columns.Select(column => column.Type == CellType.Real ? column.Select(change) : column));
}

/// <summary>One side of a year, whose marginal rates are measured once for the graphs and the dumps.</summary>
internal sealed class TcSide(Calculator calculator)
{
    private readonly Lazy<MarginalRates> rates = new(() => calculator.MarginalRates(new() { FullCompensation = false }));

    public Calculator Calculator => calculator;

    public MarginalRates Rates => rates.Value;

    public Table Dump(IReadOnlyList<string> variables)
    {
        var units = calculator.Calculate(variables.Select(TaxData.Variables.Find).OfType<Column>());
        return new Table(variables.Select(name => name switch
        {
            TcVariables.IncomeRate => new TableColumn(name, Rates.Income),
            TcVariables.PayrollRate => new TableColumn(name, Rates.Payroll),
            _ => units.ToColumn(TaxData.Variables[name]),
        }));
    }
}
