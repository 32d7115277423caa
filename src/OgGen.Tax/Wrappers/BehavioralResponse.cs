using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>
/// A reform after one round of responses: employers shift their tax onto wages, people change their taxable income and
/// their realized gains, and the tax is calculated again.
/// </summary>
public sealed class BehavioralResponse
{
    private readonly Responder responder;

    internal BehavioralResponse(Comparison sides, Elasticities elasticities)
    {
        responder = new(sides.Baseline.General, sides.Reform.General, elasticities);
        Comparison = new(sides.Baseline, sides.Reform.WithResponse(responder.Responded));
    }

    /// <summary>The static baseline and the responded reform, for tables and graphs.</summary>
    public Comparison Comparison { get; }

    /// <summary>
    /// Each unit's combined marginal rate on the taxpayer's full compensation, in the baseline. All are zero if neither
    /// the substitution nor the income elasticity is given.
    /// </summary>
    public double[] BaselineRates => responder.BaselineRates;

    /// <summary>The same under the reform, after the earnings shift and before the other responses.</summary>
    public double[] ReformRates => responder.ReformRates;

    /// <summary>
    /// The part of each unit's intended change in taxable income that comes from the change in its marginal rate.
    /// </summary>
    public double[] SubstitutionEffect => responder.SubstitutionEffect;

    /// <summary>
    /// The units of each side, with the variables of the tables or else with all, by name and then <c>mtr_combined</c> in
    /// percent.
    /// </summary>
    public (Table Baseline, Table Reform) Tables(bool allVariables = false)
    {
        Column[] variables = allVariables
            ? [.. TaxData.Variables.Columns.Where(column => column.Kind != ColumnKind.Intermediate)
                .Except([MarginalIncomeRatePlaceholder, MarginalPayrollRatePlaceholder])
                .OrderBy(column => column.Name, StringComparer.Ordinal)]
            : [.. TaxTables.DistributionVariables];
        return (Units(Comparison.Baseline, BaselineRates), Units(Comparison.Reform, ReformRates));

        Table Units(Calculator side, double[] rates) => side.Calculate(variables).ToTable(variables) is var table && allVariables
            ? new([.. table.Columns, new TableColumn("mtr_combined", rates).Select(rate => 100 * rate)])
            : table;
    }
}
