using System.Text;
using OgGen.Json;
using OgGen.Schemas;

namespace OgGen.Generators.Emitting;

/// <summary>
/// Writes a schema in the form that the run time's <c>ImageReader</c> reads, so that values are data and not code.
/// </summary>
internal sealed class ImageWriter
{
    private readonly StringBuilder image = new();

    public static string ToText(ParameterSchema schema)
    {
        var writer = new ImageWriter();
        writer.Write(schema);
        return writer.image.ToString();
    }

    private void Write(ParameterSchema schema)
    {
        Text(schema.Header?.ToJson() ?? "");
        Each(schema.AllLabels, Write);
        Count(schema.LabelToExtend?.Index + 1 ?? 0);
        Each(schema.Definitions, Write);
        Flag(schema.UsesExtendFunc);
        Flag(schema.ArrayFirst);
    }

    private void Write(ParameterLabel label)
    {
        Text(label.Name);
        Count((int)label.Type);
        Count(
            (int)(label.Points is null ? ImageTag.NoGrid
                : label.Points.Listed is null ? ImageTag.EvenGrid
                : ImageTag.ListedGrid));
        if (label.Points?.Listed is { } listed)
        {
            Each(listed, Write);
        }
        else if (label.Points is { } even)
        {
            Write(even.First);
            Real(even.Step);
            Count(even.Length);
        }

        Flag(label.IsChoice, label.Starts is not null);
        if (label.Starts is { } starts)
        {
            Count(starts.Month);
            Count(starts.Day);
        }
    }

    private void Write(ParameterDefinition definition)
    {
        Text(definition.Name);
        Each(definition.Defaults.Series, Write);
        Each(definition.UsedLabels, label => Count(label.Index));
        Text(JsonText.Map(
            definition.Declaration.Members
                .Where(member => member.Name is not ("value" or "validators"))
                .Select(member => (member.Name, member.Value.ToJson()))));
        Text(definition["validators"]?.ToJson() ?? "");
        Count((int)definition.Type);
        Count(definition.Dimensions);
        Flag(definition.IsIndexed, definition.OwnIndex is not null);
        if (definition.OwnIndex is { } index)
        {
            Text(index.Series!);
            Count(index.Lag);
            Count(index.BaseYear ?? 0);
        }

        Real(definition.Rounding?.Step ?? 0);
        if (definition.Rounding is { } rounding)
        {
            Count((int)rounding.Direction + (rounding.OfIncrease ? ImageDigits.OfIncrease : 0));
        }
    }

    private void Write(Series series)
    {
        Array.ForEach(series.Key, Write);
        Flag(series.HasPeriods, series.Dated.Length > 0);
        Each([.. Enumerable.Range(0, series.Cells.Length).Where(slot => series.Cells[slot].Mark != Mark.Absent)], slot =>
        {
            Count(slot);
            Count((int)series.Cells[slot].Mark);
            Write(series.Cells[slot].Value);
        });
        if (series.Dated.Length > 0)
        {
            Each(series.Dated, Write);
        }
    }

    private void Write(Moment moment)
    {
        Count(moment.Slot);
        Count(moment.Day);
        Write(moment.Cell.Value);
    }

    private void Write(Band band)
    {
        Text(band.Name);
        Real(band.From.Value);
        Real(band.Value.Value);
    }

    private void Write(ParameterValue value)
    {
        Count(!value.IsList ? (byte)value.Kind : (byte)(value.Reference is double[] _ ? ImageTag.Reals : ImageTag.List));
        switch (value.Reference, value.Kind)
        {
            case (double[] reals, _):
                Each(reals, Real);
                break;
            case (ParameterValue[] items, _):
                Each(items, Write);
                break;
            case (Band[] bands, _):
                Each(bands, Write);
                break;
            case (string text, _):
                Text(text);
                break;
            case (_, ParameterType.Whole):
                Count(value.ToInt64());
                break;
            case (_, not 0):
                Real(value.Number);
                break;
        }
    }

    private void Each<T>(IReadOnlyList<T> items, Action<T> write)
    {
        Count(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    // Going through UTF-8 replaces half a surrogate pair, which a UTF-8 literal cannot hold.
    private void Text(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        Count(bytes.Length);
        image.Append(Encoding.UTF8.GetString(bytes));
    }

    private void Flag(bool flag, bool isDetailed = false) =>
        Count((int)(isDetailed ? ImageFlag.Detailed : flag ? ImageFlag.On : ImageFlag.Off));

    private void Real(double real) => Count(ImageDigits.Reverse(BitConverter.DoubleToInt64Bits(real)));

    private void Count(long count)
    {
        var left = (ulong)count;
        for (; left >= ImageDigits.Base; left /= ImageDigits.Base)
        {
            image.Append((char)(ImageDigits.More + (left % ImageDigits.Base)));
        }

        image.Append((char)(ImageDigits.Last + left));
    }
}
