namespace OgGen.Schemas;

/// <summary>Gives every series an entry for each period that it lacks, copied or grown from the period before.</summary>
internal static class Filling
{
    /// <summary>The amount that means "no limit", and that growth never exceeds.</summary>
    public const double Cap = 9e99;

    /// <param name="table">The entries, which are changed.</param>
    /// <param name="rate">The rate of growth out of a position, or NaN to copy; null to copy throughout.</param>
    /// <param name="rounding">The statutory rounding of grown amounts, if any.</param>
    public static void Fill(EntryTable table, Func<int, double>? rate, Rounding? rounding)
    {
        for (var i = 0; i < table.Series.Count; i++)
        {
            var cells = table.Series[i].Cells;
            if (cells[0].Mark == Mark.Absent && !WalkBack(table.Series[i], rate, rounding))
            {
                continue;
            }

            for (var slot = 1; slot < cells.Length; slot++)
            {
                if (cells[slot].Mark == Mark.Absent)
                {
                    cells[slot] = cells[slot - 1];
                    cells[slot].Mark = Mark.Filled;
                    if (rate is not null)
                    {
                        Scale(ref cells[slot], 1 + rate(slot - 1), rounding);
                    }
                }
            }
        }
    }

    private static bool WalkBack(Series series, Func<int, double>? rate, Rounding? rounding)
    {
        var first = series.First();
        if (first > 0)
        {
            series.Cells[0] = series.Cells[first] with { Mark = Mark.Filled };
            for (var slot = first - 1; slot >= 0 && rate is not null; slot--)
            {
                Scale(ref series.Cells[0], 1 / (1 + rate(slot)), rounding);
            }
        }

        return first > 0;
    }

    // Statutory rounding is applied to each year's amount but never grown from, or it would compound.
    private static void Scale(ref Cell cell, double factor, Rounding? rounding)
    {
        if (double.IsNaN(factor))
        {
            return;
        }

        if (cell.Value.Reference is null)
        {
            cell.Unrounded = ToCents(cell.Unrounded * factor);
            cell.Value = rounding?.Apply(cell.Unrounded, cell.Value.Number) ?? cell.Unrounded;
        }
        else
        {
            cell.Value = ScaleAll(cell.Value, factor);
        }
    }

    public static ParameterValue ScaleAll(ParameterValue value, double factor) =>
        value.IsList
            ? ParameterValue.List(Enumerable.Range(0, value.Count).Select(i => ScaleAll(value[i], factor)))
            : ToCents(value.Number * factor);

    // Math.Round(x, 2) leaves large numbers alone, which NumPy does not.
    public static double ToCents(double amount) => amount < Cap ? Math.Round(Math.Max(amount, -Cap) * 100) / 100 : Cap;
}
