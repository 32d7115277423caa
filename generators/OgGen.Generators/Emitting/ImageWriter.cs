using System.Text;
using OgGen.Json;
using OgGen.Schemas;

namespace OgGen.Generators.Emitting;

/// <summary>Writes a schema in the binary form that the run time's <c>ImageReader</c> reads, so that values are data and not code.</summary>
internal sealed class ImageWriter(BinaryWriter image)
{
    public static string ToBase64(ParameterSchema schema)
    {
        using var bytes = new MemoryStream();
        using var image = new BinaryWriter(bytes);
        new ImageWriter(image).Write(schema);
        image.Flush();
        return Convert.ToBase64String(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    private void Write(ParameterSchema schema)
    {
        Text(schema.Header?.ToJson() ?? "");
        Each(schema.AllLabels, Write);
        Count(schema.LabelToExtend?.Index + 1 ?? 0);
        Each(schema.Definitions, Write);
        image.Write(schema.UsesExtendFunc);
        image.Write(schema.ArrayFirst);
    }

    private void Write(ParameterLabel label)
    {
        Text(label.Name);
        Count((int)label.Type);
        Count((int)(label.Points is null ? ImageTag.NoGrid : label.Points.Listed is null ? ImageTag.EvenGrid : ImageTag.ListedGrid));
        if (label.Points?.Listed is { } listed)
        {
            Each(listed, Write);
        }
        else if (label.Points is { } even)
        {
            Write(even.First);
            image.Write(even.Step);
            Count(even.Length);
        }

        image.Write(label.IsChoice);
    }

    private void Write(ParameterDefinition definition)
    {
        Text(definition.Name);
        Each(definition.Defaults.Series, Write);
        Each(definition.UsedLabels, label => Count(label.Index));
        Text(JsonText.Map(
            definition.Declaration.Members.Where(member => member.Name is not ("value" or "validators")).Select(member => (member.Name, member.Value.ToJson()))));
        Text(definition["validators"]?.ToJson() ?? "");
        Count((int)definition.Type);
        Count(definition.Dimensions);
        image.Write(definition.IsIndexed);
        image.Write(definition.Rounding?.Step ?? 0);
        if (definition.Rounding is { } rounding)
        {
            Count((int)rounding.Direction);
        }
    }

    private void Write(Series series)
    {
        Array.ForEach(series.Key, Write);
        image.Write(series.HasPeriods);
        Each([.. Enumerable.Range(0, series.Cells.Length).Where(slot => series.Cells[slot].Mark != Mark.Absent)], slot =>
        {
            Count(slot);
            Count((int)series.Cells[slot].Mark);
            Write(series.Cells[slot].Value);
        });
    }

    private void Write(ParameterValue value)
    {
        image.Write(!value.IsList ? (byte)value.Kind : (byte)(value.Reference is double[] ? ImageTag.Reals : ImageTag.List));
        switch (value.Reference, value.Kind)
        {
            case (double[] reals, _):
                Each(reals, image.Write);
                break;
            case (ParameterValue[] items, _):
                Each(items, Write);
                break;
            case (string text, _):
                Text(text);
                break;
            case (_, ParameterType.Whole):
                image.Write(value.ToInt64());
                break;
            case (_, not 0):
                image.Write(value.Number);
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

    private void Text(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        Count(bytes.Length);
        image.Write(bytes);
    }

    private void Count(int count)
    {
        for (; count >= 0x80; count >>= 7)
        {
            image.Write((byte)(count | 0x80));
        }

        image.Write((byte)count);
    }
}
