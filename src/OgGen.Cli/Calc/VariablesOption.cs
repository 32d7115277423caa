using System.CommandLine;
using OgGen.Tax;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Cli.Calc;

/// <summary><c>--vars a,b</c> or <c>--vars all</c>.</summary>
internal sealed class VariablesOption : Option<string>
{
    public VariablesOption()
        : base("--vars")
    {
        Description = "The variables to write after RECID, or all. By default, the weight and the main incomes and taxes.";
        HelpName = "a,b|all";
    }

    /// <summary>The columns asked for, with RECID first and none twice.</summary>
    public Column[] Read(ParseResult parsed)
    {
        var names =
            parsed.GetValue(this)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var columns = names switch
        {
            null => [Weight, ExpandedIncome, Agi, TaxableIncome, IncomeTax, PayrollTax, CombinedTax, AfterTaxIncome],
            [] => throw new InputException("--vars names no variable. Give a list such as c00100,iitax, or all."),
            _ => names.SelectMany(Named),
        };
        return [.. columns.Prepend(Id).Distinct()];
    }

    private static IEnumerable<Column> Named(string name)
    {
        try
        {
            return name.Equals("all", StringComparison.OrdinalIgnoreCase)
                ? TaxData.Variables.Columns.Where(column => column.Kind != ColumnKind.Intermediate)
                : [TaxData.Variables[name]];
        }
        catch (InputException unknown)
        {
            throw new InputException($"--vars: {unknown.Message}", unknown);
        }
    }
}
