using System.Text;

namespace OgGen.Data.Tests;

/// <summary>A small kind of record to read files into.</summary>
internal sealed class People(int count) : RecordSet(Variables, count)
{
    private static readonly Column Id = new(0, "RECID", "Id", ColumnType.Whole, ColumnKind.Input) { IsRequired = true };

    public static RecordSchema Variables { get; } = new(
        [
            Id,
            new(1, "age_head", "Age", ColumnType.Whole, ColumnKind.Input),
            new(2, "e00200", "Wages", ColumnType.Real, ColumnKind.Input),
            new(3, "blind", "IsBlind", ColumnType.Flag, ColumnKind.Input),
            new(4, "c00200", "Tax", ColumnType.Real, ColumnKind.Result),
        ],
        Id);

    /// <summary>Reads a file named units.csv, and gives its ids, ages and wages as clean CSV rows.</summary>
    public static string Read(string text, ReadOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static string Read(byte[] bytes, ReadOptions? options = null) => Open(bytes, options, reader =>
        reader.ReadAll(count => new People(count)).Records.ToTable(Variables.Columns.Take(3)).ToCsv().Split('\n', 2)[1]);

    public static T Open<T>(byte[] bytes, ReadOptions? options, Func<RecordReader, T> use)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf("units.csv"), bytes);
        using var reader = RecordReader.Open(folder.PathOf("units.csv"), Variables, options);
        return use(reader);
    }
}
