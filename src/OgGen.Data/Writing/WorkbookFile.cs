namespace OgGen.Data;

/// <summary>Tables as the sheets of an Excel workbook.</summary>
/// <remarks>
/// A table with a <see cref="Table.Title"/> is for people: it gets the title, and its columns' labels as headings. One without
/// gets its columns' names in the first row. Numbers keep every digit, and are shown in the column's
/// <see cref="TableColumn.NumberFormat"/> or with its <see cref="TableColumn.Decimals"/>. Text never becomes a formula or a date.
/// </remarks>
public static class WorkbookFile
{
    /// <summary>Writes a workbook, whole or not at all. Names are shortened and changed as Excel requires.</summary>
    /// <exception cref="InputException">A table is larger than a sheet can be.</exception>
    public static void Write(
        string path, IEnumerable<(string Name, Table Table)> sheets, CancellationToken cancellationToken = default) =>
        OutputFile.Write(path, stream => WriteTo(stream, sheets, cancellationToken));

    /// <summary>Writes a workbook to a stream, which stays open.</summary>
    /// <exception cref="InputException">A table is larger than a sheet can be.</exception>
    public static void WriteTo(
        Stream stream, IEnumerable<(string Name, Table Table)> sheets, CancellationToken cancellationToken = default)
    {
        using var writer = new WorkbookWriter(stream);
        foreach (var (name, table) in sheets)
        {
            writer.StartSheet(name, table);
            writer.Write(table, cancellationToken);
        }

        writer.Complete();
    }
}
