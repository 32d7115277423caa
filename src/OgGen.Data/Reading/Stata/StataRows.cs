namespace OgGen.Data;

/// <summary>The rows of a Stata file. A labelled value is its code as a number, and its label as text.</summary>
internal sealed class StataRows : Rows
{
    private const int LastMissingCode = 26;

    private readonly InputFile file;
    private readonly StataBytes bytes;
    private readonly StataLayout layout;
    private readonly StataTexts texts;
    private readonly Dictionary<int, string>?[] labels;

    // The codes whose label is another number, as after Stata's encode of digits or from a categorical of pandas.
    private readonly HashSet<double>?[] mislabelled;
    private readonly byte[] row;

    public StataRows(InputFile file)
    {
        this.file = file;
        bytes = new StataBytes(file);
        layout = new StataLayout(bytes);
        texts = new StataTexts(bytes, layout);
        labels = Array.ConvertAll(layout.Variables, texts.LabelsOf);
        mislabelled = Array.ConvertAll(labels, set => set?
            .Where(label => NumberSyntax.ParseUngrouped(label.Value, out var shown) == CellState.Number && shown != label.Key)
            .Select(label => (double)label.Key).ToHashSet());
        row = new byte[layout.RowWidth];
        Names = Array.ConvertAll(layout.Variables, variable => variable.Name);
    }

    public override IReadOnlyList<string> Names { get; }

    public override double FractionRead => (double)Line / Math.Max(1, layout.Rows);

    public override bool MoveNext()
    {
        if (Line == layout.Rows)
        {
            return false;
        }

        bytes.Position = layout.Data + (Line++ * row.Length);
        bytes.Read(row);
        return true;
    }

    public override void Restart() => Line = 0;

    public override CellState Number(int column, out double value)
    {
        if (HoldsText(column))
        {
            return NumberSyntax.ParseUngrouped(Text(column), out value);
        }

        (value, var missing) = Stored(column);
        return missing >= 0 ? CellState.Blank
            : mislabelled[column]?.Contains(value) == true ? CellState.Doubtful
            : CellState.Number;
    }

    public override string Text(int column) => layout.Variables[column].Type switch
    {
        StataType.Text => StataBytes.Text(Cell(column)),
        StataType.LongText => texts.LongText(layout.Variables[column], Cell(column)),
        _ => Stored(column) is (var value, < 0) ? TableText.Labelled(labels[column], value) ?? NumberText.Exact(value) : "",
    };

    public override bool IsText(int column) => HoldsText(column) || mislabelled[column]?.Count > 0;

    public override string Doubt(int column) =>
        $"is only the label of the value {NumberText.Exact(Stored(column).Value)}, so either could be meant. "
        + "In Stata, decode and destring the variable, or drop its labels.";

    public override string Blank(int column) => HoldsText(column) ? base.Blank(column)
        : Stored(column).Missing is > 0 and <= LastMissingCode and var code ? $"The value is missing (.{(char)('a' + code - 1)})"
        : "The value is missing";

    public override TableColumn Describe(int column, TableColumn cells) => cells with
    {
        Label = layout.Variables[column].Label is { Length: > 0 } label ? label : null,
        ValueLabels = cells.Type == CellType.Text ? null : labels[column],
    };

    public override void Dispose() => file.Dispose();

    private bool HoldsText(int column) => layout.Variables[column].Type is StataType.Text or StataType.LongText;

    private ReadOnlySpan<byte> Cell(int column) => row.AsSpan(layout.Variables[column].Offset, layout.Variables[column].Width);

    // The top of each type's range stands for missing values, which are counted here from 0 for a dot to 26 for .z.
    private (double Value, long Missing) Stored(int column)
    {
        var bits = bytes.Whole(Cell(column));
        return unchecked(layout.Variables[column].Type switch
        {
            StataType.Byte => ((sbyte)bits, (sbyte)bits - 101L),
            StataType.Int => ((short)bits, (short)bits - 32_741L),
            StataType.Long => ((int)bits, (int)bits - 2_147_483_621L),
            StataType.Float => (BitConverter.Int32BitsToSingle((int)bits), ((int)bits - 0x7F00_0000L) >> 11),
            _ => (BitConverter.Int64BitsToDouble(bits), (Math.Max(bits, 0) - 0x7FE0_0000_0000_0000L) >> 40),
        });
    }
}
