namespace OgGen.Data;

/// <summary>When two column names are the same name.</summary>
internal static class ColumnNames
{
    /// <summary>What is left of a name without letter case and word breaks, so that <c>Age Head</c> is <c>age_head</c>.</summary>
    public static string Key(string name) =>
        string.Concat(name.Where(c => !char.IsWhiteSpace(c) && c is not ('_' or '\uFEFF' or '\u200B'))).ToUpperInvariant();

    /// <summary>Whether this is what pandas or R call the row numbers that they save with a table.</summary>
    public static bool IsRowIndex(string name) =>
        name is "" or "index" or "level_0" or "...1" or "__index_level_0__"
            || name.StartsWith("Unnamed: ", StringComparison.Ordinal);
}
