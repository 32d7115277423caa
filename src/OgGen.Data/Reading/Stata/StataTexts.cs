namespace OgGen.Data;

/// <summary>What a <c>.dta</c> file keeps after its rows: the labels of codes, and the texts of type strL.</summary>
internal sealed class StataTexts
{
    private readonly StataBytes file;
    private readonly StataLayout layout;
    private readonly Dictionary<string, Dictionary<int, string>> labelSets = [];
    private Dictionary<(long Variable, long Row), (long Position, long Length)>? longTexts;

    public StataTexts(StataBytes file, StataLayout layout)
    {
        (this.file, this.layout) = (file, layout);
        var isTagged = layout.Format >= StataLayout.FirstTaggedFormat;
        file.Position = layout.ValueLabels;
        while (isTagged ? file.Take("<lbl>") : file.Position < file.Length)
        {
            var (length, name) = (file.ReadWhole(4), file.ReadText(layout.NameWidth));
            file.Skip(3);
            labelSets[name] = ReadLabels(file.Read(length));
            file.Expect(isTagged ? "</lbl>" : "");
        }

        file.Expect(isTagged ? "</value_labels></stata_dta>" : "");
    }

    /// <summary>The labels of a variable's codes, or null if it has none.</summary>
    public Dictionary<int, string>? LabelsOf(StataVariable variable) =>
        variable.ValueLabels.Length > 0 ? labelSets.GetValueOrDefault(variable.ValueLabels) : null;

    /// <summary>The text to which a cell refers. It names the variable and the row in which the text first stood.</summary>
    public string LongText(StataVariable variable, ReadOnlySpan<byte> cell)
    {
        var split = layout.Format switch { 117 => 4, 118 => 2, _ => 3 };
        var key = (file.Whole(cell[..split]), file.Whole(cell[split..]));
        if (key is (0, 0))
        {
            return "";
        }

        file.Require((longTexts ??= FindLongTexts()).TryGetValue(key, out var text));
        file.Position = text.Position;
        return text.Length <= Limits.LineLength
            ? file.ReadText(text.Length)
            : throw Limits.CellTooLong($"{file.Name}, column {variable.Name}");
    }

    // The number of labels and the length of their text, where each starts in that text, their codes, and the text.
    private Dictionary<int, string> ReadLabels(byte[] table)
    {
        long Entry(long position) => file.Whole(table.AsSpan((int)(4 * position), 4));
        var count = table.Length >= 8 ? Entry(0) : 0;
        var text = 8 + (8 * count);
        file.Require(text <= table.Length);
        Dictionary<int, string> labels = [];
        for (var i = 0; i < count; i++)
        {
            var start = text + Entry(2 + i);
            file.Require(start <= table.Length);
            labels[unchecked((int)Entry(2 + count + i))] = StataBytes.Text(table.AsSpan((int)start));
        }

        return labels;
    }

    private Dictionary<(long, long), (long, long)> FindLongTexts()
    {
        Dictionary<(long, long), (long, long)> found = [];
        for (file.Position = layout.LongTexts; file.Take("GSO");)
        {
            var key = (file.ReadWhole(4), file.ReadWhole(layout.Format == 117 ? 4 : 8));
            file.Skip(1);
            var length = file.ReadWhole(4);
            found[key] = (file.Position, length);
            file.Skip(length);
        }

        return found;
    }
}
