using System.Text;

namespace OgGen.Schemas;

/// <summary>
/// Reads what the generator's <c>ImageWriter</c> wrote. This runs at every start, so it keeps to plain loops and arrays.
/// </summary>
internal sealed class ImageReader(byte[] image)
{
    private int at;

    public ParameterSchema ReadSchema()
    {
        var header = Json();
        var labels = new ParameterLabel[Count()];
        for (var i = 0; i < labels.Length; i++)
        {
            var (name, type, grid, kind) = (Text(), (ParameterType)Count(), Grid(), (ImageFlag)Count());
            labels[i] = new(i, name, type, grid, isChoice: kind == ImageFlag.On)
            {
                Starts = kind == ImageFlag.Detailed ? new(Count(), Count()) : null,
            };
        }

        var axis = Count() is > 0 and var position ? labels[position - 1] : null;
        var definitions = new ParameterDefinition[Count()];
        for (var i = 0; i < definitions.Length; i++)
        {
            ImageFlag indexing;
            definitions[i] = new(i, Text(), Table(labels.Length, axis), Used(labels), Json(), Json())
            {
                Type = (ParameterType)Count(),
                Dimensions = Count(),
                IsIndexed = (indexing = (ImageFlag)Count()) != ImageFlag.Off,
                OwnIndex = indexing == ImageFlag.Detailed
                    ? new(Text(), Count(), Count() is > 0 and var year ? year : null)
                    : null,
                Rounding = Real() is > 0 and var step && Count() is var rule
                    ? new(step, (RoundingDirection)(rule % ImageDigits.OfIncrease), rule >= ImageDigits.OfIncrease)
                    : null,
            };
        }

        return new(labels, definitions, header)
        {
            LabelToExtend = axis,
            UsesExtendFunc = Count() != 0,
            ArrayFirst = Count() != 0,
        };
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
            var periods = (ImageFlag)Count();
            var hasPeriods = periods != ImageFlag.Off;
            var cells = new Cell[hasPeriods ? axis!.Points!.Length : 1];
            for (var entries = Count(); entries > 0; entries--)
            {
                ref var cell = ref cells[Count()];
                cell.Mark = (Mark)Count();
                cell.Value = Value();
                cell.Unrounded = cell.Value.Number;
            }

            table.Series.Add(new(key, hasPeriods, cells) { Dated = periods == ImageFlag.Detailed ? Moments() : [] });
        }

        return table;
    }

    private Moment[] Moments()
    {
        var moments = new Moment[Count()];
        for (var i = 0; i < moments.Length; i++)
        {
            var (slot, day, value) = (Count(), Count(), Value());
            moments[i] = new(slot, day, new() { Value = value, Unrounded = value.Number, Mark = Mark.Stated });
        }

        return moments;
    }

    private Band[] Bands()
    {
        var bands = new Band[Count()];
        for (var i = 0; i < bands.Length; i++)
        {
            bands[i] = new(Text(), Figure.Stated(Real()), Figure.Stated(Real()));
        }

        return bands;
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

    private ParameterValue Value() => Count() switch
    {
        0 => default(ParameterValue),
        (int)ParameterType.Whole => Int64(),
        (int)ParameterType.Text => Text(),
        (int)ImageTag.List => ParameterValue.Wrap(Values(Count())),
        (int)ImageTag.Reals => ParameterValue.WrapReals(Reals()),
        var type and >= (int)ParameterType.RateSchedule => new((ParameterType)type, 0, Bands()),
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

    private double Real() => BitConverter.Int64BitsToDouble(ImageDigits.Reverse(Int64()));

    private int Count() => (int)Int64();

    private long Int64()
    {
        long number = 0, weight = 1;
        for (; image[at] >= ImageDigits.More; weight *= ImageDigits.Base)
        {
            number += (image[at++] - ImageDigits.More) * weight;
        }

        return number + ((image[at++] - ImageDigits.Last) * weight);
    }
}
