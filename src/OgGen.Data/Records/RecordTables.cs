namespace OgGen.Data;

/// <summary>Records as a <see cref="Table"/>, to be saved or converted.</summary>
public static class RecordTables
{
    /// <summary>A view of some variables. Nothing is copied, so it shows later changes to the records.</summary>
    public static Table ToTable(this RecordSet records, params IEnumerable<Column> columns) =>
        new(columns.Select(records.ToColumn));

    /// <summary>A view of one variable. Nothing is copied, so it shows later changes to the records.</summary>
    public static TableColumn ToColumn(this RecordSet records, Column column) =>
        new(column.Name, column.Type == ColumnType.Real
            ? CellType.Real
            : CellType.Whole, records.Count, (start, cells) => records.Read(column, start, cells))
        {
            Label = column.Title.Length > 0 ? column.Title : null,
        };
}
