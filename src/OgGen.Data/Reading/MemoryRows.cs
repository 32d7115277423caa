namespace OgGen.Data;

/// <summary>The rows of a table that is already in memory. Its NaN is a missing value, and so counts as blank.</summary>
internal sealed class MemoryRows(Table table) : Rows
{
    public override IReadOnlyList<string> Names { get; } = [.. table.Columns.Select(column => column.Name.Trim())];

    public override double FractionRead => (double)Line / Math.Max(1, table.RowCount);

    private int Row => (int)Line - 1;

    public override bool MoveNext() => Line < table.RowCount && ++Line > 0;

    public override void Restart() => Line = 0;

    public override CellState Number(int column, out double value)
    {
        if (table.Columns[column].Type == CellType.Text)
        {
            return NumberSyntax.ParseUngrouped(Text(column), out value);
        }

        value = table.Columns[column][Row];
        return double.IsNaN(value) ? CellState.Blank : CellState.Number;
    }

    public override string Text(int column) => table.Columns[column].Text(Row);

    public override void Dispose()
    {
    }
}
