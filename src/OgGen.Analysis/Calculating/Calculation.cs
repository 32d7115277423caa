using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>
/// A law and some data in one year. It is immutable, and threads may share it: every change gives a new one, which shares what it
/// can with the old. Results are calculated when first asked for, so they are never stale.
/// </summary>
public sealed class Calculation : IResults
{
    private readonly Lock gate = new();
    private readonly HashSet<Column> calculated = [];
    private readonly ModelRecords inputs;
    private ModelRecords? results;

    /// <summary>Ages the data to a year, and takes that year's law.</summary>
    /// <exception cref="InputException">The law or the data do not cover the year.</exception>
    public Calculation(Model model, Legislation law, Microdata data, int year, RunOptions? run = null)
        : this(model, law, law.For(year), data, data.For(model, year, run), run)
    {
    }

    private Calculation(Model model, Legislation law, YearLaw values, Microdata data, ModelRecords inputs, RunOptions? run) =>
        (Model, Law, Values, Data, this.inputs, Run) = (model, law, values, data, inputs, run);

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The law, for all years.</summary>
    public Legislation Law { get; }

    /// <summary>The year's values of the parameters.</summary>
    public YearLaw Values { get; }

    /// <summary>The data, in their own year.</summary>
    public Microdata Data { get; }

    /// <summary>The threads, the code path and the cancellation token of every pass.</summary>
    public RunOptions? Run { get; }

    /// <summary>The year calculated.</summary>
    public int Year => Values.Year;

    /// <summary>The number of records.</summary>
    public int Count => inputs.Count;

    /// <summary>The year's rule, to run in <see cref="ForEachTile"/>.</summary>
    public BoundRules Rules => field ??= new(Law.Rules, Values, inputs.Scratch());

    /// <summary>A copy of the year's inputs, with no results.</summary>
    public ModelRecords Inputs() => inputs.Clone();

    /// <summary>New records with all inputs and at least the results asked for. Nothing is calculated twice.</summary>
    /// <exception cref="InputException">The law cannot be applied to some record, which the message names.</exception>
    public ModelRecords Calculate(params IEnumerable<Column> variables)
    {
        lock (gate)
        {
            if (results is null)
            {
                var shown = inputs.Clone();
                Model.ShowInputs(shown, this);
                results = shown;
            }

            Column[] missing =
                [.. variables.Where(column => column.Kind is ColumnKind.Result or ColumnKind.Intermediate).Except(calculated)];
            if (missing.Length > 0)
            {
                Store(missing, results);
                calculated.UnionWith(missing);
            }

            return results.Clone();
        }
    }

    /// <summary>The sum over the records of weight times a variable.</summary>
    public double Total(Column variable)
    {
        var records = Calculate(variable);
        var holder = records.Holding(variable);
        return records.First.SumAsStored(
            1,
            (tile, sums) =>
            {
                Span<double> values = stackalloc double[tile.Count];
                tile.ReadTotals(holder, variable, values);
                sums[0] += tile.Dot(Model.Weight, values);
            },
            Run)[0];
    }

    /// <summary>
    /// The calculation for this or a later year. Changes to the inputs are aged too; changed values are dropped.
    /// </summary>
    /// <exception cref="InputException">The year is earlier, or beyond the law or the data.</exception>
    public Calculation AdvanceTo(int year) => year == Year ? this
        : year > Year ? new(Model, Law, Law.For(year), Data, Aged(Model, Data, inputs, Year, year, Run), Run)
        : throw new InputException(Invariant($"A calculator cannot go back from {Year} to {year}. Make a new one for {year}."));

    /// <summary>The same records under another law, or under other values for this year alone.</summary>
    public Calculation With(Legislation law, YearLaw? values = null) =>
        new(Model, law, values ?? law.For(Year), Data, inputs, Run);

    /// <summary>The same law on other inputs for the same rows. Nothing checks them.</summary>
    public Calculation With(ModelRecords changed) => new(Model, Law, Values, Data, changed.Clone(), Run);

    /// <summary>Whether another calculation is on the very same inputs.</summary>
    public bool SharesInputsWith(Calculation other) => ReferenceEquals(inputs, other.inputs);

    /// <summary>
    /// A pass over the inputs as they are stored, in which a rule's refusal names the record's place in the data.
    /// </summary>
    public void ForEachTile(Action<Tile> work)
    {
        try
        {
            inputs.First.ForEachTileAsStored(work, Run);
        }
        catch (RecordException refusal)
        {
            throw Data.Locate(refusal, Year);
        }
    }

    /// <summary>Gives records that stand in a year what the model fixes for it, besides their weights.</summary>
    internal static void Fix(Model model, RecordSet records, int year)
    {
        if (model.YearColumn is { } column)
        {
            records.Holding(column).Attach(column, ColumnSources.Constant(year));
        }

        foreach (var constant in model.Constants?.Keys ?? [])
        {
            records.Holding(constant).Attach(constant, ColumnSources.Constant(model.Constants![constant]));
        }
    }

    /// <summary>Records with some results, if all of them are calculated already.</summary>
    internal RecordSet? Known(Column[] columns)
    {
        lock (gate)
        {
            return calculated.IsSupersetOf(columns) ? results!.Clone().First : null;
        }
    }

    internal static ModelRecords Aged(Model model, Microdata data, ModelRecords records, int from, int to, RunOptions? run)
    {
        var aged = data.Advance(records, from, to, run);
        Fix(model, aged.First, to);
        if (data.Growth?.Weights?.Invoke(to) is { } weights)
        {
            aged.First.Attach(model.Weight, weights);
        }

        return aged;
    }

    private void Store(Column[] columns, ModelRecords target)
    {
        // The rule itself stores the results of the other kinds, in the records that it is bound to.
        var own = Array.FindAll(columns, column => target.Beside(column) == target.First);
        var beside = own.Length == columns.Length ? null : inputs.Scratch();
        var rules = beside is null ? Rules : new(Law.Rules, Values, beside);
        ForEachTile(tile =>
        {
            rules.Run(tile);
            Array.ForEach(own, column => tile.StoreWhereHeld(column, target.First));
        });
        foreach (var column in columns.Except(own))
        {
            target.Holding(column).CopyFrom(beside!.Holding(column), column);
        }
    }
}
