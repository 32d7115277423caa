using System.Globalization;

namespace OgGen.Data;

/// <summary>A cell of a sheet. The default is an empty one.</summary>
/// <param name="Number">Its value, if it holds a number or a truth value.</param>
/// <param name="Text">Otherwise its text, date, error or formula.</param>
/// <param name="IsUncalculated">Whether it is a formula without a result.</param>
internal readonly record struct SheetCell(double? Number, string? Text, bool IsUncalculated = false)
{
    public bool IsEmpty => Number is null && string.IsNullOrWhiteSpace(Text);

    public override string ToString() => Number is { } number ? NumberText.Exact(number) : Text ?? "";
}

/// <summary>A sheet's rows, without the empty ones.</summary>
internal sealed class SheetLines(WorkbookParts book, Sheet sheet) : ICellLines, IDisposable
{
    private readonly SheetXml part = new(sheet.Entry, $"{book.Name}, sheet {sheet.Name}");
    private readonly List<SheetCell> cells = [];

    /// <summary>The row's number, as a spreadsheet shows it.</summary>
    public long Line { get; private set; }

    /// <summary>The row's cells, up to the last that is not empty.</summary>
    public IReadOnlyList<SheetCell> Cells => cells;

    public double FractionRead => part.FractionRead(sheet.Entry.Length);

    public SheetCell this[int column] => column < cells.Count ? cells[column] : default;

    // A stored number has no marks, and stands here as one that is whole.
    public ReadOnlySpan<char> Bare(int column) => this[column].Number is null ? this[column].Text.AsSpan().Trim() : "0";

    public bool MoveNext()
    {
        cells.Clear();
        while (cells.Count == 0 && part.MoveTo("row"))
        {
            Line = part.Xml.GetAttribute("r") is { } number ? Whole(number) : Line + 1;
            for (var (depth, column) = (part.Xml.Depth, -1); part.MoveWithin(depth);)
            {
                if (part.Xml.LocalName == "c")
                {
                    column = part.Xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                    Put(column, ReadCell());
                }
            }
        }

        return cells.Count > 0;
    }

    public void Dispose() => part.Dispose();

    private static int Whole(string text) => int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);

    private static int ColumnOf(string reference)
    {
        var column = 0;
        for (var i = 0; i < reference.Length && char.IsAsciiLetter(reference[i]); i++)
        {
            column = checked((column * 26) + (char.ToUpperInvariant(reference[i]) - 'A' + 1));
        }

        return column > 0 ? column - 1 : throw new InvalidDataException("a cell has no column");
    }

    private void Put(int column, SheetCell cell)
    {
        if (cell.IsEmpty)
        {
            return;
        }

        Limits.CheckColumns(book.Name, column + 1);
        while (cells.Count <= column)
        {
            cells.Add(default);
        }

        cells[column] = cell;
    }

    private SheetCell ReadCell()
    {
        var (type, style) = (part.Xml.GetAttribute("t"), part.Xml.GetAttribute("s"));
        string? value = null, formula = null;
        for (var depth = part.Xml.Depth; part.MoveWithin(depth);)
        {
            switch (part.Xml.LocalName)
            {
                case "v":
                    value = part.ReadValue();
                    break;
                case "is":
                    value = part.ReadText();
                    break;
                case "f":
                    formula = part.ReadValue();
                    break;
            }
        }

        // Libraries that write formulas leave their results out, or put 0 and ask for a calculation on opening.
        if (formula is not null && (value is null || (value == "" && type != "str") || (value == "0" && book.AwaitsCalculation)))
        {
            return new(null, $"={formula}", IsUncalculated: true);
        }

        return string.IsNullOrEmpty(value) ? default : type switch
        {
            null or "n" => Stored(double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture), style),
            "b" => new(value is "1" or "true" ? 1 : 0, null),
            "s" => new(null, book.Texts.ElementAtOrDefault(Whole(value)) ?? throw new InvalidDataException("a text is missing")),
            _ => new(null, value),
        };
    }

    private SheetCell Stored(double number, string? style) =>
        style is not null && book.Dates.IsDate(Whole(style)) ? new(null, book.Dates.Text(number)) : new(number, null);
}
