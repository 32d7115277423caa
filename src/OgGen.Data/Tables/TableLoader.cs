namespace OgGen.Data;

/// <summary>Reads a whole file into a table, finding each column's type from its cells.</summary>
internal static class TableLoader
{
    public static Table Load(TableReader reader)
    {
        var names = reader.Columns;
        var kept = Enumerable.Range(0, names.Count).Where(i => names[i].Length > 0).DistinctBy(i => names[i]).ToArray();

        // A first pass finds the text, so that a note such as "1,2" is never taken for a decimal comma.
        var isText = new bool[names.Count];
        while (reader.Read())
        {
            foreach (var column in kept)
            {
                isText[column] = isText[column] || reader.Rows.IsText(column);
            }
        }

        reader.Rows.Restart();
        reader.Rows.NumericColumns = Array.FindAll(kept, column => !isText[column]);
        var numbers = Array.ConvertAll(isText, _ => new List<double>());
        var texts = Array.ConvertAll(isText, _ => new List<string>());
        while (reader.Read())
        {
            foreach (var column in kept)
            {
                if (isText[column])
                {
                    texts[column].Add(reader.Text(column));
                }
                else
                {
                    numbers[column].Add(reader.NumberOrNaN(column));
                }
            }
        }

        return new Table(kept.Select(i => reader.Rows.Describe(
            i, isText[i] ? new TableColumn(names[i], texts[i]) : new TableColumn(names[i], numbers[i].ToArray()))));
    }
}
