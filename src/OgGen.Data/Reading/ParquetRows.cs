using System.Globalization;
using System.Numerics;
using Parquet;
using Parquet.Schema;

namespace OgGen.Data;

/// <summary>The rows of a Parquet file. One row group is in memory at a time, and of that only the columns asked for.</summary>
internal sealed class ParquetRows : Rows
{
    private readonly InputFile file;
    private readonly ParquetReader reader;
    private readonly IList<Field> fields;
    private readonly Cells?[] cells;
    private readonly long[] groupRows;
    private int group = -1;
    private int row;

    public ParquetRows(InputFile file)
    {
        this.file = file;
        reader = Guarded(() => ParquetReader.CreateAsync(file.Stream, leaveStreamOpen: true));
        fields = [.. reader.Schema.Fields];
        cells = new Cells?[fields.Count];
        groupRows = [.. reader.RowGroups.Select(rows => rows.RowCount)];
        Names = [.. fields.Select(field => field.Name.Trim())];
    }

    public override IReadOnlyList<string> Names { get; }

    public override double FractionRead => (double)Line / Math.Max(1, groupRows.Sum());

    public override bool MoveNext()
    {
        for (row++; group < 0 || row >= groupRows[group]; (group, row) = (group + 1, 0))
        {
            if (group + 1 == groupRows.Length)
            {
                return false;
            }

            Array.Clear(cells);
        }

        Line++;
        return true;
    }

    public override void Restart() => (group, Line) = (-1, 0);

    public override CellState Number(int column, out double value)
    {
        var loaded = Load(column);
        if (loaded.Numbers is null)
        {
            return NumberSyntax.ParseUngrouped(Text(column), out value);
        }

        value = loaded.Numbers[row];
        return loaded.IsNull?[row] == true ? CellState.Blank : CellState.Number;
    }

    public override string Text(int column) => Load(column) switch
    {
        { Texts: { } texts } => texts[row] ?? "",
        var numbers => numbers.IsNull?[row] == true ? "" : numbers.Numbers![row].ToString(CultureInfo.InvariantCulture),
    };

    public override bool IsText(int column) => Load(column).Texts is not null;

    public override void Dispose()
    {
        Blocking.Wait(() => reader.DisposeAsync().AsTask());
        file.Dispose();
    }

    private Cells Load(int column) => cells[column] ?? Decode(column);

    private Cells Decode(int column) => cells[column] = Guarded(async () =>
    {
        using var rows = reader.OpenRowGroupReader(group);
        var count = checked((int)groupRows[group]);
        if (fields[column] is not DataField { IsArray: false } field)
        {
            return Unreadable("a list or a structure", count);
        }

        return Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Double => await Numbers<double>(rows, field, value => value),
            TypeCode.Single => await Numbers<float>(rows, field, value => value),
            TypeCode.Int64 => await Numbers<long>(rows, field, Widen),
            TypeCode.Int32 => await Numbers<int>(rows, field, Widen),
            TypeCode.Int16 => await Numbers<short>(rows, field, Widen),
            TypeCode.SByte => await Numbers<sbyte>(rows, field, Widen),
            TypeCode.UInt64 => await Numbers<ulong>(rows, field, Widen),
            TypeCode.UInt32 => await Numbers<uint>(rows, field, Widen),
            TypeCode.UInt16 => await Numbers<ushort>(rows, field, Widen),
            TypeCode.Byte => await Numbers<byte>(rows, field, Widen),
            TypeCode.Boolean => await Numbers<bool>(rows, field, value => value ? 1 : 0),

            // Going by way of its digits rounds a decimal as the same number in a CSV is rounded.
            TypeCode.Decimal => await Numbers<decimal>(
                rows, field, value => double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
            _ when field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>) =>
                await Texts(rows, field, count),
            _ => Unreadable($"a value of type {field.ClrType.Name}", count),
        };
    });

    private static double Widen<T>(T value)
        where T : INumber<T> => double.CreateChecked(value);

    private static Cells Unreadable(string kind, int count) => new(null, null, [.. Enumerable.Repeat($"({kind})", count)]);

    private static async Task<Cells> Texts(ParquetRowGroupReader rows, DataField field, int count)
    {
        var texts = new string?[count];
        await rows.ReadAsync(field, texts.AsMemory());
        return new Cells(null, null, texts);
    }

    private static async Task<Cells> Numbers<T>(ParquetRowGroupReader rows, DataField field, Func<T, double> convert)
        where T : struct
    {
        if (!field.IsNullable)
        {
            var present = new T[rows.RowCount];
            await rows.ReadAsync<T>(field, present.AsMemory());
            return new Cells(Array.ConvertAll(present, convert.Invoke), null, null);
        }

        var values = new T?[rows.RowCount];
        await rows.ReadAsync<T>(field, values.AsMemory());
        return new Cells(
            Array.ConvertAll(values, value => value is { } number ? convert(number) : 0),
            Array.ConvertAll(values, value => value is null),
            null);
    }

    // The library has no exception of its own: a damaged file ends in whatever its decoder trips over.
    private T Guarded<T>(Func<Task<T>> read)
    {
        try
        {
            return Blocking.Wait(read);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            throw new InputException(
                $"{file.Name}: The Parquet data is cut short, damaged or of a kind that cannot be read ({exception.Message}). "
                + "Copy the file again, or save it as CSV.",
                exception);
        }
    }

    private sealed record Cells(double[]? Numbers, bool[]? IsNull, string?[]? Texts);
}
