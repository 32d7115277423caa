using System.Drawing;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace OgGen.Data;

/// <summary>How a table looks as a sheet. Widths are in characters, and heights in points.</summary>
internal sealed class SheetLook
{
    private const int RowsMeasured = 200;
    private const int NarrowestHeading = 13;
    private const int WidestColumn = 70;
    private const int GeneralWidth = 12;
    private const int Margin = 4;
    private const int LineHeight = 15;
    private const int MostHeadingLines = 8;

    private readonly bool isForPeople;

    public SheetLook(Table table)
    {
        isForPeople = table.Title is not null;
        Options = new WorksheetOptions
        {
            FrozenRows = isForPeople ? 3 : 1,
            FrozenColumns = table.Columns is [{ Type: CellType.Text }, _, ..] ? 1 : null,
        };
        var lines = 1;
        foreach (var (i, column) in table.Columns.Index())
        {
            var words = Heading(column).Split(' ');
            var heading = Math.Max(Math.Min(Heading(column).Length, NarrowestHeading), words.Max(word => word.Length));
            var width = Math.Min(Math.Max(heading, Widest(column)), WidestColumn);
            Options.Column(i + 1).Width = width + Margin;
            lines = Math.Max(lines, Lines(words, width));
        }

        HeadingHeight = LineHeight * Math.Min(lines, MostHeadingLines) + 2;
    }

    public static Style Title => new() { Font = { Bold = true, Size = 13 } };

    public WorksheetOptions Options { get; }

    public double HeadingHeight { get; }

    public static Style HeadingStyle(TableColumn column) => new()
    {
        Font = { Bold = true },
        Fill = { Color = Color.FromArgb(0xEE, 0xF1, 0xF5) },
        Border = { Bottom = { BorderStyle = BorderStyle.Thin } },
        Alignment =
        {
            WrapText = true,
            Horizontal = column.Type == CellType.Text ? HorizontalAlignment.Left : HorizontalAlignment.Right,
        },
    };

    // Without the format @, Excel takes text for a formula or a date as soon as its cell is edited.
    public static Style CellStyle(TableColumn column) => column switch
    {
        { Type: CellType.Text } => new()
        {
            Format = NumberFormat.Standard(StandardNumberFormat.Text),
            Alignment = { WrapText = Widest(column) > WidestColumn },
        },
        { NumberFormat: { } code } => new() { Format = NumberFormat.Custom(code) },
        { Decimals: { } decimals } => new() { Format = NumberFormat.Custom($"#,##0.{new string('0', decimals)}".TrimEnd('.')) },
        _ => new(),
    };

    public string Heading(TableColumn column) => isForPeople ? column.Label ?? column.Name : column.Name;

    // A number with a format shows as ### if it does not fit, so the whole column is searched for its largest.
    private static int Widest(TableColumn column)
    {
        if (column.Type == CellType.Text)
        {
            return Enumerable.Range(0, Math.Min(column.Count, RowsMeasured)).Max(row => (int?)column.Text(row).Length) ?? 0;
        }

        if (column is { NumberFormat: null, Decimals: null })
        {
            return column.Type == CellType.Whole ? GeneralWidth - Margin : GeneralWidth;
        }

        var largest = column.ToArray().Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        return TableText.Display(-largest, column.Decimals ?? 2).Length + (column.NumberFormat is null ? 0 : Margin);
    }

    private static int Lines(string[] words, int width)
    {
        var (lines, used) = (1, -1);
        foreach (var word in words)
        {
            (lines, used) = used + 1 + word.Length <= width ? (lines, used + 1 + word.Length) : (lines + 1, word.Length);
        }

        return lines;
    }
}
