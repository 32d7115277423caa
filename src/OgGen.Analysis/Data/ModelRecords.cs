using OgGen.Data;

namespace OgGen.Analysis;

/// <summary>Something that can give records with some results: a calculation, or records that hold them already.</summary>
public interface IResults
{
    /// <summary>Records with all inputs and at least these variables.</summary>
    ModelRecords Calculate(params IEnumerable<Column> variables);
}

/// <summary>A model's records: a set of each kind that its rule takes, row for row.</summary>
public sealed class ModelRecords : IResults
{
    private readonly IReadOnlyList<RecordKind> kinds;
    private readonly RecordSet[] sets;

    internal ModelRecords(IReadOnlyList<RecordKind> kinds, RecordSet[] sets) => (this.kinds, this.sets) = (kinds, sets);

    /// <summary>The records that the rule runs on.</summary>
    public RecordSet First => sets[0];

    /// <summary>The number of records.</summary>
    public int Count => First.Count;

    internal IReadOnlyList<RecordSet> Sets => sets;

    /// <summary>The records of one kind.</summary>
    public TRecords Get<TRecords>()
        where TRecords : RecordSet => Array.Find(sets, set => set is TRecords) as TRecords
        ?? throw new InvalidOperationException($"The model has no records of the kind {typeof(TRecords)}.");

    /// <summary>
    /// Each record's value of a variable, whichever kind it belongs to. For a member's variable it is their total.
    /// </summary>
    public double[] Read(Column column) =>
        column == Model.Headcount ? ((EntitySet)First).Sets[^1].CountByOutermost() : Beside(column).ReadTotals(column);

    /// <summary>The set that has a variable: one of the kinds, or the members of the first.</summary>
    public RecordSet Holding(Column column) => Beside(column).Holding(column);

    /// <summary>A table of some variables, with a row for each record.</summary>
    /// <remarks>For groups the rows are those of the innermost entity that has one of the variables, after their keys.</remarks>
    public Table ToTable(params IEnumerable<Column> columns) => First is EntitySet groups
        ? groups.Sets[groups.Grouping.Entities.LevelOf(columns).Index].ToKeyedTable(columns)
        : new(columns.Select(column => Holding(column).ToColumn(column)));

    /// <summary>A copy, which shares each column with these records until one of them writes to it.</summary>
    public ModelRecords Clone() => Select((kind, set) => kind.Copy(set));

    /// <inheritdoc/>
    ModelRecords IResults.Calculate(params IEnumerable<Column> variables) => this;

    /// <summary>The kind, row for row with the first, that has a variable or whose members do.</summary>
    internal RecordSet Beside(Column column) =>
        sets.Length == 1 ? First : Array.Find(sets, set => set.Schema.Find(column.Name) == column) ?? First;

    internal double Value(Column column, int record) => Beside(column).Total(column, record);

    internal ModelRecords Select(Func<RecordKind, RecordSet, RecordSet> change)
    {
        var changed = new RecordSet[sets.Length];
        for (var i = 0; i < changed.Length; i++)
        {
            changed[i] = change(kinds[i], sets[i]);
        }

        return new(kinds, changed);
    }

    /// <summary>Records to bind a rule to, which stores the results of the other kinds as it runs.</summary>
    internal ModelRecords Scratch() => sets.Length == 1 ? this : Select((kind, set) => set == First ? set : kind.Copy(set));

    /// <summary>The inputs of the records at some positions.</summary>
    internal ModelRecords Pick(int[] positions) => Select((kind, set) =>
    {
        if (set is EntitySet groups)
        {
            return groups.Pick(positions);
        }

        var (picked, values) = (kind.Create(positions.Length), new double[positions.Length]);
        foreach (var column in set.Schema.Columns.Where(column => column.Kind is ColumnKind.Input or ColumnKind.Fixed))
        {
            var all = positions.Length > 1 ? set.Read(column) : null;
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = all?[positions[i]] ?? Value(column, positions[i]);
            }

            picked.Write(column, 0, values);
        }

        return picked;
    });
}
