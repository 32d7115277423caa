using nietras.SeparatedValues;

namespace OgGen.Data;

/// <summary>A CSV split into cells, from its header on, without its empty rows.</summary>
internal sealed class CsvLines : ICellLines, IDisposable
{
    private readonly string name;
    private readonly int linesAbove;
    private readonly TextReader text;
    private readonly SepReader reader;

    public CsvLines(InputFile file, CsvLayout layout)
    {
        (name, linesAbove) = (file.Name, layout.LinesAbove);
        text = file.OpenText();
        for (var i = 0; i < linesAbove; i++)
        {
            text.ReadLine();
        }

        reader = Sep.New(layout.Separator)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
            .From(text);
    }

    /// <summary>The line of the file on which the current row starts.</summary>
    public long Line { get; private set; }

    public int Count { get; private set; }

    /// <summary>A cell as it stands, with its quotes. One that the row lacks is empty.</summary>
    public ReadOnlySpan<char> this[int column] => column < Count ? reader.Current[column].Span : default;

    public ReadOnlySpan<char> Bare(int column) => CsvText.Bare(this[column]);

    public bool MoveNext()
    {
        while (Advance())
        {
            var row = reader.Current;
            (Line, Count) = ((long)linesAbove + row.LineNumberFrom, row.ColCount);
            if (row.LineNumberToExcl - row.LineNumberFrom > 1)
            {
                RefuseStrayQuotes();
            }

            if (!IsEmptyFrom(0))
            {
                return true;
            }
        }

        return false;
    }

    public bool IsEmptyFrom(int first)
    {
        for (var column = first; column < Count; column++)
        {
            // DOS programs end a file with Ctrl-Z.
            if (Bare(column) is not ([] or ['\u001A']))
            {
                return false;
            }
        }

        return true;
    }

    public void Dispose()
    {
        reader.Dispose();
        text.Dispose();
    }

    private bool Advance()
    {
        try
        {
            return reader.MoveNext();
        }
        catch (NotSupportedException exception)
        {
            // A row has outgrown the library's largest buffer.
            throw StrayQuote($"after line {Line}", exception);
        }
    }

    // A quote that is just text, as in 5" disk, would take the rows up to the next one for part of its cell.
    private void RefuseStrayQuotes()
    {
        for (var column = 0; column < Count; column++)
        {
            if (this[column].ContainsAny('\r', '\n') && this[column].Trim() is not ['"', .., '"'])
            {
                throw StrayQuote($"line {Line}", null);
            }
        }
    }

    private InputException StrayQuote(string place, Exception? cause) =>
        new($"{name}, {place}: A double quote is not closed. Remove it, or put its cell in quotes and write it twice.", cause);
}
