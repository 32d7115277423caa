using static System.FormattableString;

namespace OgGen.Data;

/// <summary>What no real table comes near. Past these a file is refused before it can fill the memory.</summary>
internal static class Limits
{
    /// <summary>The characters of a CSV's line, or of one cell in another format.</summary>
    public const int LineLength = 4_000_000;

    /// <summary>As many as Stata/SE has, and twice as many as Excel.</summary>
    public const int Columns = 32_767;

    public static void CheckColumns(string name, long count)
    {
        if (count > Columns)
        {
            throw new InputException(
                Invariant($"{name}: The file has {count:n0} columns, more than the limit of {Columns:n0}. ")
                + "Save only those that are needed, with a row for each record.");
        }
    }

    public static InputException LineTooLong(string name, long line) => new(
        Invariant($"{name}, line {line}: The line is longer than the limit of {LineLength:n0} characters. ")
        + Invariant($"A table needs a line for each row, and at most {Columns:n0} columns."));

    public static InputException CellTooLong(string place) =>
        new(Invariant($"{place}: A cell is longer than the limit of {LineLength:n0} characters. Leave it out of the file."));
}
