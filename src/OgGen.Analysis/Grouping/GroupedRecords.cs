namespace OgGen.Analysis;

/// <summary>Records that a baseline has chosen and grouped, and the weighted sums of either side over a table's rows.</summary>
public sealed class GroupedRecords
{
    private readonly Model model;
    private readonly ModelRecords baseline;
    private readonly int[]? members;
    private readonly bool countsPeople;
    private readonly double[] buffer;

    // Zero for a record that is ranked but is not selected; null if there is none such.
    private readonly double[]? included;

    // If members are counted one by one: how many of them share each one's record.
    private readonly double[]? sharers;

    /// <summary>Chooses and groups records, for one thread.</summary>
    /// <param name="model">The model.</param>
    /// <param name="baseline">The side whose values choose and group them.</param>
    /// <param name="request">Which records, by which income, counted how.</param>
    public GroupedRecords(Model model, IResults baseline, TableRequest request)
    {
        (this.model, this.baseline) = (model, baseline.Calculate(request.Variables(model)));
        var rows = MemberRows.LevelOf(model, request) is { } level
            ? new MemberRows(((EntitySet)this.baseline.First).Sets[level.Index])
            : null;
        var count = rows?.Count ?? this.baseline.Count;
        countsPeople = request.CountPeople && model.People is not null;
        members = request.Where?.Members(count, rows is null ? this.baseline.Read : rows.Read);
        if (request.RankAmongAll && members is not null)
        {
            included = new double[count];
            Array.ForEach(members, record => included[record] = 1);
            members = null;
        }

        Func<Column, double[]> categories = Read;
        if (rows is not null)
        {
            var chosen = members ?? [.. Enumerable.Range(0, count)];
            (members, sharers) = (rows.GroupsOf(chosen), rows.Sizes(chosen));
            categories = variable => At(chosen, rows.Read(variable));
        }

        buffer = GC.AllocateUninitializedArray<double>(Math.Max(count, this.baseline.Count));
        var by = request.Rows(model);
        Groups = by.Apply(
            new(by.UsesIncome ? Read(request.Ranked(model)) : [], Shared(Read(model.Weight)), categories, model)
            {
                Sizes = countsPeople && by.UsesIncome ? (Read(model.People!), Scales(this.baseline)) : null,
            });
        (Weights, Counts) = WeightsOf(this.baseline);
    }

    private GroupedRecords(GroupedRecords other, ModelRecords side)
    {
        (model, baseline, members, countsPeople, buffer) =
            (other.model, other.baseline, other.members, other.countsPeople, other.buffer);
        (included, sharers, Groups) = (other.included, other.sharers, other.Groups);
        (Weights, Counts) = WeightsOf(side);
    }

    /// <summary>The groups of the chosen records.</summary>
    public Partition Groups { get; }

    /// <summary>What each chosen record's amounts are multiplied by.</summary>
    public double[] Weights { get; }

    /// <summary>What each adds to a count: its weight, or the people that it stands for.</summary>
    internal double[] Counts { get; }

    /// <summary>The position of the row for all groups together.</summary>
    internal int AllRow => Groups.Rows.TakeWhile(row => !row.IsAll).Count();

    /// <summary>A variable's values for the chosen records.</summary>
    public double[] Read(ModelRecords side, Column variable) => Choose(side.Read(variable));

    /// <summary>The chosen records' entries in an array that has one for every record.</summary>
    public double[] Choose(double[] values) => members is null ? values : At(members, values);

    /// <summary>One side's values less another's, for the chosen records.</summary>
    public double[] Change(ModelRecords before, ModelRecords after, Column variable)
    {
        var change = Read(after, variable);
        Numbers.AddTo(change, Borrow(before, variable), -1);
        return change;
    }

    /// <summary>Each row's weighted total.</summary>
    public double[] Total(ModelRecords side, Column variable) => Total(Borrow(side, variable));

    /// <summary>Each row's weighted total of values for the chosen records.</summary>
    public double[] Total(double[] values) => ByRow(Groups.Sum(values, Weights));

    /// <summary>Each row's count.</summary>
    public double[] Count() => ByRow(Groups.Sum(Counts));

    /// <summary>The same groups, with the weights and sizes of another side.</summary>
    internal GroupedRecords WeighedAs(ModelRecords side) => new(this, side);

    /// <summary>Each row's count of the records that pass a test, which is given a position among those chosen.</summary>
    internal double[] Count(Func<int, bool> test) => Counted(record => test(record) ? 1 : 0);

    /// <summary>Each row's sum of a value for each one that is counted.</summary>
    internal double[] Counted(Func<int, double> value)
    {
        var counted = buffer.AsSpan(0, Counts.Length);
        for (var i = 0; i < counted.Length; i++)
        {
            counted[i] = value(i) * Counts[i];
        }

        return ByRow(Groups.Sum(counted));
    }

    /// <summary>What each chosen record's income is divided by: 1 unless people are counted.</summary>
    internal double[] Scales(ModelRecords side) =>
        countsPeople && model.EquivalenceScale is { } scale ? Array.ConvertAll(Read(side, scale), own => own > 0 ? own : 1)
        : countsPeople ? Array.ConvertAll(Read(side, model.People!), size => Math.Sqrt(size == 0 ? 1 : size))
        : [.. Enumerable.Repeat(1.0, members?.Length ?? side.Count)];

    private static double[] At(int[] positions, double[] values) => Array.ConvertAll(positions, position => values[position]);

    private double[] Read(Column variable) => Read(baseline, variable);

    // The values last only until the buffer's next use.
    private double[] Borrow(ModelRecords side, Column variable)
    {
        side.Beside(variable).ReadTotals(variable, buffer);
        return Choose(buffer);
    }

    private (double[] Weights, double[] Counts) WeightsOf(ModelRecords side)
    {
        var weights = Read(side, model.Weight);
        weights = included is null ? weights : Numbers.Product(weights, included);
        return (Shared(weights), countsPeople && sharers is null ? Numbers.Product(weights, Read(side, model.People!)) : weights);
    }

    private double[] Shared(double[] weights) =>
        sharers is null ? weights : Numbers.Combine(weights, sharers, (all, each) => all / each);

    private double[] ByRow(double[] byGroup) => [.. Groups.Rows.Select(row => row.Groups.Sum(group => byGroup[group]))];
}
