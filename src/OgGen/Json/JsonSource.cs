namespace OgGen.Json;

/// <summary>The text that a tree was read from. Lines are counted only when a message needs one.</summary>
internal sealed class JsonSource(string name, string text)
{
    private int[]? lineStarts;

    public string Name { get; } = name;

    public string Text { get; } = text;

#if NET
    public ReadOnlySpan<char> Slice(int offset, int length) => Text.AsSpan(offset, length);

    public int Count(char character) => Text.AsSpan().Count(character);
#else
    public string Slice(int offset, int length) => Text.Substring(offset, length);

    public int Count(char character) => Text.Count(other => other == character);
#endif

    /// <summary>The line and column of an offset, both counted from 1.</summary>
    public (int Line, int Column) Locate(int offset)
    {
        var starts = lineStarts ??= FindLineStarts();
        var found = Array.BinarySearch(starts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - starts[line] + 1);
    }

    private int[] FindLineStarts()
    {
        var starts = new List<int> { 0 };
        for (var i = 0; i < Text.Length; i++)
        {
            if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
            {
                starts.Add(i + 1);
            }
        }

        return [.. starts];
    }
}
