using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OgGen.Macro;

/// <summary>What a fit needs of one row of a micro table.</summary>
internal readonly record struct MicroRow(
    int Age, double Weight, double Income, double Labor, double Capital, double AverageRate, double LaborRate, double CapitalRate)
{
    public double Rate(TaxRate rate) => rate == TaxRate.Average ? AverageRate : rate == TaxRate.Labor ? LaborRate : CapitalRate;
}

/// <summary>One year's rows, in the table's order. Only the reader adds to them.</summary>
internal sealed class MicroYear(int year, int capacity)
{
    private readonly List<MicroRow> rows = new(capacity);
    private double weight, income, tax, payrollTax, netTax, laborRate, capitalRate;

    public int Year => year;

    public ReadOnlySpan<MicroRow> Rows => CollectionsMarshal.AsSpan(rows);

    public bool HasWeight => weight > 0;

    public MicroAggregates Aggregates => new()
    {
        Year = year,
        MeanIncome = income / weight,
        PayrollShare = payrollTax / tax,
        MeanAverageRate = netTax / income,
        MeanLaborRate = laborRate / income,
        MeanCapitalRate = capitalRate / income,
        Revenue = tax,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in MicroRow row, double rowTax, double rowPayrollTax)
    {
        rows.Add(row);
        weight += row.Weight;
        income += row.Weight * row.Income;
        tax += row.Weight * rowTax;
        payrollTax += row.Weight * rowPayrollTax;
        netTax += row.Weight * row.AverageRate * Math.Max(row.Income, 1);
        laborRate += row.Weight * row.LaborRate * row.Income;
        capitalRate += row.Weight * row.CapitalRate * row.Income;
    }

    /// <summary>Whether the rows are those of the same units, as they are for two policies on one data set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasUnitsOf(MicroYear other)
    {
        ReadOnlySpan<MicroRow> own = Rows, others = other.Rows;
        var same = own.Length == others.Length;
        for (var i = 0; same && i < own.Length; i++)
        {
            same = own[i].Age == others[i].Age && own[i].Weight == others[i].Weight;
        }

        return same;
    }
}
