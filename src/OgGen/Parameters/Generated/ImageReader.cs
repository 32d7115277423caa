using System.Buffers.Binary;
using System.Buffers.Text;
using System.Text;

namespace OgGen.Schemas;

/// <summary>Reads what the generator's <c>ImageWriter</c> wrote. This runs at every start, so it keeps to plain loops and arrays.</summary>
internal sealed class ImageReader
{
    private readonly byte[] image;
    private int at;

    public ImageReader(ReadOnlySpan<byte> base64)
    {
        image = new byte[base64.Length / 4 * 3];
        Base64.DecodeFromUtf8(base64, image, out _, out _);
    }

    public ParameterSchema ReadSchema()
    {
        var header = Json();
        var labels = new ParameterLabel[Count()];
        for (var i = 0; i < labels.Length; i++)
        {
            labels[i] = new(i, Text(), (ParameterType)Count(), Grid(), isChoice: Count() != 0);
        }

        var axis = Count() is > 0 and var position ? labels[position - 1] : null;
        var definitions = new ParameterDefinition[Count()];
        for (var i = 0; i < definitions.Length; i++)
        {
            definitions[i] = new(i, Text(), Table(labels.Length, axis), Used(labels), Json(), Json())
            {
                Type = (ParameterType)Count(),
                Dimensions = Count(),
                IsIndexed = Count() != 0,
                Rounding = Real() is > 0 and var step ? new(step, (RoundingDirection)Count()) : null,
            };
        }

        return new(labels, definitions, header) { LabelToExtend = axis, UsesExtendFunc = Count() != 0, ArrayFirst = Count() != 0 };
    }

    private LabelGrid? Grid() => (ImageTag)Count() switch
    {
        ImageTag.ListedGrid => new(Values(Count())),
        ImageTag.EvenGrid => new(Value(), Real(), Count()),
        _ => null,
    };

    private ParameterLabel[] Used(ParameterLabel[] labels)
    {
        var used = new ParameterLabel[Count()];
        for (var i = 0; i < used.Length; i++)
        {
            used[i] = labels[Count()];
        }

        return used;
    }

    private EntryTable Table(int labels, ParameterLabel? axis)
    {
        var table = new EntryTable(axis);
        for (var left = Count(); left > 0; left--)
        {
            var key = Values(labels);
            var hasPeriods = Count() != 0;
            var cells = new Cell[hasPeriods ? axis!.Points!.Length : 1];
            for (var entries = Count(); entries > 0; entries--)
            {
                ref var cell = ref cells[Count()];
                cell.Mark = (Mark)Count();
                cell.Value = Value();
                cell.Unrounded = cell.Value.Number;
            }

            table.Series.Add(new(key, hasPeriods, cells));
        }

        return table;
    }

    private ParameterValue[] Values(int count)
    {
        var values = new ParameterValue[count];
        for (var i = 0; i < count; i++)
        {
            values[i] = Value();
        }

        return values;
    }

    private ParameterValue Value() => image[at++] switch
    {
        0 => default(ParameterValue),
        (byte)ParameterType.Whole => Int64(),
        (byte)ParameterType.Text => Text(),
        (byte)ImageTag.List => ParameterValue.Wrap(Values(Count())),
        (byte)ImageTag.Reals => ParameterValue.WrapReals(Reals()),
        var type => new((ParameterType)type, Real()),
    };

    private double[] Reals()
    {
        var reals = new double[Count()];
        for (var i = 0; i < reals.Length; i++)
        {
            reals[i] = Real();
        }

        return reals;
    }

    private DeferredJson Json()
    {
        var length = Count();
        return new(image, (at += length) - length, length);
    }

    private string Text()
    {
        var length = Count();
        return Encoding.UTF8.GetString(image, (at += length) - length, length);
    }

    private double Real() => BitConverter.Int64BitsToDouble(Int64());

    private long Int64() => BinaryPrimitives.ReadInt64LittleEndian(new(image, (at += sizeof(long)) - sizeof(long), sizeof(long)));

    // Seven bits a byte, lowest first; the top bit says that more follow.
    private int Count()
    {
        var count = 0;
        for (var shift = 0; ; shift += 7)
        {
            var next = image[at++];
            count |= (next & 0x7F) << shift;
            if (next < 0x80)
            {
                return count;
            }
        }
    }
}
