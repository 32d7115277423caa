using System.Globalization;
using Microsoft.Data.Analysis;

namespace OgGen.Data;

/// <summary>Conversions between <see cref="Table"/> and <see cref="DataFrame"/>.</summary>
public static class DataFrames
{
    /// <summary>A copy of a table, with columns of <see cref="double"/>, <see cref="long"/> and <see cref="string"/>.</summary>
    public static DataFrame ToDataFrame(this Table table) =>
        new(table.Columns.Select<TableColumn, DataFrameColumn>(column => column.Type switch
        {
            CellType.Real => new DoubleDataFrameColumn(column.Name, column.ToArray()),
            CellType.Whole => new Int64DataFrameColumn(column.Name, column.ToArray().Select(value => (long)value)),
            _ => new StringDataFrameColumn(column.Name, Enumerable.Range(0, column.Count).Select(column.Text)),
        }));

    /// <summary>
    /// A copy of a frame. Numbers and truth values become real numbers, with NaN for null; the rest becomes text.
    /// </summary>
    public static Table FromDataFrame(DataFrame frame) =>
        new(frame.Columns.Select(column => column.IsNumericColumn() || column.DataType == typeof(bool)
            ? new TableColumn(
                column.Name, Cells(column, cell => Convert.ToDouble(cell ?? double.NaN, CultureInfo.InvariantCulture)))
            : new TableColumn(column.Name, Cells(column, cell => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? ""))));

    private static T[] Cells<T>(DataFrameColumn column, Func<object?, T> convert) => [.. column.Cast<object?>().Select(convert)];
}
